#include "core/device/readings.h"

#include "core/base/tr.h"
#include "core/device/calculator.h"
#include "core/device/consent.h"
#include "core/device/pa_status.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

void doubt(Reading& reading, Quality quality, const QString& reason)
{
    if (quality <= reading.quality)
        return;
    reading.quality = quality;
    reading.reason = reason;
    if (quality >= Quality::Bad)
        reading.value = {};
}

} // namespace

QString unrecognisedAs(const QString& typeName)
{
    return Tr::tr("The device does not identify itself as a %1").arg(typeName);
}

Readings::Readings(const Clock& clock, const Profile& profile, std::optional<ByteOrder> order)
    : m_clock(clock)
    , m_profile(profile)
    , m_present(profile)
    , m_givenOrder(order)
    , m_floats{order.value_or(profile.orders.floats)}
{
}

void Readings::applyStatus(Reading& reading) const
{
    const Parameter& parameter = *reading.parameter;
    const bool full = !parameter.statusFrom.isEmpty();
    const Parameter* source = m_profile.find(full ? parameter.statusFrom : parameter.assignedBy);
    if (source == nullptr)
        return;
    const Reading status = decoded(*source);
    const auto code = toNumber(status.lastKnown());
    if (code == 3.0) {
        doubt(reading, Quality::Unassigned, Tr::tr("Not assigned"));
        reading.stale.reset();
    } else if (full && code != 0.0 && code != 1.0) {
        doubt(reading, Quality::Bad,
              code ? Tr::tr("The device marks it as bad") : Tr::tr("Not read yet"));
        reading.stale.reset();
    } else if (full && status.stale) {
        doubt(reading, Quality::Bad, status.reason);
    } else if (full && code == 1.0) {
        doubt(reading, Quality::Uncertain, Tr::tr("The device marks it as uncertain"));
    }
}

void Readings::applyUnit(Reading& reading) const
{
    const Parameter* source = m_profile.find(reading.parameter->unitFrom);
    if (source == nullptr)
        return;
    Reading unit = decoded(*source);
    if (unit.quality == Quality::Unassigned)
        return;
    unit.value = unit.lastKnown();
    const auto code = toNumber(unit.value);
    if (!code) {
        reading.unit.clear();
        doubt(reading, Quality::Uncertain, Tr::tr("Its unit is unknown"));
        return;
    }
    const auto whole = qint64(std::clamp(*code, -1e15, 1e15));
    if (!source->units.isEmpty())
        reading.unit = source->units.value(whole, reading.unit);
    else
        reading.unit =
            source->texts.contains(whole) ? unit.choiceText() : QString("[%1]").arg(*code);
}

void Readings::applyRescaling(Reading& reading) const
{
    QList<double> ends;
    for (const QString& key : reading.parameter->rescaledBy) {
        if (const auto end = toNumber(valueOf(key)))
            ends << *end;
    }
    if (ends.size() != 4 || std::minmax(ends[0], ends[1]) == std::minmax(ends[2], ends[3]))
        return;
    reading.unit.clear();
    doubt(reading, Quality::Uncertain, Tr::tr("Its block rescales it, so its unit is unknown"));
}

Reading Readings::decoded(const Parameter& parameter) const
{
    Reading reading = m_slots.value(&parameter).reading;
    reading.parameter = &parameter;
    reading.unit = parameter.unit;
    if (reading.raw.isEmpty()) {
        if (!reading.time.isValid())
            reading.reason = Tr::tr("Not read yet");
        return reading;
    }
    const Result<Value> value = codec().decode(parameter, reading.raw);
    reading.quality = value ? Quality::Good : Quality::Bad;
    reading.value = value.value_or(Value());
    reading.reason = value ? QString() : value.error().message;
    if (parameter.hasStatus) {
        const PaStatus status(reading.status.emplace(quint8(reading.raw.back())));
        if (status.quality() >= Quality::Bad)
            reading.quality = Quality::Good; // The status tells more than "not a number".
        doubt(reading, status.quality(),
              status.quality() == Quality::Unassigned ? Tr::tr("Not assigned") : status.text());
    }
    if (m_floats.quality != Quality::Good && dependsOnOrder(m_profile, parameter))
        doubt(reading, m_floats.quality, floatOrderDoubt(m_profile, m_floats.quality));
    return reading;
}

Value Readings::valueOf(const QString& key) const
{
    const Parameter* parameter = m_profile.find(key);
    return parameter != nullptr ? decoded(*parameter).value : Value();
}

Value Readings::bareValue(const Parameter& parameter) const
{
    const Reading now = decoded(parameter);
    return parameter.hasStatus && !now.raw.isEmpty()
               ? codec().decode(parameter, now.raw).value_or(Value())
               : now.value;
}

bool Readings::holds(const Reading& target) const
{
    Reading now = decoded(*target.parameter);
    now.value = bareValue(*target.parameter);
    return hasStayed(target, now)
           && (!now.status
               || PaStatus(*now.status).quality()
                      == PaStatus(target.status.value_or(PaStatus::good)).quality());
}

Reading Readings::calculated(const Parameter& parameter) const
{
    Parameters inputs = parameters(parameter.inputs);
    inputs.removeIf([](const Parameter* input) { return !input->hasLocation(); });
    const Snapshot known = snapshot(inputs);
    const auto* calculator = dynamic_cast<const Calculator*>(m_profile.driver.get());
    const Result<double> value = calculator != nullptr
                                     ? calculator->calculate(parameter, known)
                                     : fail(Cause::BadInput, Tr::tr("Not a number"));
    Reading reading{.parameter = &parameter, .value = {}, .unit = parameter.unit};
    for (const Reading& input : known.readings)
        reading.time = std::max(reading.time, input.time);
    reading.value = value ? Value(*value) : Value();
    reading.quality = value ? Quality::Uncertain : Quality::Bad;
    reading.reason = value ? parameter.unconfirmed.get() : value.error().message;
    return reading;
}

