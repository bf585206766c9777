#include "core/device/formulas.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

/// The current for a code of an output behaviour, where that is a fixed one.
Result<double> fixedCurrent(const Reading& behaviour, const QList<double>& currents)
{
    const auto code = qsizetype(behaviour.number().value_or(-1));
    if (code >= 0 && code < currents.size())
        return currents[code];
    return fail(Cause::WrongReply,
                behaviour.parameter->label.get() + ": " + formatReading(behaviour));
}

/// The digiLine does not report its output current, but its settings say what it should be.
Result<double> digiLineAnalogOutput(const Snapshot& inputs)
{
    for (const Reading& input : inputs.readings) {
        if (input.raw.isEmpty())
            return fail(Cause::NoReply, input.reason);
    }
    const auto is = [&inputs](const char* key, double code) {
        return inputs[key].number() == code;
    };
    if (is("binary_input", 1) && is("output_input_function", 1))
        return fixedCurrent(inputs["output_on_hold"], {4, 20});
    if (inputs["calibration_step"].number().value_or(0) != 0 && !is("output_on_calibration", 0))
        return fixedCurrent(inputs["output_on_calibration"], {});

    QString source = inputs["ph"].parameter != nullptr ? "ph" : "orp";
    const bool switched = is("binary_input", 1) && is("output_input_function", 2);
    if (inputs[source].parameter == nullptr
        || (switched && inputs["temperature"].parameter != nullptr))
        source = "temperature";
    const auto value = inputs[source].number();
    if (!value)
        return fixedCurrent(inputs["output_on_fault"], {4, 20, 3.4, 22});

    const auto start = inputs["output_" + source + "_start"].number();
    const auto end = inputs["output_" + source + "_end"].number();
    if (!start || !end || *start == *end || (!is("output_signal", 0) && !is("output_signal", 1)))
        return fail(Cause::WrongReply, Tr::tr("The output's scaling is not usable"));
    const double share = (*value - *start) / (*end - *start);
    if (share < 0 || share > 1)
        return fail(Cause::WrongReply, Tr::tr("The value lies outside the output's scaling"));
    return 4 + 16 * (is("output_signal", 1) ? 1 - share : share);
}

} // namespace

Result<double> calculate(Formula formula, const Snapshot& inputs)
{
    switch (formula) {
    case Formula::DigiLineAnalogOutput:
        return digiLineAnalogOutput(inputs);
    case Formula::None:
        break;
    }
    return fail(Cause::BadInput, Tr::tr("Not a number"));
}

} // namespace lackmus
