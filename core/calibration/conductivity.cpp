#include "core/calibration/quantity.h"

namespace lackmus {
namespace {

bool isPlausibleConductivity(double value, const Signal& signal,
                             const std::optional<Anchor>& /*first*/)
{
    // A cell whose constant is further off has a fault.
    constexpr double widest = 1.3;
    return signal.value >= value / widest && signal.value <= value * widest;
}

/// The device's reading serves as the signal.
Quantity conductivityIn(QStringView unit, double highest)
{
    return {.scale = {.unit = unit.toString(),
                      .range = {highest / 1e9, highest},
                      .smallestSpan = 0,
                      .leastShown = 0},
            .isRelative = true,
            .isCompensated = true,
            .resolution = 0.002,
            .signalUnit = unit.toString(),
            .steadyBand = 0.002,
            .smallestResponse = 0.05,
            .widestDrift = 2,
            .isPlausible = isPlausibleConductivity,
            .valueOf = [](const Signal&, const Coefficients&) { return std::optional<double>(); },
            .idealSignal = [](double value, double /*celsius*/) { return value; },
            .gradient = [](const Coefficients&, double /*celsius*/) { return 1.0; }};
}

} // namespace

QList<const Quantity*> conductivityQuantities()
{
    static const Quantity micro = [] {
        Quantity made = conductivityIn(microsiemens, 2e6);
        made.usualStandards = "kcl";
        return made;
    }();
    static const Quantity milli = [] {
        Quantity made = conductivityIn(millisiemens, 2e3);
        made.base = &micro;
        made.perBaseUnit = 1e-3;
        return made;
    }();
    static const Quantity either = conductivityIn(anySiemens, 2e6);
    static const Quantity resistivity = conductivityIn(megohms, 100);
    return {&micro, &milli, &either, &resistivity};
}

} // namespace lackmus
