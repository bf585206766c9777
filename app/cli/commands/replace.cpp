#include "app/cli/changes.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/commissioning/backup_file.h"
#include "core/commissioning/replacement.h"

namespace lackmus::cli {
namespace {

/// Reads the old sensor, and waits until the user has swapped it.
Task<Result<Backup>> takeFromOld(Invocation call, Session& session)
{
    const Result<Device*> opened = co_await session.openToWrite(call);
    const Result<> possible = opened.and_then([&session](const Device* device) {
        return checkReplaceable(session.connection(), device->profile());
    });
    if (!possible)
        co_return fail(possible.error());
    const Result<KeptBackup> kept = co_await backUpOldSensor(**opened);
    if (!kept)
        co_return fail(kept.error());
    tell(Tr::tr("Saved as %1.").arg(kept->path));
    const QString question =
        Tr::tr("Take the old sensor off the line, connect the new one, and press Enter.");
    const std::optional<QString> answer = co_await session.ask(call, question);
    if (!answer)
        co_return cancelled();
    if (session.demo().bench() != nullptr)
        session.demo().bench()->swapSensor();
    co_return kept->backup;
}

Task<Exit> replaceSensor(Invocation call)
{
    const Result<QStringList> files = call.files(0, 1);
    if (!files)
        co_return report(files.error());
    if (call.options.isSet("yes") && !call.options.isSet("serial")) {
        const Error usage{Cause::BadInput, Tr::tr("With --yes, name the new sensor with --serial."),
                          Tr::tr("Otherwise a sensor that is in service might be taken for it.")};
        co_return report(usage);
    }
    Session& session = call.session;
    Result<Backup> old;
    if (files->isEmpty())
        old = co_await takeFromOld(call, session);
    else
        old = loadBackup(files->first());
    if (!old)
        co_return files->isEmpty() ? report(old.error()) : refuse(old.error());
    const Result<DeviceRequest> request = session.openLine(call);
    if (!request)
        co_return report(request.error());

    SuccessorHints hints{.serialNumber = call.options.value("serial"),
                         .place = old->place,
                         .timeout = request->timeout};
    hints.place = {{request->baud.value_or(old->place.settings.baud),
                    request->format.value_or(old->place.settings.format)},
                   request->address.value_or(old->place.address)};
    Connection& connection = session.connection();
    tell(Tr::tr("Looking for the new sensor…"));
    Result<Replacement> plan = co_await planReplacement(connection, *old, hints);
    if (!plan)
        co_return report(plan.error());
    if (const Result<> possible = refuseOrForce(call, plan->restore.set); !possible)
        co_return report(possible.error());
    const Profile& profile = *old->profile;
    const QString found = describeDevice(*plan->successor).describe();
    tell(Tr::tr("From the backup of %1.").arg(old->describe()));
    tellPreview(profile, plan->restore);
    if (plan->successor->place() != plan->target)
        tell("  " + connection.describe(plan->successor->place()) + " → "
             + connection.describe(plan->target));
    const QString question = Tr::tr("Write this to %1?").arg(found);
    const bool agreed = co_await session.confirm(call, question);
    if (!agreed)
        co_return Exit::Failed;

    const Progress progress = session.untilInterrupted();
    plan = co_await session.line().replace(*plan->successor, *plan, progress);
    const Relocation moved = plan->whereItIs();
    tellOutcome(profile, plan->restore);
    if (call.json())
        print(merged(jsonOf(plan->restore),
                     {{"moved", jsonOf(moved)},
                      {"serial_number", plan->successor->identity().serialNumber}}));
    else
        print(whereabouts(connection, moved));
    tell(moved.error ? moved.error->text()
                     : Tr::tr("The new sensor has the old one's settings. Calibrate it next."));
    co_return moved.error ? Exit::Failed : Exit::Done;
}

} // namespace

Command replaceCommand()
{
    return {.name = "replace",
            .arguments = "[FILE]",
            .summary = Tr::tr(
                "Give a new sensor the settings and the address of the old one, or of its backup."),
            .options = {yesOption(),
                        forceOption(),
                        {"serial", Tr::tr("The new sensor's serial number."), "TEXT"}},
            .connects = true,
            .example = "replace --port /dev/ttyUSB0 --address 7",
            .run = replaceSensor};
}

} // namespace lackmus::cli
