#include "core/calibration/misses.h"

namespace lackmus {

bool isSameStandard(const QString& unit, double one, double other)
{
    // In steps of the resolution. So pH 6.86 stands for 7.00.
    constexpr double closest = 20;
    const Quantity* quantity = quantityWithUnit(unit);
    return std::abs(one - other) <= (quantity != nullptr && !quantity->isRelative
                                         ? closest * quantity->resolution
                                         : 0.2 * std::abs(one));
}

Misses notCoveredBy(Misses open, const Tolerance& tolerance, const QList<Point>& readings)
{
    open.removeIf([&](const Miss& miss) {
        return miss.unit != tolerance.unit
               || std::ranges::any_of(readings, [&miss](const Point& point) {
                      return point.reading
                             && isSameStandard(miss.unit, miss.reference, point.reference.value);
                  });
    });
    return open;
}

Misses afterReading(Misses open, const Tolerance& tolerance, const QList<Point>& readings)
{
    open = notCoveredBy(std::move(open), tolerance, readings);
    for (const Point& point : readings) {
        if (tolerance.judge(point) == Conformity::Failed)
            open.append({tolerance.unit, point.reference.value, point.deviation().value_or(0)});
    }
    return open;
}

Misses afterAdjusting(Misses open, const Tolerance& tolerance, const QList<Point>& asFound,
                      bool isZeroPoint)
{
    if (!isZeroPoint)
        return {};
    const Point at = asFound.value(0);
    for (Miss& miss : open)
        miss.deviation -= at.deviation().value_or(0);
    open.removeIf([&](const Miss& miss) {
        const Point now{.reference = {miss.reference}, .reading = miss.reference + miss.deviation};
        return miss.unit != tolerance.unit
               || isSameStandard(miss.unit, miss.reference, at.reference.value)
               || tolerance.judge(now) == Conformity::Passed;
    });
    return open;
}

} // namespace lackmus
