#include "core/device/changes.h"

#include "core/base/tr.h"
#include "core/device/limits.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

/// The settings whose ranges depend on one of these.
Parameters boundedBy(const Device& device, const Intentions& intended)
{
    Parameters found = device.parameters();
    found.removeIf([&](const Parameter* parameter) {
        return intended.contains(parameter)
               || std::ranges::none_of(
                   boundsOf(device.profile(), {parameter}),
                   [&](const Parameter* bound) { return intended.contains(bound); });
    });
    return found;
}

/// A new limit must not leave a value outside that is inside now.
Result<> checkOthers(const Device& device, const Parameters& others, const Intentions& intended)
{
    for (const Parameter* other : others) {
        const Reading now = device.reading(*other);
        const Result<> afterwards = checkLimits(device, *other, now.value, intended);
        if (!afterwards && checkLimits(device, *other, now.value)) {
            return fail(Cause::BadInput,
                        Tr::tr("This would leave “%1” at %2, outside its range.")
                            .arg(device.profile().titleOf(*other),
                                 formatExactly(*other, now.value, now.unit)),
                        afterwards.error().advice + u' ' + Tr::tr("Change it too."));
        }
    }
    return {};
}

Result<> checkChange(const Device& device, const Reading& before, const Value& value,
                     const Intentions& intended)
{
    const Parameter& parameter = *before.parameter;
    if (before.failure == Cause::NoSuchRegister)
        return fail(
            Cause::BadInput,
            Tr::tr("This variant of the device does not have “%1”.").arg(parameter.label.get()));
    return checkSettable(device.profile(), parameter)
        .and_then([&] { return device.check(parameter, value); })
        .and_then([&] { return checkLimits(device, parameter, value, intended); });
}

/// How long the chain of limits above it is. Limits are written first.
int depthOf(const Profile& profile, const Parameter* parameter, int room = 4)
{
    int depth = 0;
    for (const Parameter* bound : room > 0 ? boundsOf(profile, {parameter}) : Parameters())
        depth = std::max(depth, 1 + depthOf(profile, bound, room - 1));
    return depth;
}

} // namespace

Task<Result<Snapshot>> readInSteps(Device& device, Parameters wanted, GoOn goOn)
{
    const int generation = device.generation();
    const QList<PlannedRead> reads = device.plan(wanted);
    Snapshot all;
    for (qsizetype index = 0; index < reads.size(); ++index) {
        if (goOn && !goOn(double(index) / double(reads.size())))
            co_return cancelled();
        const Snapshot part = co_await device.read(reads[index].parameters);
        if (part.error && part.error->cause != Cause::NoSuchRegister)
            co_return fail(*part.error);
        for (const Reading& reading : part.readings) {
            if (reading.failure.value_or(Cause::NoSuchRegister) != Cause::NoSuchRegister)
                co_return fail(reading.failure.value_or(Cause::NoReply), reading.reason);
        }
        all.readings << part.readings;
    }
    if (generation > 0 && generation != device.generation())
        co_return deviceChanged();
    std::ranges::sort(all.readings, {}, [&wanted](const Reading& reading) {
        return wanted.indexOf(reading.parameter);
    });
    co_return all;
}

Task<Result<ChangeSet>> planChanges(Device& device, QList<Setting> settings, GoOn goOn)
{
    const Profile& profile = device.profile();
    Intentions intended;
    for (const Setting& setting : settings)
        intended[setting.parameter] = setting.value;
    const Parameters others = boundedBy(device, intended);
    const Parameters wanted =
        intended.keys() + others + boundsOf(profile, intended.keys() + others);
    const Result<Snapshot> now = co_await readInSteps(device, wanted, goOn);
    if (!now)
        co_return fail(now.error());

    ChangeSet set{{}, device.generation()};
    for (const Setting& setting : settings) {
        const Parameter& parameter = *setting.parameter;
        const Reading& before = (*now)[parameter.key];
        if (parameter.isStored() && isSameValue(parameter, before.value, setting.value))
            continue;
        if (const Result<> checked = checkChange(device, before, setting.value, intended); !checked)
            co_return fail(Cause::BadInput, parameter.key + ": " + checked.error().message,
                           checked.error().advice);
        set.changes.append({&parameter, before.value, setting, before.unit});
    }
    if (const Result<> checked = checkOthers(device, others, intended); !checked)
        co_return fail(checked.error());
    std::ranges::stable_sort(set.changes, {}, [&profile](const Change& change) {
        return depthOf(profile, change.parameter);
    });
    co_return set;
}

Task<ChangeSet> applyChanges(Device& device, ChangeSet set, GoOn goOn)
{
    // The user may have taken a while to agree.
    Result<> outcome = co_await device.identify();
    for (qsizetype index = 0; outcome && index < set.changes.size(); ++index) {
        if (device.generation() != set.generation)
            outcome = deviceChanged();
        else if (goOn && !goOn(double(index) / double(set.changes.size())))
            outcome = cancelled();
        if (!outcome)
            break;
        Change& change = set.changes[index];
        outcome = co_await device.write(change.parameter->key, change.wanted.value);
        change.state = Change::State::Written;
        if (outcome)
            continue;
        Error& error = outcome.error();
        change.state =
            error.cause == Cause::Unconfirmed ? Change::State::Unknown : Change::State::Failed;
        if (error.cause == Cause::NotApplied)
            error.advice =
                Tr::tr("It holds %1.")
                    .arg(formatExactly(*change.parameter, device.reading(*change.parameter).value,
                                       change.unit));
    }
    if (!outcome)
        set.error = outcome.error();
    co_return set;
}

QStringList cautionsFor(const ChangeSet& set)
{
    QStringList cautions;
    for (const Change& change : set.changes) {
        cautions << change.parameter->caution.get();
        if (change.parameter->access == Access::Override)
            cautions << Tr::tr("This forces an output, whatever the process does.");
        if (change.parameter->access == Access::Calibration)
            cautions << Tr::tr("This replaces a result of calibrating.");
    }
    cautions.removeAll(QString());
    cautions.removeDuplicates();
    return cautions;
}

QString noticeAfter(const Profile& profile, const ChangeSet& set)
{
    return set.count(Change::State::Written) + set.count(Change::State::Unknown) > 0
               ? profile.afterWrite.get()
               : QString();
}

QString nameOf(Change::State state)
{
    return QStringList{Tr::tr("not written"), Tr::tr("written"), Tr::tr("failed"),
                       Tr::tr("not known")}
        .at(int(state));
}

QString codeOf(Change::State state)
{
    constexpr std::array codes{"not-written", "written", "failed", "unknown"};
    return codes.at(static_cast<size_t>(state));
}

} // namespace lackmus
