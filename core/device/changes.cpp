#include "core/device/changes.h"

#include "core/base/format.h"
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
        const Result<> afterwards = checkLimits(device.readings(), *other, now.value, intended);
        if (!afterwards && checkLimits(device.readings(), *other, now.value)) {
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
    return makeSetting(device, parameter, value).and_then([&](const Setting&) {
        return checkLimits(device.readings(), parameter, value, intended);
    });
}

/// How long the chain of limits above it is. Limits are written first.
int depthOf(const Profile& profile, const Parameter* parameter, int room = 4)
{
    int depth = 0;
    for (const Parameter* bound : room > 0 ? boundsOf(profile, {parameter}) : Parameters())
        depth = std::max(depth, 1 + depthOf(profile, bound, room - 1));
    return depth;
}

qsizetype indexOfChange(const QList<Change>& changes, const QString& key)
{
    const auto found =
        std::ranges::find(changes, key, [](const Change& change) { return change.parameter->key; });
    return found == changes.end() ? -1 : found - changes.begin();
}

/// Whether the change switches a forced or simulated output on, or sets its value.
bool forces(const Change& change)
{
    const Parameter& parameter = *change.parameter;
    // One with a caution of its own may overrule something else, such as the keypad.
    if (!parameter.isForcingSwitch())
        return parameter.access == Access::Override && parameter.caution.isEmpty();
    return parameter.alarm.value_or(Alarm()).isRaisedBy(toNumber(change.wanted.value).value_or(0));
}

/// Limits first, a simulation's switch after its value, and a pair so that it is in order between
/// its two writes too.
void arrange(const Profile& profile, QList<Change>& changes)
{
    std::ranges::stable_sort(changes, {}, [&profile](const Change& change) {
        return std::pair(change.parameter->isForcingSwitch() && forces(change),
                         depthOf(profile, change.parameter));
    });
    for (const Change& lower : QList(changes)) {
        const qsizetype at = indexOfChange(changes, lower.parameter->key);
        const qsizetype upperAt = indexOfChange(changes, lower.parameter->notAbove);
        if (upperAt < 0)
            continue;
        const Change& upper = changes[upperAt];
        if (at < upperAt ? toNumber(lower.wanted.value) > toNumber(upper.before)
                         : toNumber(upper.wanted.value) < toNumber(lower.before))
            changes.swapItemsAt(at, upperAt);
    }
}

/// Each value as it will be stored, and after it its status, where it needs one.
QList<Setting> completed(const Device& device, const QList<Setting>& settings)
{
    QList<Setting> all;
    const auto add = [&](Setting setting) {
        setting.value = device.check(*setting.parameter, setting.value).value_or(setting.value);
        all << setting;
    };
    const auto goesWithItsValue = [&settings](const Setting& status) {
        return std::ranges::any_of(settings, [&status](const Setting& other) {
            return other.parameter->sendsStatus
                   && other.parameter->statusFrom == status.parameter->key;
        });
    };
    for (const Setting& setting : settings) {
        if (!goesWithItsValue(setting))
            add(setting);
        if (!setting.parameter->sendsStatus)
            continue;
        const Parameter* status = device.profile().find(setting.parameter->statusFrom);
        const auto given = std::ranges::find(settings, status, &Setting::parameter);
        add(given != settings.end() ? *given : Setting{status, qint64{0}});
    }
    return all;
}

std::optional<Ambiguity> ambiguityOf(const Device& device, const Setting& setting,
                                     Intentions intended)
{
    const Parameter& parameter = *setting.parameter;
    const std::optional<double> thousands = asThousands(setting.typed);
    if (!thousands || !toNumber(setting.value) || !parameter.texts.isEmpty())
        return std::nullopt;
    intended[&parameter] = *thousands;
    const std::optional<Interval> possible =
        expectationFor(device.readings(), parameter, intended).possible;
    if (!device.check(parameter, *thousands)
        || !checkLimits(device.readings(), parameter, *thousands, intended)
        || (possible && !possible->contains(*thousands)))
        return std::nullopt;
    return Ambiguity{setting, *thousands};
}

/// Writes the change at `index`, with the status after it where that belongs to it.
Task<Result<>> applyOne(Device& device, Claim claim, ChangeSet& set, qsizetype index)
{
    const Change change = set.changes[index];
    const qsizetype last = index + int(change.parameter->sendsStatus);
    Consent consent = set.consent;
    consent.held.removeIf([&](const Reading& held) {
        return held.parameter != change.parameter && !consent.marks.contains(held.parameter);
    });
    // An earlier change may have been that of the unit.
    for (Reading& held : consent.held)
        held.unit.clear();
    std::optional<qint64> status;
    if (last > index)
        status = qint64(toNumber(set.changes[last].wanted.value).value_or(0));
    // The user may have taken a while to agree.
    const Value value =
        change.wanted.isNow ? Value(device.clock().wallTime()) : change.wanted.value;
    set.changes[index].wanted.value = value;
    Result<> outcome = co_await device.write(claim, change.parameter->key, value, consent, status);

    for (Reading& held : set.consent.held) {
        if (outcome && held.parameter == change.parameter)
            held = device.reading(*change.parameter);
    }
    Change::State state = Change::State::Written;
    if (!outcome) {
        Error& error = outcome.error();
        state = error.cause == Cause::Unconfirmed ? Change::State::Unknown : Change::State::Failed;
        if (error.cause == Cause::DeviceChanged || error.cause == Cause::ValueChanged)
            state = Change::State::NotWritten;
        const Reading now = device.reading(*change.parameter);
        if (error.cause == Cause::NotApplied)
            error.advice = Tr::tr("It holds %1.")
                               .arg(now.quality < Quality::Bad
                                        ? formatExactly(*change.parameter, now.value, change.unit)
                                        : "– (" + now.reason + u')');
    }
    set.changes[index].state = set.changes[last].state = state;
    co_return outcome;
}

} // namespace

