#include "core/calibration/quantity.h"

namespace lackmus {
namespace {

bool isPlausibleOrp(double value, const Signal& signal, const std::optional<Anchor>& first)
{
    constexpr double tolerance = 60;
    const double offset = first ? first->signal.value - first->reference : 0;
    return std::abs(signal.value - offset - value) <= tolerance;
}

} // namespace

const Quantity& orpQuantity()
{
    static const Quantity orp{
        .scale = {.unit = "mV", .range = {-1500, 1500}, .smallestSpan = 50, .leastShown = 400},
        .resolution = 1,
        .leastDrift = 4,
        .signalUnit = "mV",
        .steadyBand = 1.5,
        .smallestResponse = 10,
        .smallestDistance = 15,
        .usualStandards = "orp",
        .widestDrift = 200,
        .largestZeroJump = 20,
        .zeroLayout = Layout::OrpZero,
        .twoPointLayout = Layout::OrpTwoPoint,
        .isPlausible = isPlausibleOrp,
        // No manual says how a sensor uses its coefficients.
        .valueOf = [](const Signal&, const Coefficients&) { return std::optional<double>(); },
        .idealSignal = [](double value, double /*celsius*/) { return value; },
        .gradient = [](const Coefficients&, double /*celsius*/) { return 1.0; }};
    return orp;
}

} // namespace lackmus
