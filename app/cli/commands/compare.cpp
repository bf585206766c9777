#include "app/cli/session.h"
#include "core/base/tr.h"
#include "core/commissioning/backup_file.h"
#include "core/commissioning/restore.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

void printDifferences(const Invocation& call, const Profile& profile,
                      const QList<Difference>& differences, const QStringList& sides)
{
    QJsonArray objects;
    QList<QStringList> rows{{Tr::tr("Key"), Tr::tr("Parameter"), sides.first(),
                             sides.value(1, Tr::tr("Device")), Tr::tr("Not restored")}};
    for (const auto& [parameter, first, second] : differences) {
        objects << QJsonObject{{"key", parameter->key},
                               {"first", toJson(first.value_or(Backup::Entry()).value)},
                               {"second", toJson(second.value_or(Backup::Entry()).value)},
                               {"restorable", whyNotRestored(*parameter).isEmpty()}};
        rows.append({parameter->key, profile.titleOf(*parameter), formatEntry(first),
                     formatEntry(second), whyNotRestored(*parameter)});
    }
    if (call.json())
        print(QJsonObject{{"differences", objects}});
    else if (differences.isEmpty())
        print(Tr::tr("There are no differences."));
    else
        printTable(rows);
}

Task<Exit> compareBackups(Invocation call)
{
    const Result<QStringList> files = call.files(1, 2);
    const Result<Backup> first =
        files.and_then([](const QStringList& names) { return loadBackup(names.first()); });
    if (!first)
        co_return refuse(first.error());
    Session& session = call.session;
    Result<Backup> second;
    if (files->size() == 2)
        second = loadBackup(files->last());
    else
        second = co_await session.openAndBackUp(call);
    const auto differences =
        second.and_then([&first](const Backup& other) { return compare(*first, other); });
    if (!differences)
        co_return files->size() == 2 ? refuse(differences.error()) : report(differences.error());
    for (const QString& key : first->unknownKeys + second->unknownKeys)
        tell(key + ": " + Tr::tr("unknown to this version"));
    printDifferences(call, *second->profile, *differences, *files);
    co_return differences->isEmpty() ? Exit::Done : Exit::Differs;
}

} // namespace

Command compareCommand()
{
    return {.name = "compare",
            .arguments = "FILE [FILE]",
            .summary = Tr::tr("Show how a backup differs from a device, or from another backup."),
            .connects = true,
            .example = "compare basin.json --port /dev/ttyUSB0 --address 11",
            .run = compareBackups};
}

} // namespace lackmus::cli
