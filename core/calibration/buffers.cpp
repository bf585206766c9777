#include "core/calibration/buffers.h"

#include "core/base/format.h"

#include <cmath>

namespace lackmus {
namespace {

// How far from the ideal an electrode may be and still have its buffer recognised.
constexpr double zeroTolerance = 1.0; // pH
constexpr double lowestSlope = 0.75;
constexpr double highestSlope = 1.10;
constexpr double repeatability = 0.1; // pH
constexpr double orpTolerance = 60;   // mV

/// Whether `seen` is some distance within `slack` of `distance`, times a usable slope.
bool fitsSlope(double seen, double distance, double slack)
{
    const double least = distance - slack;
    const double most = distance + slack;
    return seen >= least * (least > 0 ? lowestSlope : highestSlope)
           && seen <= most * (most > 0 ? highestSlope : lowestSlope);
}

} // namespace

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
    const bool hundredths = nearlyEqual(buffer.nominal, std::round(buffer.nominal * 100) / 100);
    return formatQuantity(buffer.nominal, electrode == Electrode::Ph && hundredths ? 2 : -1,
                          unit());
}

bool isPlausible(Electrode electrode, double value, const Signal& signal,
                 const std::optional<Anchor>& first)
{
    if (electrode == Electrode::Orp) {
        const double offset = first ? first->signal.millivolts - first->reference : 0;
        return std::abs(signal.millivolts - offset - value) <= orpTolerance;
    }
    const PhLine ideal;
    const double seen = ideal.ph(signal.millivolts, signal.celsius);
    if (!first)
        return fitsSlope(seen - ideal.zero, value - ideal.zero, zeroTolerance);
    const double seenFirst = ideal.ph(first->signal.millivolts, first->signal.celsius);
    return fitsSlope(seen - seenFirst, value - first->reference, repeatability);
}

QList<int> plausibleBuffers(const BufferSet& set, const Signal& signal,
                            const std::optional<Anchor>& first)
{
    QList<int> found;
    for (int index = 0; index < set.buffers.size(); ++index) {
        if (isPlausible(set.electrode, set.buffers[index].roughValueAt(signal.celsius), signal,
                        first))
            found << index;
    }
    return found;
}

} // namespace lackmus
