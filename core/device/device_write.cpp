#include "core/device/device.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/limits.h"

namespace lackmus {
namespace {

constexpr int writeAttempts = 3;
/// A device may acknowledge a value before it shows it.
constexpr Duration timeToShow = 8s;
constexpr Duration lookInterval = 300ms;

Parameters parametersOf(const QList<Reading>& readings)
{
    Parameters all;
    for (const Reading& reading : readings)
        all << reading.parameter;
    return all;
}

/// That part of a consent which tells the device, and which the write leaves as it is.
Consent identityIn(Consent consent, const Parameters& written)
{
    consent.held.removeIf([&](const Reading& held) {
        return written.contains(held.parameter) || !consent.marks.contains(held.parameter);
    });
    return consent;
}

Failure noSuchParameter(const QString& key)
{
    return fail(Cause::BadInput, Tr::tr("There is no parameter “%1”.").arg(printable(key)));
}

Result<> checkWritable(const Parameter* parameter, const QString& key)
{
    if (parameter == nullptr)
        return noSuchParameter(key);
    if (parameter->access != Access::Trigger)
        return {};
    return fail(Cause::BadInput,
                Tr::tr("“%1” drives a sequence and cannot be set.").arg(parameter->label.get()));
}

Failure unconfirmedWrite(const Parameter& parameter, const Error& error)
{
    return fail(Cause::Unconfirmed,
                Tr::tr("It is not known whether “%1” was written.").arg(parameter.label.get()),
                error.text());
}

bool isAccepted(const Result<>& reply)
{
    return !reply && reply.error().cause == Cause::Accepted;
}

/// How long a written value is waited for.
Duration patienceAfter(const Result<>& reply)
{
    if (isAccepted(reply))
        return 3 * timeToShow;
    // Where the reply is lost, the request may be waiting in a gateway, or in the device.
    const bool refused =
        !reply && (!reply.error().isLineFault() || reply.error().cause == Cause::Busy);
    return refused ? 0us : timeToShow;
}

/// After the first attempt, a frame has gone out.
Failure stoppedBefore(int attempt, const Parameter& parameter, const Error& error)
{
    return attempt == 1 ? fail(error) : unconfirmedWrite(parameter, error);
}

} // namespace

Result<Value> Device::check(const Parameter& parameter, const Value& value) const
{
    if (parameter.access == Access::ReadOnly)
        return fail(Cause::BadInput, Tr::tr("“%1” is read-only.").arg(parameter.label.get()));
    // Reading back cannot show whether the device took the bytes as we meant them.
    if (parameter.type == Type::PackedTime)
        return fail(Cause::BadInput,
                    Tr::tr("Set “%1” on the device: the layout of its dates is not confirmed.")
                        .arg(parameter.label.get()));
    if (std::ranges::any_of(m_alternatives, [&](const ProfilePointer& other) {
            return other->find(parameter.key) == nullptr;
        })) {
        return fail(
            Cause::BadInput,
            Tr::tr("“%1” belongs to a type that is only assumed.").arg(parameter.label.get()),
            Tr::tr("Choose the device's type first."));
    }
    return codec().asStored(parameter, value);
}

Error Device::explained(Error refusal) const
{
    if (refusal.cause == Cause::Refused)
        refusal.advice = (refusal.advice + u' ' + m_profile->refusedWrite.get()).trimmed();
    return refusal;
}

Task<Result<Duration>> Device::loopTest()
{
    // Each pattern differs from the last, so that no earlier frame can pass for the reply.
    const Instant started = m_clock.now();
    auto pending = m_scope.guard(m_transport->loopTest(++m_loopPattern));
    const Result<> reply = co_await pending;
    if (!reply)
        co_return fail(reply.error());
    co_return Result<Duration>(m_clock.now() - started);
}

Result<> Device::compareWith(const Consent& consent) const
{
    for (const Reading& then : consent.held) {
        if (const Reading now = reading(*then.parameter);
            !then.parameter->drifts && !hasStayed(then, now))
            return valueChanged(*m_profile, then, now);
    }
    return {};
}

Task<Result<>> Device::checkConsent(Consent consent)
{
    const bool wasRecognised = m_recognised;
    Result<> same = co_await identify();
    if (same ? consent.generation != m_generation || (wasRecognised && !m_recognised)
             : same.error().cause == Cause::NoSuchRegister)
        same = deviceChanged();
    const Parameters held = parametersOf(consent.held);
    if (same && !held.isEmpty())
        same = co_await lookAgain(held, consent.generation);
    co_return same ? compareWith(consent) : same;
}

Task<Result<>> Device::prepareWrite(const Parameter* parameter, Value value, int generation)
{
    generation = generation > 0 ? generation : m_generation;
    if (const Result<Value> checked = check(*parameter, value); !checked)
        co_return fail(checked.error());
    if (isReadOnly())
        co_return fail(readOnlyError());
    const Result<> identified = co_await keepIdentified(Priority::User);
    if (!identified)
        co_return identified;
    if (generation > 0 && generation != m_generation)
        co_return deviceChanged();
    if (!m_recognised) {
        co_return fail(Cause::UnknownDevice, unrecognisedAs(m_profile->name.get()) + u'.',
                       Tr::tr("Nothing is written to it."));
    }
    if (!m_presentSet.contains(parameter))
        co_return noSuchParameter(parameter->key);
    const Parameters bounds = boundsOf(*m_profile, {parameter});
    if (bounds.isEmpty())
        co_return Result<>();
    const Snapshot limiting = co_await read(bounds);
    if (limiting.error)
        co_return fail(*limiting.error);
    co_return checkLimits(*this, *parameter, value);
}

Result<modbus::Words> Device::wordsFor(const QList<Reading>& targets) const
{
    modbus::Words all;
    for (const Reading& target : targets) {
        if (dependsOnOrder(*m_profile, *target.parameter) && m_floats.quality != Quality::Good) {
            return fail(Cause::UnknownDevice, floatOrderDoubt(*m_profile, m_floats.quality) + u'.',
                        Tr::tr("Nothing is written to it."));
        }
        Result<modbus::Words> words = codec().encode(*target.parameter, target.value);
        if (!words)
            return words;
        all << *words;
    }
    return all;
}

Task<Result<bool>> Device::readBack(QList<Reading> targets, Duration patience)
{
    const int generation = m_generation;
    const Parameters wanted = parametersOf(targets);
    const Instant end = m_clock.now() + patience;
    for (;;) {
        const bool isLast = m_clock.now() >= end;
        const Snapshot now = co_await read(wanted);
        if (now.error)
            co_return fail(*now.error);
        if (generation != m_generation)
            co_return deviceChanged();
        const bool held = std::ranges::all_of(targets, [this](const Reading& target) {
            return hasStayed(target, decoded(*target.parameter));
        });
        if (held || isLast)
            co_return Result<bool>(held);
        auto waiting = pause(lookInterval);
        co_await waiting;
    }
}

Task<Result<bool>> Device::proveWrite(QList<Reading> targets, Consent consent, Duration patience)
{
    const Result<bool> applied = co_await readBack(targets, patience);
    // A sequence that fills in RAM looks at the device before its next step.
    if (!applied || (consent.held.isEmpty() && !targets.first().parameter->isStored()))
        co_return applied;
    const Consent identity = identityIn(consent, parametersOf(targets));
    const Parameters marks = parametersOf(identity.held);
    const Result<> same = co_await lookAgain(marks, consent.generation);
    co_return same.and_then([&] { return compareWith(identity); }).map([&] { return *applied; });
}

Task<Result<modbus::Words>> Device::lookBeforeWrite(QList<Reading> targets, Consent consent)
{
    const Parameter* parameter = targets.first().parameter;
    Parameters watched = parametersOf(consent.held);
    if (parameter->isStored() && !watched.contains(parameter))
        watched << parameter;
    const Result<> same = co_await lookAgain(watched, consent.generation);
    const Result<modbus::Words> words = same.and_then([&] { return wordsFor(targets); });
    if (!words)
        co_return words;
    if (parameter->isStored()
        && isSameValue(*parameter, decoded(*parameter).value, targets.first().value))
        co_return compareWith(identityIn(consent, {parameter})).map([] { return modbus::Words(); });
    co_return compareWith(consent).map([&words] { return *words; });
}

Promise<Result<>> Device::sendWrite(const Parameter& parameter, const modbus::Words& words)
{
    return m_scope.guard(m_transport->write(parameter, wireAddress(parameter), words));
}

Task<Result<>> Device::write(QString key, Value value, Consent consent, qint64 status)
{
    const Parameter* parameter = m_profile->find(key);
    if (const Result<> settable = checkWritable(parameter, key); !settable)
        co_return settable;
    const Result<> prepared = co_await prepareWrite(parameter, value, consent.generation);
    if (!prepared)
        co_return prepared;
    consent.generation = m_generation;
    QList<Reading> targets{{.parameter = parameter,
                            .value = check(*parameter, value).value_or(value),
                            .time = m_clock.wallTime()}};
    if (parameter->sendsStatus)
        targets.append({m_profile->find(parameter->statusFrom), status});

    for (int attempt = 1;; ++attempt) {
        const Result<modbus::Words> words = co_await lookBeforeWrite(targets, consent);
        if (!words)
            co_return stoppedBefore(attempt, *parameter, words.error());
        if (words->isEmpty())
            co_return Result<>();

        auto pending = sendWrite(*parameter, *words);
        const Result<> reply = co_await pending;
        if (!reply && reply.error().cause == Cause::ReadOnly)
            co_return reply;
        if (key == m_profile->orders.settingKey)
            forgetOrder();
        const Result<bool> applied = co_await proveWrite(targets, consent, patienceAfter(reply));
        if (!applied)
            co_return unconfirmedWrite(*parameter, applied.error());
        if (*applied)
            co_return Result<>();
        if (reply)
            co_return notKept(*parameter);
        if (!reply.error().isLineFault() || attempt == writeAttempts)
            co_return isAccepted(reply) ? unconfirmedWrite(*parameter, reply.error())
                                        : fail(explained(reply.error()));
    }
}

Task<Result<>> Device::trigger(QString key, qint64 value, Consent consent)
{
    return sendOnce(std::move(key), Access::Trigger, value, std::move(consent));
}

Task<Result<>> Device::sendPlace(QString key, qint64 value)
{
    return sendOnce(std::move(key), Access::Bus, value, {});
}

Task<Result<>> Device::sendOnce(QString key, Access access, qint64 value, Consent consent)
{
    const Parameter* parameter = m_profile->find(key);
    if (parameter == nullptr || parameter->access != access)
        co_return noSuchParameter(key);
    const Value code = value;
    Result<> ready = co_await prepareWrite(parameter, code, consent.generation);
    const Parameters held = parametersOf(consent.held);
    if (ready)
        ready = co_await lookAgain(held, m_generation);
    // The caller must not take this for the fate of the command.
    if (!ready && ready.error().mayHaveArrived())
        co_return fail(Cause::NotSent, ready.error().message, ready.error().advice);
    const QList<Reading> targets{{parameter, code}};
    const Result<modbus::Words> words =
        ready.and_then([&] { return compareWith(consent); }).and_then([&] {
            return wordsFor(targets);
        });
    if (!words)
        co_return fail(words.error());
    auto pending = sendWrite(*parameter, *words);
    const Result<> reply = co_await pending;
    if (reply || isAccepted(reply))
        co_return Result<>();
    // The silence may have been a restart, or a change of sensor.
    if (reply.error().isLineFault())
        m_identifiedAt.reset();
    co_return fail(explained(reply.error()));
}

} // namespace lackmus
