#include "core/device/device.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/limits.h"

namespace lackmus {
namespace {

constexpr int writeAttempts = 3;

Failure noSuchParameter(const QString& key)
{
    return fail(Cause::BadInput, Tr::tr("There is no parameter “%1”.").arg(printable(key)));
}

Failure unconfirmedWrite(const Parameter& parameter, const Error& error)
{
    return fail(Cause::Unconfirmed,
                Tr::tr("It is not known whether “%1” was written.").arg(parameter.label.get()),
                error.text());
}

} // namespace

Failure deviceChanged()
{
    return fail(Cause::DeviceChanged, Tr::tr("Another device now answers at this address."));
}

Result<> Device::check(const Parameter& parameter, const Value& value) const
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
    return codec().encode(parameter, value).map([](const modbus::Words&) {});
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

Task<Result<modbus::Words>> Device::prepareWrite(const Parameter* parameter, Value value)
{
    if (const Result<> checked = check(*parameter, value); !checked)
        co_return fail(checked.error());

    const int generation = m_generation;
    const Result<> identified = co_await keepIdentified(Priority::User);
    if (!identified)
        co_return fail(identified.error());
    if (generation > 0 && generation != m_generation)
        co_return deviceChanged();
    if (!m_recognised) {
        co_return fail(Cause::UnknownDevice, unrecognisedAs(m_profile->name.get()) + u'.',
                       Tr::tr("Nothing is written to it."));
    }
    if (!m_presentSet.contains(parameter))
        co_return noSuchParameter(parameter->key);
    if (dependsOnOrder(*m_profile, *parameter) && m_floats.quality != Quality::Good) {
        co_return fail(Cause::UnknownDevice, floatOrderDoubt(*m_profile, m_floats.quality) + u'.',
                       Tr::tr("Nothing is written to it."));
    }
    const Parameters bounds = boundsOf(*m_profile, {parameter});
    if (!bounds.isEmpty()) {
        const Snapshot limiting = co_await read(bounds);
        if (limiting.error)
            co_return fail(*limiting.error);
        if (const Result<> within = checkLimits(*this, *parameter, value); !within)
            co_return fail(within.error());
    }
    co_return codec().encode(*parameter, value);
}

Task<Result<bool>> Device::holdsValue(const Parameter* parameter, modbus::Words words)
{
    const int generation = m_generation;
    const Parameters wanted{parameter};
    const Snapshot now = co_await read(wanted);
    if (now.error)
        co_return fail(*now.error);
    if (generation != m_generation)
        co_return deviceChanged();
    co_return Result<bool>(decoded(*parameter).value
                           == codec().decode(*parameter, words).value_or(Value()));
}

Promise<Result<>> Device::sendWrite(const Parameter& parameter, const modbus::Words& words)
{
    return m_scope.guard(m_transport->write(parameter, wireAddress(parameter), words));
}

Task<Result<>> Device::write(QString key, Value value)
{
    const Parameter* parameter = m_profile->find(key);
    if (parameter == nullptr)
        co_return noSuchParameter(key);
    if (parameter->access == Access::Trigger) {
        co_return fail(
            Cause::BadInput,
            Tr::tr("“%1” drives a sequence and cannot be set.").arg(parameter->label.get()));
    }
    const Result<modbus::Words> words = co_await prepareWrite(parameter, value);
    if (!words)
        co_return fail(words.error());
    if (parameter->isStored()) {
        const Result<bool> unchanged = co_await holdsValue(parameter, *words);
        if (!unchanged)
            co_return fail(unchanged.error());
        if (*unchanged)
            co_return Result<>();
    }

    for (int attempt = 1;; ++attempt) {
        auto pending = sendWrite(*parameter, *words);
        const Result<> reply = co_await pending;
        if (!reply && reply.error().cause == Cause::ReadOnly)
            co_return fail(reply.error());
        if (key == m_profile->orders.settingKey)
            forgetOrder();
        const Result<bool> applied = co_await holdsValue(parameter, *words);
        if (!applied)
            co_return unconfirmedWrite(*parameter, applied.error());
        if (*applied)
            co_return Result<>();
        if (reply) {
            co_return fail(Cause::NotApplied,
                           Tr::tr("The device did not keep the new value of “%1”.")
                               .arg(parameter->label.get()));
        }
        if (!reply.error().isLineFault() || attempt == writeAttempts)
            co_return fail(explained(reply.error()));
    }
}

Task<Result<>> Device::trigger(QString key, qint64 value)
{
    return sendOnce(std::move(key), Access::Trigger, value);
}

Task<Result<>> Device::sendPlace(QString key, qint64 value)
{
    return sendOnce(std::move(key), Access::Bus, value);
}

Task<Result<>> Device::sendOnce(QString key, Access access, qint64 value)
{
    const Parameter* parameter = m_profile->find(key);
    if (parameter == nullptr || parameter->access != access)
        co_return noSuchParameter(key);
    const Value code = value;
    const Result<modbus::Words> words = co_await prepareWrite(parameter, code);
    if (!words)
        co_return fail(words.error());
    auto pending = sendWrite(*parameter, *words);
    const Result<> reply = co_await pending;
    if (reply)
        co_return Result<>();
    // The silence may have been a restart, or a change of sensor.
    if (reply.error().isLineFault())
        m_identifiedAt.reset();
    co_return fail(explained(reply.error()));
}

} // namespace lackmus
