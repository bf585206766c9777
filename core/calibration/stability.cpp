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

void Stability::add(Duration time, Signal signal, std::optional<double> reading)
{
    if (!m_samples.isEmpty() && time - m_samples.last().time > longestGap)
        interrupt();
    m_samples.append({.time = time, .signal = signal, .reading = reading});
    if (m_quantity->isRelative) {
        m_band = std::max(
            {m_quantity->widthAt(m_quantity->steadyBand, signal.value), m_leastBand, 1e-9});
        m_smallestResponse = m_band * m_quantity->smallestResponse / m_quantity->steadyBand;
    }
    if (time < blindTime)
        m_firstCounted = m_samples.size();

    Extent values{signal.value, signal.value};
    Extent celsius{signal.celsius, signal.celsius};
    Extent readings{reading.value_or(0), reading.value_or(0)};
    Duration steady{};
    int count = 0;
    constexpr int fewestSamples = 3;
    for (qsizetype index = m_samples.size() - 1; index >= m_firstCounted; --index) {
        const Sample& sample = m_samples[index];
        celsius = celsius.with(sample.signal.celsius);
        readings = readings.with(sample.reading.value_or(0));
        if (values.with(sample.signal.value).width() > m_band || celsius.width() > temperatureBand
            || readings.width() > m_readingBand)
            break;
        values = values.with(sample.signal.value);
        steady = time - sample.time;
        if (++count >= fewestSamples && steady >= m_stableFor)
            break;
    }
    m_centre = std::midpoint(values.lowest, values.highest);
    m_progress =
        std::min({toSeconds(steady) / toSeconds(m_stableFor), double(count) / fewestSamples, 1.0});
    m_steadyCount = count;
    judgeDrift();
    if (!m_acceptsDrift)
        m_progress *= shareWatched() / std::max(excessDrift(), 1.0);
    if (isStable() && !m_firstRest)
        m_firstRest = signal.value;
}

void Stability::judgeDrift()
{
    const auto stepTo = [this](qsizetype index) {
        return index < 1
                   ? 0
                   : std::abs(m_samples[index].signal.value - m_samples[index - 1].signal.value);
    };
    const Duration now = m_samples.last().time;
    // An approach only ever slows down.
    if (stepTo(m_samples.size() - 1) > 2 * stepTo(m_samples.size() - 2) + m_band)
        m_movedAt = now;

    // The first part is left out: it is the quick response, which tells nothing of the tail.
    const Duration from =
        std::max(m_movedAt, std::min(m_movedAt + (now - m_movedAt) / 10, now - m_stableFor));
    QList<QPointF> recent;
    for (qsizetype index = m_firstCounted; index < m_samples.size(); ++index) {
        if (m_samples[index].time >= from)
            recent.append({toSeconds(m_samples[index].time), m_samples[index].signal.value});
    }
    constexpr Duration usualTail = 120s;
    m_drift = estimateDrift(recent, toSeconds(std::max(usualTail, now - m_movedAt)), m_band);
}

double Stability::excessDrift() const
{
    return std::max(m_drift.least, m_drift.most / mostDrift) / m_band;
}

double Stability::shareWatched() const
{
    if (m_drift.withHiddenTail <= mostDrift * m_band)
        return 1;
    // A good electrode may be kept waiting for a quarter more than it needs, and the steady time.
    const double watched = toSeconds(m_samples.last().time - m_movedAt);
    const double allowed =
        1.22 * (watched - m_drift.withinBandFor) + toSeconds(m_stableFor - 400ms);
    return allowed > watched ? watched / allowed : 1;
}

double Stability::scatter() const
{
    // Differences between neighbours leave the drift out.
    double squares = 0;
    for (qsizetype index = m_samples.size() - m_steadyCount + 1; index < m_samples.size(); ++index)
        squares += std::pow(m_samples[index].signal.value - m_samples[index - 1].signal.value, 2);
    return m_steadyCount > 1 ? std::sqrt(squares / 2 / double(m_steadyCount - 1)) : 0;
}

std::optional<Duration> Stability::timeLeft() const
{
    if (!m_drift.timeConstant)
        return std::nullopt;
    const double constant = *m_drift.timeConstant;
    const double steady = toSeconds(m_stableFor);
    // Either the drift has to fall far enough, or the band has to hold for the steady time.
    const double decay = constant * std::log(excessDrift());
    const double inBand = constant * std::log(m_drift.least / m_band) + steady
                          + constant * std::log1p(-std::exp(-steady / constant));
    return fromSeconds(std::max({decay, inBand, 0.0}));
}

void Stability::interrupt()
{
    m_firstCounted = m_samples.size();
    m_progress = 0;
    m_steadyCount = 0;
    m_drift = {};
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

QList<QList<QPointF>> unbrokenPartsOf(const QList<QPointF>& curve)
{
    if (curve.isEmpty())
        return {};
    const double usualStep = (curve.last().x() - curve.first().x()) / double(curve.size());
    const double longestStep = usualStep + toSeconds(Stability::longestGap);
    QList<QList<QPointF>> parts;
    for (const QPointF& sample : curve) {
        if (parts.isEmpty() || sample.x() - parts.last().last().x() > longestStep)
            parts.emplace_back();
        parts.last() << sample;
    }
    return parts;
}

} // namespace lackmus
