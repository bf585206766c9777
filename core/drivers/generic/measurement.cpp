#include "core/drivers/generic/measurement.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

/// About half a percent of a pH electrode's slope.
constexpr double largestGap = 1.5;

double fromFahrenheit(double degrees)
{
    return (degrees - 32) / 1.8;
}

} // namespace

Parameters sampledFor(const Binding& binding)
{
    Parameters wanted{binding.value, binding.millivolts, binding.uncompensated, binding.probe,
                      binding.rangeInUse};
    // A setting is watched by the consent.
    if (binding.compensatesWith != binding.probe && binding.compensatesWith != nullptr
        && !binding.compensatesWith->isStored())
        wanted << binding.compensatesWith;
    wanted.removeAll(nullptr);
    return wanted;
}

Reading celsiusOf(const Reading& reading, const Binding& binding, std::optional<double> typed)
{
    // In °F, that would be a standard colder than 5 °C.
    constexpr double surelyCelsiusBelow = 41;
    Reading found = reading;
    found.unit = "°C";
    const std::optional<double> degrees = reading.number();
    if (!degrees)
        return found;
    bool isFahrenheit = reading.unit == u"°F";
    if (binding.mayBeFahrenheit && typed) {
        isFahrenheit = std::abs(fromFahrenheit(*degrees) - *typed) <= largestGap;
    } else if (binding.mayBeFahrenheit ? *degrees >= surelyCelsiusBelow
                                       : !isFahrenheit && reading.unit != found.unit) {
        found.quality = Quality::Bad;
        found.value = {};
        found.reason = Tr::tr("It shows %1, and does not report whether that is °C or °F")
                           .arg(formatNumber(*degrees, 1));
    }
    if (isFahrenheit)
        found.value = fromFahrenheit(*degrees);
    return found;
}

Measurement measurementIn(const Snapshot& values, const Binding& binding, const Quantity& quantity,
                          std::optional<double> typed)
{
    Measurement measured{
        .signal = values[binding.millivolts != nullptr ? binding.millivolts : binding.value],
        .temperature = celsiusOf(values[binding.probe], binding, typed),
        .value = values[binding.value]};
    if (!quantity.isCompensated)
        return measured;
    const std::optional<double> value = measured.value.number();
    const std::optional<double> raw = values[binding.uncompensated].number();
    const std::optional<double> coefficient = values[binding.percentPerKelvin].number();
    const std::optional<double> celsius =
        celsiusOf(values[binding.compensatesWith], binding, typed).number();
    if (value && raw && *raw > 0 && values[binding.uncompensated].unit == measured.value.unit) {
        measured.compensation = *value / *raw;
    } else if (coefficient && celsius && quantity.scale.unit != megohms) {
        measured.compensation =
            1 / std::max(1 + *coefficient / 100 * (*celsius - usualTemperature), 0.01);
    }
    return measured;
}

std::optional<Error> compensationFault(const Snapshot& values, const Binding& binding,
                                       std::optional<double> typed)
{
    if (binding.compensatesWith == nullptr)
        return std::nullopt;
    const Reading used = celsiusOf(values[binding.compensatesWith], binding, typed);
    const std::optional<double> celsius = used.number();
    const std::optional<double> real =
        typed ? typed : celsiusOf(values[binding.probe], binding, typed).number();
    if (!celsius)
        return Error{Cause::Calibration,
                     Tr::tr("The temperature that the device compensates with is not known: %1.")
                         .arg(used.reason),
                     Tr::tr("Check the temperature probe and its cable.")};
    if (!real || std::abs(*celsius - *real) <= largestGap)
        return std::nullopt;
    return Error{Cause::Calibration,
                 Tr::tr("The device compensates with %1, but the standard is at %2.")
                     .arg(formatMeasure({celsius, "°C"}), formatMeasure({real, "°C"})),
                 Tr::tr("Put its temperature probe into the standard too, or set its manual "
                        "temperature to the standard's.")};
}

Coefficients coefficientsIn(const Snapshot& values, const Binding& binding)
{
    Coefficients found;
    for (const Binding::Coefficient& coefficient : binding.coefficients) {
        std::optional<double> value = values[coefficient.parameter].number();
        if (value && coefficient.ideal)
            value = std::abs(*value) / *coefficient.ideal * 100;
        // The digits of a float, without those that widening it adds.
        found.*coefficient.field = {
            value ? std::optional(QString::number(*value, 'g', 7).toDouble()) : std::nullopt,
            coefficient.unit};
    }
    return found;
}

} // namespace lackmus
