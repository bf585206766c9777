#include "app/cli/changes.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/commissioning/backup_file.h"

namespace lackmus::cli {
namespace {

Task<Exit> restoreBackup(Invocation call)
{
    const Result<Backup> backup = call.files(1, 1).and_then(
        [](const QStringList& names) { return loadBackup(names.first()); });
    if (!backup)
        co_return refuse(backup.error());
    Session& session = call.session;
    const Result<Device*> opened = co_await session.openToWrite(call);
    if (!opened)
        co_return report(opened.error());
    Device& device = **opened;
    Result<Restore> plan = co_await planRestore(device, *backup);
    if (!plan)
        co_return report(plan.error());

    if (const Result<> possible = refuseOrForce(call, plan->set); !possible)
        co_return report(possible.error());
    tell(Tr::tr("From the backup of %1.").arg(backup->describe()));
    tellPreview(device.profile(), *plan);
    if (!plan->set.changes.isEmpty()) {
        const QString question = Tr::tr("Write this to %1?").arg(device.title());
        const bool agreed = co_await session.confirm(call, question);
        if (!agreed)
            co_return Exit::Failed;
        const Progress progress = session.untilInterrupted();
        plan = co_await session.opened().restore(*plan, progress);
    }
    tellOutcome(device.profile(), *plan);
    if (call.json())
        print(jsonOf(*plan));
    if (const auto& error = plan->set.error) {
        tell(joinFilled({error->text(), adviceAfter(*plan)}, " "));
        co_return Exit::Failed;
    }
    if (!call.json())
        print(plan->set.changes.isEmpty() ? Tr::tr("The device holds these values already.")
                                          : Tr::tr("Written and read back: %1 of %2.")
                                                .arg(plan->set.count(Change::State::Written))
                                                .arg(plan->set.changes.size()));
    co_return Exit::Done;
}

} // namespace

Command restoreCommand()
{
    return {.name = "restore",
            .arguments = "FILE",
            .summary = Tr::tr("Write the settings in which a backup differs from the device."),
            .options = {yesOption(), forceOption()},
            .connects = true,
            .example = "restore basin.json --port /dev/ttyUSB0 --address 11",
            .run = restoreBackup};
}

} // namespace lackmus::cli
