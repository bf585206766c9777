#include "core/calibration/buffers.h"

#include "core/base/format.h"

#include <cmath>

namespace lackmus {

std::optional<double> Buffer::valueAt(double celsius) const
{
    const auto above = table.lower_bound(celsius);
    if (above == table.end())
        return std::nullopt;
    if (above->first == celsius)
        return above->second;
    if (above == table.begin())
        return std::nullopt;
    const auto below = std::prev(above);
    return std::lerp(below->second, above->second,
                     (celsius - below->first) / (above->first - below->first));
}

double Buffer::roughValueAt(double celsius) const
{
    return valueAt(std::clamp(celsius, table.begin()->first, table.rbegin()->first))
        .value_or(nominal);
}

QString BufferSet::nameOf(const Buffer& buffer) const
{
    const double steps = std::pow(10.0, quantity->nominalDecimals);
    const bool round = nearlyEqual(buffer.nominal, std::round(buffer.nominal * steps) / steps);
    return formatQuantity(buffer.nominal, round ? quantity->nominalDecimals : -1, unit());
}

QList<int> plausibleBuffers(const BufferSet& set, const Signal& signal,
                            const std::optional<Anchor>& first)
{
    QList<int> found;
    for (int index = 0; index < set.buffers.size(); ++index) {
        if (set.quantity->isPlausible(set.buffers[index].roughValueAt(signal.celsius), signal,
                                      first))
            found << index;
    }
    return found;
}

} // namespace lackmus
