#include "core/calibration/measure.h"

#include "core/base/format.h"

#include <cmath>

namespace lackmus {

QString formatMeasure(const Measure& measure, Language in)
{
    if (!measure.value)
        return "–";
    const bool coarse =
        measure.unit == u"mV" || measure.unit == u"%" || measure.unit.startsWith(u'°');
    return formatQuantity(*measure.value, coarse ? 1 : 2, printable(measure.unit), in);
}

bool nearlyEqual(std::optional<double> one, std::optional<double> other, double tolerance)
{
    if (!one || !other)
        return one == other;
    return std::abs(*one - *other) <= tolerance * std::max(1.0, std::abs(*one));
}

} // namespace lackmus
