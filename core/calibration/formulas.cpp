#include "core/calibration/formulas.h"

namespace lackmus {
namespace {

/// To the digits that these devices show, and so surely keep.
double inSteps(double value, double perUnit)
{
    return std::round(value * perUnit) / perUnit + 0.0;
}

} // namespace

Coefficients adjustedPh(const Coefficients& old, const QList<Point>& points)
{
    const double zero = old.zero.value.value_or(qQNaN());
    const double acid = old.slope.value.value_or(qQNaN());
    const auto slopeAt = [&](double ph) {
        return ph > zero ? old.alkalineSlope.value.value_or(acid) : acid;
    };
    // In percent of what an ideal electrode gives for one pH, so that the temperature drops out.
    const auto signalOf = [&](const Point& point) {
        const double reading = point.reading.value_or(qQNaN());
        return (zero - reading) * slopeAt(reading);
    };
    const Point& first = points.first();
    const Point& last = points.last();
    Coefficients fresh = old;
    double slope = slopeAt(last.reading.value_or(qQNaN()));
    if (points.size() > 1) {
        slope = inSteps((signalOf(first) - signalOf(last))
                            / (last.reference.value - first.reference.value),
                        10);
        fresh.slope.value = slope;
        if (old.alkalineSlope.value)
            fresh.alkalineSlope.value = slope;
    }
    fresh.zero.value = inSteps(first.reference.value + signalOf(first) / slope, 100);
    return fresh;
}

Coefficients adjustedOrp(const Coefficients& old, const Point& point)
{
    const double zero = old.zero.value.value_or(qQNaN());
    const double added = point.reading.value_or(qQNaN()) - point.signal.value;
    const bool adds = std::abs(zero) >= 2 && std::abs(added - zero) < 1;
    const double deviation = point.deviation().value_or(qQNaN());
    Coefficients fresh = old;
    fresh.zero.value = inSteps(adds ? zero - deviation : zero + deviation, 10);
    return fresh;
}

double adjustedCell(double old, const Point& point, bool isResistivity)
{
    const double ratio = point.reference.value / point.reading.value_or(qQNaN());
    const double exact = isResistivity ? old / ratio : old * ratio;
    return inSteps(exact, std::pow(10.0, decimalsFor(4, std::max(old, exact))));
}

} // namespace lackmus
