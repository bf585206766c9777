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
    return nameOfStandard(*quantity, buffer.nominal);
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
