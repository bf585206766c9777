#include "app/cli/command.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/catalogue.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

QStringList rowOf(const Profile& profile)
{
    const auto settings =
        std::ranges::count(profile.parameters, Access::Setting, &Parameter::access);
    return {profile.id,
            printable(profile.name.get()),
            profile.line.text(),
            QString::number(profile.address),
            QString::number(profile.highestAddress),
            QString::number(profile.parameters.size()),
            QString::number(settings)};
}

void printMarkdown(QList<QStringList> rows)
{
    rows.insert(1, QStringList(rows.first().size(), "---"));
    for (const QStringList& row : rows)
        print("| " + row.join(" | ") + " |");
}

Task<Exit> listDevices(Invocation call)
{
    const bool markdown = call.options.isSet("markdown");
    const Catalogue catalogue = markdown ? Catalogue::builtIn() : Catalogue::current();
    QJsonArray objects;
    QJsonArray problems;
    QList<QStringList> rows{{"ID", Tr::tr("Name"), Tr::tr("Line"), Tr::tr("Address"),
                             Tr::tr("Highest address"), Tr::tr("Parameters"), Tr::tr("Settings")}};
    for (const ProfilePointer& profile : catalogue.profiles() + Catalogue::profibus()) {
        objects << QJsonObject{
            {"id", profile->id},           {"name", profile->name.english},
            {"baud", profile->line.baud},  {"format", nameOf(profile->line.format)},
            {"address", profile->address}, {"own", !profile->builtIn}};
        rows << rowOf(*profile);
    }
    for (const Error& problem : Catalogue::problems()) {
        tell(problem.text());
        problems << problem.text();
    }
    if (call.json())
        print(QJsonObject{{"devices", objects}, {"problems", problems}});
    else if (markdown)
        printMarkdown(rows);
    else
        printTable(rows);
    co_return Exit::Done;
}

} // namespace

Command devicesCommand()
{
    return {.name = "devices",
            .summary = Tr::tr("List the device types and their default settings."),
            .options = {{"markdown", Tr::tr("The built-in types, as a table for the manual.")}},
            .example = "devices",
            .run = listDevices};
}

} // namespace lackmus::cli
