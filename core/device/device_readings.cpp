#include "core/device/device.h"

#include "core/base/tr.h"
#include "core/device/formulas.h"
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

void Device::applyStatus(Reading& reading) const
{
    const Parameter& parameter = *reading.parameter;
    const bool full = !parameter.statusFrom.isEmpty();
    const Parameter* source = m_profile->find(full ? parameter.statusFrom : parameter.assignedBy);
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

void Device::applyUnit(Reading& reading) const
{
    const Parameter* source = m_profile->find(reading.parameter->unitFrom);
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

void Device::applyRescaling(Reading& reading) const
{
    QList<double> ends;
    for (const QString& key : reading.parameter->inputs) {
        if (const auto end = toNumber(valueOf(key)))
            ends << *end;
    }
    if (ends.size() != 4 || std::minmax(ends[0], ends[1]) == std::minmax(ends[2], ends[3]))
        return;
    reading.unit.clear();
    doubt(reading, Quality::Uncertain, Tr::tr("Its block rescales it, so its unit is unknown"));
}

Reading Device::reading(const QString& key) const
{
    const Parameter* parameter = m_profile->find(key);
    return parameter != nullptr ? reading(*parameter) : Reading();
}

Reading Device::decoded(const Parameter& parameter) const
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
        const PaStatus status(reading.status.emplace(reading.raw.last()));
        if (status.quality() >= Quality::Bad)
            reading.quality = Quality::Good; // The status tells more than "not a number".
        doubt(reading, status.quality(),
              status.quality() == Quality::Unassigned ? Tr::tr("Not assigned") : status.text());
    }
    if (m_floats.quality != Quality::Good && dependsOnOrder(*m_profile, parameter))
        doubt(reading, m_floats.quality, floatOrderDoubt(*m_profile, m_floats.quality));
    return reading;
}

Value Device::valueOf(const QString& key) const
{
    const Parameter* parameter = m_profile->find(key);
    return parameter != nullptr ? decoded(*parameter).value : Value();
}

Reading Device::calculated(const Parameter& parameter) const
{
    Parameters inputs = parameters(parameter.inputs);
    inputs.removeIf([](const Parameter* input) { return !input->hasRegister(); });
    const Snapshot known = snapshot(inputs);
    const Result<double> value = calculate(parameter.formula, known);
    Reading reading{&parameter, {}, parameter.unit};
    for (const Reading& input : known.readings)
        reading.time = std::max(reading.time, input.time);
    reading.value = value ? Value(*value) : Value();
    reading.quality = value ? Quality::Uncertain : Quality::Bad;
    reading.reason = value ? parameter.unconfirmed.get() : value.error().message;
    return reading;
}

Reading Device::reading(const Parameter& parameter) const
{
    if (!m_presentSet.contains(&parameter))
        return {&parameter, {}, {}, Quality::Bad, Tr::tr("This variant does not have it")};
    Reading reading = parameter.hasRegister() ? decoded(parameter) : calculated(parameter);
    applyUnit(reading);
    if (parameter.isInRecord())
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
        doubt(reading, Quality::Uncertain, unrecognisedAs(m_profile->name.get()));
    }
    return reading;
}

Snapshot Device::snapshot(const Parameters& parameters) const
{
    Snapshot result;
    for (const Parameter* parameter : parameters)
        result.readings << reading(*parameter);
    return result;
}

} // namespace lackmus
