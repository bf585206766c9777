#include "core/calibration/buffers.h"

#include "core/base/format.h"

#include <cmath>

namespace lackmus {

std::optional<double> Buffer::valueAt(double celsius) const
{
    const auto above = table.lower_bound(celsius);
    if (above == table.end() || std::isnan(celsius))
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

BufferSet BufferSet::inUnitOf(const Quantity& other) const
{
    BufferSet set = *this;
    set.quantity = &other;
    const double factor = other.perBaseUnit / quantity->perBaseUnit;
    for (Buffer& buffer : set.buffers) {
        buffer.nominal = convertedBy(factor, buffer.nominal);
        for (auto& [celsius, value] : buffer.table)
            value *= factor;
    }
    return set;
}

std::optional<double> BufferSet::valueFor(const Buffer& buffer, const Signal& signal) const
{
    if (quantity->isCompensated && !signal.compensation)
        return buffer.valueAt(usualTemperature);
    const std::optional<double> own = buffer.valueAt(signal.celsius);
    if (!own || !signal.compensation || std::abs(*signal.compensation - 1) < 0.005)
        return own;
    // The device compensates for the process, whose coefficient is not quite the standard's. Any
    // larger difference is an error of the device, which the reference must not follow.
    const double compensated = *own * *signal.compensation;
    for (const double celsius : {20.0, 25.0}) {
        const double leeway = 0.01 + 0.0075 * std::abs(signal.celsius - celsius);
        if (std::abs(compensated / buffer.roughValueAt(celsius) - 1) <= leeway)
            return compensated;
    }
    return buffer.valueAt(usualTemperature);
}

QList<int> plausibleBuffers(const BufferSet& set, const Signal& signal,
                            const std::optional<Anchor>& first)
{
    QList<int> found;
    for (int index = 0; index < set.buffers.size(); ++index) {
        const Buffer& buffer = set.buffers[index];
        const double value =
            set.valueFor(buffer, signal)
                .value_or(buffer.roughValueAt(signal.celsius) * signal.compensation.value_or(1));
        if (set.quantity->isPlausible(value, signal, first))
            found << index;
    }
    return found;
}

} // namespace lackmus