Task<Result<Snapshot>> readInSteps(Device& device, Parameters wanted, Progress progress)
{
    const int generation = device.generation();
    const QList<Parameters> reads = device.plan(wanted);
    Snapshot all;
    for (qsizetype index = 0; index < reads.size(); ++index) {
        if (progress && !progress(double(index) / double(reads.size())))
            co_return cancelled();
        const Snapshot part = co_await device.read(reads[index]);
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

Task<Result<ChangeSet>> planChanges(Device& device, QList<Setting> settings, Progress progress)
{
    const Profile& profile = device.profile();
    Result<Consent> consent = co_await device.prepareConsent();
    if (!consent)
        co_return fail(consent.error());
    settings = completed(device, settings);
    Intentions intended;
    for (const Setting& setting : settings)
        intended[setting.parameter] = setting.value;
    const Parameters others = boundedBy(device, intended);
    const Parameters wanted = intended.keys() + others + boundsOf(profile, intended.keys() + others)
                              + neededToJudge(device.readings(), intended.keys());
    const Result<Snapshot> now = co_await readInSteps(device, wanted, progress);
    if (!now)
        co_return fail(now.error());

    ChangeSet set{.consent = *consent};
    set.consent.held = now->readings + set.consent.held;
    Parameters changing;
    for (const Setting& setting : settings) {
        const Parameter& parameter = *setting.parameter;
        const Reading& before = (*now)[parameter.key];
        if (const auto ambiguity = ambiguityOf(device, setting, intended))
            set.ambiguities << *ambiguity;
        if (parameter.isStored() && isSameValue(parameter, before.value, setting.value))
            continue;
        if (const Result<> checked = checkChange(device, before, setting.value, intended); !checked)
            co_return fail(Cause::BadInput, parameter.key + ": " + checked.error().message,
                           checked.error().advice);
        set.changes.append({.parameter = &parameter,
                            .before = before.value,
                            .wanted = setting,
                            .unit = before.unit});
        changing << &parameter;
    }
    if (const Result<> checked = checkOthers(device, others, intended); !checked)
        co_return fail(checked.error());
    set.remarks = remarksOn(device.readings(), changing, intended);
    arrange(profile, set.changes);
    co_return set;
}

Result<> checkPossible(const ChangeSet& set)
{
    if (set.forced || set.remarks.impossible.isEmpty())
        return {};
    return fail(Cause::BadInput, set.remarks.impossible.join(u'\n'));
}

Task<ChangeSet> applyChanges(Device& device, Claim claim, ChangeSet set, Progress progress)
{
    Result<> outcome = checkPossible(set);
    // The user may have taken a while to agree.
    if (outcome)
        outcome = co_await device.checkConsent(set.consent);
    for (qsizetype index = 0; outcome && index < set.changes.size(); ++index) {
        if (progress && !progress(double(index) / double(set.changes.size())))
            outcome = cancelled();
        else if (set.changes[index].state == Change::State::NotWritten)
            outcome = co_await applyOne(device, claim, set, index);
    }
    if (outcome)
        co_return set;
    Error error = outcome.error();
    if (set.count(Change::State::NotWritten) == set.changes.size())
        error = unsent(error).value();
    set.error = error;
    set.doubtsDevice = error.cause == Cause::DeviceChanged || error.cause == Cause::ValueChanged
                       || (error.cause == Cause::Unconfirmed && !device.outage());
    co_return set;
}

QString describe(const Ambiguity& ambiguity)
{
    const Setting& setting = ambiguity.setting;
    return describeAmbiguity(setting.typed, setting.parameter->label.get(),
                             toNumber(setting.value).value_or(0), ambiguity.thousands);
}

QStringList cautionsFor(const ChangeSet& set)
{
    QStringList cautions = set.remarks.unusual;
    for (const Change& change : set.changes) {
        cautions << change.parameter->caution.get();
        if (forces(change))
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
    switch (state) {
    case Change::State::NotWritten:
        return Tr::tr("not written");
    case Change::State::Written:
        return Tr::tr("written");
    case Change::State::Failed:
        return Tr::tr("failed");
    case Change::State::Unknown:
        return Tr::tr("not known");
    }
    return {};
}

QString codeOf(Change::State state)
{
    switch (state) {
    case Change::State::NotWritten:
        return "not-written";
    case Change::State::Written:
        return "written";
    case Change::State::Failed:
        return "failed";
    case Change::State::Unknown:
        return "unknown";
    }
    return {};
}

} // namespace lackmus
