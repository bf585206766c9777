#include "app/cli/session.h"
#include "core/base/tr.h"
#include "core/commissioning/backup_file.h"

#include <QDir>

namespace lackmus::cli {
namespace {

Task<Exit> backUp(Invocation call)
{
    const Result<QStringList> files = call.files(1, 1);
    if (!files)
        co_return report(files.error());
    Session& session = call.session;
    const Result<Backup> backup = co_await session.openAndBackUp(call);
    const Result<> saved =
        backup.and_then([&](const Backup& taken) { return saveBackup(taken, files->first()); });
    if (!saved)
        co_return report(saved.error());
    if (call.json())
        print(QJsonObject{{"file", files->first()},
                          {"device", backup->profile->id},
                          {"count", backup->entries.size()}});
    else
        print(Tr::tr("Saved as %1.").arg(QDir::toNativeSeparators(files->first())));
    co_return Exit::Done;
}

} // namespace

Command backupCommand()
{
    return {.name = "backup",
            .arguments = "FILE",
            .summary = Tr::tr("Save a device's settings as a JSON file."),
            .connects = true,
            .example = "backup basin.json --port /dev/ttyUSB0 --address 11",
            .run = backUp};
}

} // namespace lackmus::cli
