#include "core/calibration/ph.h"

namespace lackmus {
namespace {

// How far from the ideal an electrode may be and still have its buffer recognised.
constexpr double zeroTolerance = 1.0; // pH
constexpr double lowestSlope = 0.75;
constexpr double highestSlope = 1.10;
constexpr double repeatability = 0.1; // pH

/// Whether `seen` is some distance within `slack` of `distance`, times a usable slope.
bool fitsSlope(double seen, double distance, double slack)
{
    const double least = distance - slack;
    const double most = distance + slack;
    return seen >= least * (least > 0 ? lowestSlope : highestSlope)
           && seen <= most * (most > 0 ? highestSlope : lowestSlope);
}

bool isPlausiblePh(double value, const Signal& signal, const std::optional<Anchor>& first)
{
    const PhLine ideal;
    const double seen = ideal.ph(signal.value, signal.celsius);
    if (!first)
        return fitsSlope(seen - ideal.zero, value - ideal.zero, zeroTolerance);
    const double seenFirst = ideal.ph(first->signal.value, first->signal.celsius);
    return fitsSlope(seen - seenFirst, value - first->reference, repeatability);
}

std::optional<double> phOf(const Signal& signal, const Coefficients& coefficients)
{
    const Measure& zero = coefficients.zero;
    const Measure& slope = signal.value < 0 && coefficients.alkalineSlope.value
                               ? coefficients.alkalineSlope
                               : coefficients.slope;
    if (!zero.value || !slope.value)
        return std::nullopt;
    return PhLine{.zero = *zero.value, .slope = std::max(*slope.value, 1e-3)}.ph(signal.value,
                                                                                 signal.celsius);
}

} // namespace

const Quantity& phQuantity()
{
    static const Quantity ph{
        .scale = {.unit = "pH", .range = {0, 14}, .smallestSpan = 1.5},
        .resolution = 0.01,
        .leastDrift = 0.2,
        .signalUnit = "mV",
        .steadyBand = 0.6,
        .smallestResponse = 10,
        .smallestDistance = 15,
        .usualStandards = "technical-4-7-10",
        .nominalDecimals = 2,
        .widestDrift = 2,
        // Away from pH 7 the slope has a part in the signal, and no second point shows a wrong
        // guess.
        .recognisedAlone = Interval{6.5, 7.5},
        .largestSlopeFall = 8,
        .zeroLayout = Layout::PhZero,
        .twoPointLayout = Layout::PhTwoPoint,
        .isPlausible = isPlausiblePh,
        .valueOf = phOf,
        .idealSignal = [](double value,
                          double celsius) { return PhLine().millivolts(value, celsius); },
        .gradient =
            [](const Coefficients& coefficients, double celsius) {
                return -nernstSlope(celsius) * coefficients.slope.value.value_or(100) / 100;
            },
        .offsetOf =
            [](double zero, double slope) {
                return PhLine{.zero = zero, .slope = slope}.millivolts(7, 25);
            }};
    return ph;
}

const Quantity& phReadingQuantity()
{
    static const Quantity reading = [] {
        Quantity made = phQuantity();
        made.base = &phQuantity();
        made.signalUnit = made.scale.unit;
        // It leaves room for a last digit that flickers.
        made.steadyBand = 0.0105;
        made.smallestResponse = 0.17;
        made.smallestDistance = 0.25;
        made.isPlausible = [](double value, const Signal& signal,
                              const std::optional<Anchor>& first) {
            return first ? fitsSlope(signal.value - first->signal.value, value - first->reference,
                                     repeatability)
                         : fitsSlope(signal.value - 7, value - 7, zeroTolerance);
        };
        made.valueOf = [](const Signal&, const Coefficients&) { return std::optional<double>(); };
        made.idealSignal = [](double value, double /*celsius*/) { return value; };
        made.gradient = [](const Coefficients&, double /*celsius*/) { return 1.0; };
        return made;
    }();
    return reading;
}

} // namespace lackmus
