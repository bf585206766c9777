#include "core/commissioning/restore.h"

#include "core/base/tr.h"
#include "core/commissioning/backup_file.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

QString whyLeftOut(const Difference& difference)
{
    if (const QString why = whyNotRestored(*difference.parameter); !why.isEmpty())
        return why;
    if (!difference.second)
        return Tr::tr("the device lacks it");
    if (!difference.first || difference.first->value == Value())
        return Tr::tr("the file has no value for it");
    return {};
}

/// A device does not tell whether it measures such a value. One that shows just its factory value
/// most likely does not, and gets the old one.
void planUnmeasured(const Backup& backup, Restore& plan, QList<Setting>& settings)
{
    for (const Backup::Entry& now : std::as_const(plan.before.entries)) {
        const Parameter& parameter = *now.parameter;
        const Backup::Entry* old = backup.find(backup.profile->find(parameter.key));
        if (!parameter.isKeptInBackup || old == nullptr || old->value == Value()
            || isSameValue(parameter, old->value, now.value))
            continue;
        if (isSameValue(parameter, now.value, parameter.factory))
            settings.append({.parameter = &parameter, .value = old->value});
        else
            plan.leftOut.append(
                {.key = parameter.key,
                 .title = plan.before.profile->titleOf(parameter),
                 .reason = Tr::tr("it may be measured; without a probe, set it to %1")
                               .arg(formatEntry(*old))});
    }
}

/// A device may reset some values when another one changes, such as its range.
Task<Result<>> verify(Device& device, Restore done, Progress progress)
{
    QList<Backup::Entry> expected = done.before.entries;
    expected.removeIf(
        [](const Backup::Entry& entry) { return !whyNotRestored(*entry.parameter).isEmpty(); });
    Parameters wanted;
    for (Backup::Entry& entry : expected) {
        wanted << entry.parameter;
        const auto change =
            std::ranges::find(done.set.changes, entry.parameter, &Change::parameter);
        if (change != done.set.changes.end())
            entry.value = change->wanted.value;
    }
    const Result<Snapshot> now = co_await readInSteps(device, wanted, progress);
    if (!now)
        co_return fail(now.error().cause,
                       Tr::tr("All is written, but the last comparison did not finish."),
                       now.error().text());
    QStringList changed;
    for (const Backup::Entry& entry : expected) {
        if (!isSameValue(*entry.parameter, entry.value, (*now)[entry.parameter->key].value))
            changed << device.profile().titleOf(*entry.parameter);
    }
    if (changed.isEmpty())
        co_return Result<>();
    co_return fail(Cause::NotApplied,
                   Tr::tr("These have changed meanwhile: %1.").arg(changed.join(", ")),
                   Tr::tr("Restore again."));
}

} // namespace

QString whyNotRestored(const Parameter& parameter)
{
    switch (parameter.access) {
    case Access::Setting:
        return parameter.type == Type::PackedTime ? Tr::tr("a date, to be set on the device")
                                                  : QString();
    case Access::Calibration:
        return Tr::tr("a calibration result");
    case Access::Bus:
    case Access::Interface:
        return Tr::tr("a bus setting");
    case Access::Counter:
        return Tr::tr("belongs to that one device");
    case Access::Secret:
        return Tr::tr("the access code");
    case Access::ReadOnly:
        return Tr::tr("read-only");
    default:
        return Tr::tr("a command");
    }
}

QString adviceAfter(const Restore& done)
{
    return done.set.error && !done.set.doubtsDevice ? Tr::tr("Restoring again writes what is left.")
                                                    : QString();
}

QString restoreNotice()
{
    return Tr::tr("A restore leaves out calibration results, bus settings, counters, commands and "
                  "the access code.");
}

Task<Result<Restore>> planRestore(Device& device, Backup backup, Progress progress)
{
    if (backup.profile->id != device.profile().id)
        co_return fail(expectSameType(backup, describeDevice(device)).error());
    const Progress reading = partOf(progress, 0, 0.8);
    const Result<Backup> before = co_await takeBackup(device, reading);
    const Result<QList<Difference>> differences =
        before.and_then([&backup](const Backup& now) { return compare(backup, now); });
    if (!differences)
        co_return fail(differences.error());

    const int generation = device.generation();
    Restore plan{*before};
    QList<Setting> settings;
    for (const Difference& difference : *differences) {
        const Parameter& parameter = *difference.parameter;
        const Backup::Entry entry = difference.first.value_or(Backup::Entry());
        if (const QString why = whyLeftOut(difference); why.isEmpty())
            settings.append({.parameter = &parameter, .value = entry.value, .unit = entry.unit});
        else
            plan.leftOut.append({.key = parameter.key,
                                 .title = device.profile().titleOf(parameter),
                                 .reason = why});
    }
    planUnmeasured(backup, plan, settings);
    for (const QString& key : backup.unknownKeys)
        plan.leftOut.append(
            {.key = key, .title = key, .reason = Tr::tr("unknown to this version")});
    const Progress checking = partOf(progress, 0.8, 1);
    const Result<ChangeSet> set = co_await planChanges(device, settings, checking);
    if (!set)
        co_return fail(set.error());
    if (set->consent.generation != generation)
        co_return deviceChanged();
    plan.set = *set;
    co_return plan;
}

Task<Restore> applyRestore(Device& device, Claim claim, Restore plan, Progress progress)
{
    if (plan.set.changes.isEmpty())
        co_return plan;
    const Result<QString> kept = keepBackup(plan.before, Shelf::BeforeRestore);
    if (!kept) {
        plan.set.error = {Cause::File,
                          Tr::tr("The present state cannot be saved, so nothing is written."),
                          kept.error().text()};
        co_return plan;
    }
    plan.safetyCopy = *kept;
    const Progress writing = partOf(progress, 0, 0.7);
    plan.set = co_await applyChanges(device, claim, plan.set, writing);
    if (plan.set.error)
        co_return plan;
    const Progress verifying = partOf(progress, 0.7, 1);
    const Result<> verified = co_await verify(device, plan, verifying);
    if (!verified)
        plan.set.error = verified.error();
    co_return plan;
}

} // namespace lackmus
