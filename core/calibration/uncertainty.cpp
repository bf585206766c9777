#include "core/calibration/uncertainty.h"

#include <cmath>
#include <numbers>

namespace lackmus {
namespace {

/// The standard uncertainty of something that is only known to lie within ±limit.
double withinLimit(double limit)
{
    return limit / std::numbers::sqrt3;
}

std::optional<UncertainAnchor> anchorOf(const Point& point)
{
    const Reference& reference = point.reference;
    if (!reference.bottle || !reference.bottle->uncertainty)
        return std::nullopt;
    return UncertainAnchor{
        .reference = {reference.value,
                      std::hypot(*reference.bottle->uncertainty / coverageFactor,
                                 reference.perKelvin * withinLimit(temperatureLimit))},
        .signal = {point.signal.value, std::hypot(point.scatter, withinLimit(point.driftLeft))}};
}

double ofResolution(const Quantity& quantity, double near)
{
    return withinLimit(quantity.widthAt(quantity.resolution, near) / 2);
}

} // namespace

Estimate valueOnLine(const UncertainAnchor& first, const UncertainAnchor& second,
                     const Estimate& signal)
{
    const double signalSpan = second.signal.value - first.signal.value;
    const double share = (signal.value - first.signal.value) / signalSpan;
    const double perSignal = (second.reference.value - first.reference.value) / signalSpan;
    const auto ofAnchor = [perSignal](const UncertainAnchor& anchor) {
        return std::hypot(anchor.reference.uncertainty, perSignal * anchor.signal.uncertainty);
    };
    return {std::lerp(first.reference.value, second.reference.value, share),
            std::hypot((1 - share) * ofAnchor(first), share * ofAnchor(second),
                       perSignal * signal.uncertainty)};
}

std::optional<double> uncertaintyOfDeviation(const Quantity& quantity,
                                             const Coefficients& coefficients, const Point& point)
{
    const std::optional<UncertainAnchor> anchor = anchorOf(point);
    const double gradient = quantity.gradient(coefficients, point.signal.celsius);
    if (!anchor || gradient == 0)
        return std::nullopt;
    return coverageFactor
           * std::hypot(anchor->reference.uncertainty, anchor->signal.uncertainty / gradient,
                        ofResolution(quantity, point.reference.value));
}

std::optional<double> uncertaintyOfReading(const Quantity& quantity,
                                           const Coefficients& coefficients,
                                           const QList<Point>& points, double value)
{
    if (points.size() == 1 && nearlyEqual(value, points.first().reference.value)) {
        // The reading has its own scatter, on top of that of the captured signal.
        Point both = points.first();
        both.scatter *= std::numbers::sqrt2;
        return uncertaintyOfDeviation(quantity, coefficients, both);
    }
    const std::optional<UncertainAnchor> first = anchorOf(points.value(0));
    const std::optional<UncertainAnchor> second = anchorOf(points.value(1));
    if (!first || !second)
        return std::nullopt;
    const double share =
        (value - first->reference.value) / (second->reference.value - first->reference.value);
    const Estimate signal{std::lerp(first->signal.value, second->signal.value, share),
                          std::max(points[0].scatter, points[1].scatter)};
    return coverageFactor
           * std::hypot(valueOnLine(*first, *second, signal).uncertainty,
                        ofResolution(quantity, value));
}

} // namespace lackmus
