#include "app/cli/command.h"
#include "core/base/tr.h"
#include "core/profile/catalogue.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

Task<Exit> listDevices(Invocation call)
{
    QJsonArray objects;
    QList<QStringList> rows{{"ID", Tr::tr("Name"), Tr::tr("Line"), Tr::tr("Address")}};
    for (const ProfilePointer& profile : Catalogue::builtIn().profiles()) {
        objects << QJsonObject{{"id", profile->id},
                               {"name", profile->name},
                               {"baud", profile->line.baud},
                               {"format", nameOf(profile->line.format)},
                               {"address", profile->address}};
        rows.append(
            {profile->id, profile->name, profile->line.text(), QString::number(profile->address)});
    }
    if (call.json())
        print(QJsonObject{{"devices", objects}});
    else
        printTable(rows);
    co_return Exit::Done;
}

} // namespace

Command devicesCommand()
{
    return {.name = "devices",
            .summary = Tr::tr("List the device types and their default settings."),
            .example = "devices",
            .run = listDevices};
}

} // namespace lackmus::cli
