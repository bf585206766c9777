#pragma once

#include "core/base/clock.h"
#include "core/calibration/buffers.h"

namespace lackmus {

/// Judges whether an electrode has settled: its signal has stayed within a band for a while.
class Stability
{
public:
    struct Sample {
        Duration time{}; ///< Since immersion.
        Signal signal;
    };

    /// The sensor's filter shows the previous solution for a moment, and that looks steady.
    static constexpr Duration blindTime = 1s;
    /// Nobody knows what the signal did in a longer gap between samples.
    static constexpr Duration longestGap = 3s;
    static constexpr double temperatureBand = 0.5;

    Stability() = default;
    Stability(const Quantity& quantity, Duration stableFor)
        : m_band(quantity.steadyBand)
        , m_smallestResponse(quantity.smallestResponse)
        , m_stableFor(stableFor)
    {
    }

    void add(Duration time, Signal signal);
    /// The signal was missing. What came before no longer counts as steady.
    void interrupt();

    [[nodiscard]] const QList<Sample>& samples() const { return m_samples; }
    /// From 0 to 1.
    [[nodiscard]] double progress() const { return m_progress; }
    [[nodiscard]] bool isStable() const { return m_progress >= 1; }
    /// The lower and upper edge of the band around the latest samples.
    [[nodiscard]] std::pair<double, double> band() const
    {
        return {m_centre - m_band / 2, m_centre + m_band / 2};
    }
    /// The time to nine tenths of the step. Nothing if the step was too small to tell, or if the
    /// electrode was moved after it had come to rest.
    [[nodiscard]] std::optional<Duration> responseTime() const;

private:
    double m_band = 0;
    double m_smallestResponse = 0;
    Duration m_stableFor{};
    QList<Sample> m_samples;
    qsizetype m_firstCounted = 0;
    double m_progress = 0;
    double m_centre = 0;
    std::optional<double> m_firstRest; ///< The signal when it first was stable.
};

} // namespace lackmus
