#include "core/calibration/stability.h"

#include <cmath>

namespace lackmus {
namespace {

struct Extent {
    double lowest = 0;
    double highest = 0;

    [[nodiscard]] Extent with(double value) const
    {
        return {std::min(lowest, value), std::max(highest, value)};
    }
    [[nodiscard]] double width() const { return highest - lowest; }
};

} // namespace

void Stability::add(Duration time, Signal signal)
{
    if (!m_samples.isEmpty() && time - m_samples.last().time > longestGap)
        interrupt();
    m_samples.append({time, signal});
    if (time < blindTime)
        m_firstCounted = m_samples.size();

    Extent values{signal.value, signal.value};
    Extent celsius{signal.celsius, signal.celsius};
    Duration steady{};
    int count = 0;
    constexpr int fewestSamples = 3;
    for (qsizetype index = m_samples.size() - 1; index >= m_firstCounted; --index) {
        const Sample& sample = m_samples[index];
        celsius = celsius.with(sample.signal.celsius);
        if (values.with(sample.signal.value).width() > m_band || celsius.width() > temperatureBand)
            break;
        values = values.with(sample.signal.value);
        steady = time - sample.time;
        if (++count >= fewestSamples && steady >= m_stableFor)
            break;
    }
    m_centre = std::midpoint(values.lowest, values.highest);
    m_progress =
        std::min({toSeconds(steady) / toSeconds(m_stableFor), double(count) / fewestSamples, 1.0});
    if (isStable() && !m_firstRest)
        m_firstRest = signal.value;
}

void Stability::interrupt()
{
    m_firstCounted = m_samples.size();
    m_progress = 0;
}

std::optional<Duration> Stability::responseTime() const
{
    if (m_samples.isEmpty())
        return std::nullopt;
    const double final = m_samples.last().signal.value;
    const double step = std::abs(final - m_samples.first().signal.value);
    if (step < m_smallestResponse
        || std::abs(final - m_firstRest.value_or(final)) >= m_smallestResponse)
        return std::nullopt;
    Duration arrived{};
    for (qsizetype index = m_samples.size() - 1;
         std::abs(m_samples[index].signal.value - final) <= step / 10; --index)
        arrived = m_samples[index].time;
    return arrived;
}

} // namespace lackmus
