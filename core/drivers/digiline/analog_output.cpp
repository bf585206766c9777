#include "core/drivers/digiline/analog_output.h"

#include "core/base/tr.h"

namespace lackmus::digiline {
namespace {

enum InputFunction { holdOutput = 1, switchToTemperature = 2 };
enum Direction { rising, falling };

/// The current for a code of an output behaviour, where that is a fixed one.
Result<double> fixedCurrent(const Reading& behaviour, const QList<double>& currents)
{
    const auto code = qsizetype(behaviour.number().value_or(-1));
    if (code >= 0 && code < currents.size())
        return currents[code];
    return fail(Cause::WrongReply,
                behaviour.parameter->label.get() + ": " + formatReading(behaviour));
}

} // namespace

AnalogOutput::Source::Source(KeyBinder& keys, const QString& name)
    : value(keys.number(name))
    , start(keys.number("output_" + name + "_start"))
    , end(keys.number("output_" + name + "_end"))
{
}

AnalogOutput::AnalogOutput(KeyBinder& keys)
    : m_ph(keys, "ph")
    , m_orp(keys, "orp")
    , m_temperature(keys, "temperature")
    , m_binaryInput(keys.whole("binary_input"))
    , m_step(keys.whole("calibration_step"))
    , m_direction(keys.whole("output_signal"))
    , m_inputFunction(keys.whole("output_input_function"))
    , m_onHold(keys.whole("output_on_hold"))
    , m_onCalibration(keys.whole("output_on_calibration"))
    , m_onFault(keys.whole("output_on_fault"))
{
    Parameters inputs{m_binaryInput, m_step,          m_direction, m_inputFunction,
                      m_onHold,      m_onCalibration, m_onFault};
    for (const Source& source : {m_ph, m_orp, m_temperature})
        inputs << source.value << source.start << source.end;
    keys.expectInputs(keys.number("analog_output"), inputs);
}

const AnalogOutput::Source& AnalogOutput::sourceIn(const Snapshot& inputs) const
{
    const auto has = [&inputs](const Source& source) {
        return inputs[source.value].parameter != nullptr;
    };
    if (inputs.valueOf(m_binaryInput) == 1 && inputs.valueOf(m_inputFunction) == switchToTemperature
        && has(m_temperature))
        return m_temperature;
    if (has(m_ph))
        return m_ph;
    return has(m_orp) ? m_orp : m_temperature;
}

Result<double> AnalogOutput::calculate(const Parameter& /*parameter*/, const Snapshot& inputs) const
{
    for (const Reading& input : inputs.readings) {
        if (input.raw.isEmpty())
            return fail(Cause::NoReply, input.reason);
    }
    if (inputs.valueOf(m_binaryInput) == 1 && inputs.valueOf(m_inputFunction) == holdOutput)
        return fixedCurrent(inputs[m_onHold], {4, 20});
    if (inputs.valueOf(m_step) > 0 && inputs.valueOf(m_onCalibration) != 0)
        return fixedCurrent(inputs[m_onCalibration], {});

    const Source& source = sourceIn(inputs);
    const auto value = inputs.valueOf(source.value);
    if (!value)
        return fixedCurrent(inputs[m_onFault], {4, 20, 3.4, 22});
    const auto start = inputs.valueOf(source.start);
    const auto end = inputs.valueOf(source.end);
    const auto direction = inputs.valueOf(m_direction);
    if (!start || !end || *start == *end || (direction != rising && direction != falling))
        return fail(Cause::WrongReply, Tr::tr("The output's scaling is not usable"));
    const double share = (*value - *start) / (*end - *start);
    if (share < 0 || share > 1)
        return fail(Cause::WrongReply, Tr::tr("The value lies outside the output's scaling"));
    return 4 + 16 * (direction == falling ? 1 - share : share);
}

} // namespace lackmus::digiline