Reading Readings::reading(const Parameter& parameter) const
{
    if (!m_present.contains(&parameter))
        return {.parameter = &parameter,
                .value = {},
                .unit = {},
                .quality = Quality::Bad,
                .reason = Tr::tr("This variant does not have it")};
    Reading reading = parameter.hasLocation() ? decoded(parameter) : calculated(parameter);
    applyUnit(reading);

    applyRescaling(reading);
    applyStatus(reading);
    for (const Parameter* flag : parameters(parameter.uncertainIf)) {
        const auto raised = toNumber(decoded(*flag).value);
        if (raised != 0.0)
            doubt(reading, Quality::Uncertain,
                  raised ? flag->label.get() : Tr::tr("Its alarm flag could not be read"));
    }
    if (parameter.access == Access::Secret) {
        reading.raw.fill(0);
        reading.stale.reset();
        if (reading.value != Value())
            reading.value = maskedSecret.toString();
    }
    if (!m_recognised) {
        doubt(reading, Quality::Uncertain, unrecognisedAs(m_profile.name.get()));
    }
    return reading;
}

Snapshot Readings::snapshot(const Parameters& parameters) const
{
    Snapshot result;
    for (const Parameter* parameter : parameters)
        result.readings << reading(*parameter);
    return result;
}

Parameters Readings::withDependencies(const Parameters& wanted) const
{
    Parameters needed = m_present.among(wanted);
    for (qsizetype index = 0; index < needed.size(); ++index) {
        const Parameter* user = needed[index];
        QStringList keys = QStringList{user->unitFrom, user->statusFrom, user->assignedBy}
                           + user->uncertainIf + user->inputs + user->rescaledBy;
        // The values of a sensor that was pulled must not outlive it.
        if (user->when && user->when->key != m_profile.variantKey)
            keys << user->when->key;
        for (const Parameter* input : parameters(keys)) {
            const auto readAt = m_slots.value(input).readAt;
            const bool trusted =
                input->isStored() && readAt && m_clock.now() - *readAt < trustedFor;
            if (!trusted && !needed.contains(input))
                needed << input;
        }
    }
    return needed;
}

Parameters Readings::store(const Fetched& fetched, const Parameters& asked)
{
    const QDateTime time = m_clock.wallTime();
    Parameters stored;
    // What lies between the values that were asked for comes for free.
    for (const Parameter* parameter : m_present.all() + asked) {
        const std::optional<int> offset = offsetIn(fetched.location, parameter->location);
        if (!offset)
            continue;
        // An input that comes into use may have another unit than it had.
        if (parameter->hasStatus && decoded(*parameter).quality == Quality::Unassigned)
            m_slots.remove(m_profile.find(parameter->unitFrom));
        Slot& slot = m_slots[parameter] = {{}, m_clock.now()};
        slot.reading.time = time;
        slot.reading.raw = fetched.bytes.mid(*offset, sizeOf(parameter->location));
        stored << parameter;
    }
    if (m_profile.orders.isDetected() && m_floats.quality != Quality::Good)
        settleOrder({});
    return stored;
}

void Readings::markFailed(const Parameters& parameters, const Error& error)
{
    for (const Parameter* parameter : parameters) {
        const Reading before = decoded(*parameter);
        Slot& slot = m_slots[parameter] = {};
        slot.reading.reason = error.message;
        slot.reading.time = m_clock.wallTime();
        slot.reading.failure = error.cause;
        if (parameter->optional && error.tellsLack()) {
            slot.readAt = m_clock.now();
            slot.reading.quality = Quality::Unassigned;
            if (error.cause == Cause::NoSuchRegister)
                slot.reading.reason = Tr::tr("This variant does not have it");
            continue;
        }
        slot.reading.stale = before.stale;
        if (before.quality < Quality::Bad)
            slot.reading.stale = {before.value, before.time};
    }
}

bool Readings::expire(Parameters parameters, Duration age)
{
    parameters.removeIf([&](const Parameter* parameter) {
        const Slot slot = m_slots.value(parameter);
        return slot.reading.raw.isEmpty() || slot.readAt >= m_clock.now() - age;
    });
    markFailed(parameters, {Cause::Cancelled, Tr::tr("The line is too busy to read it.")});
    return !parameters.isEmpty();
}

void Readings::settleOrder(const Parameters& evidence)
{
    if (m_givenOrder)
        return;
    if (!m_profile.orders.isDetected()) {
        m_floats = settleFloatOrder(m_profile, snapshot(evidence));
        return;
    }
    // Only what was just read counts, since somebody may have changed the order.
    Snapshot recent;
    for (auto slot = m_slots.cbegin(); slot != m_slots.cend(); ++slot) {
        const auto readAt = slot->readAt;
        if (readAt && m_clock.now() - *readAt < trustedFor / 10)
            recent.readings << decoded(*slot.key());
    }
    m_floats = detectOrder(m_profile, recent);
}

void Readings::forgetOrder()
{
    m_givenOrder.reset();
    m_floats.quality = Quality::Bad;

    m_slots.removeIf([this](const auto& slot) { return dependsOnOrder(m_profile, *slot.key()); });
}

bool Readings::updatePresent()
{
    return m_present.update([this](const QString& key) { return valueOf(key); });
}

void Readings::keepOnly(const Parameters& justRead)
{
    m_slots.removeIf([&justRead](const auto& slot) { return !justRead.contains(slot.key()); });
    m_present.forget();
}

} // namespace lackmus
