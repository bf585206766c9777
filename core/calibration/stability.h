#pragma once

#include "core/base/clock.h"
#include "core/calibration/buffers.h"
#include "core/calibration/drift.h"

#include <QPointF>

namespace lackmus {

/// Judges whether an electrode has settled: its signal has stayed within a band for a while, and
/// little drift is left: perhaps no more than the band's width, and surely no more than twice that.
class Stability
{
public:
    struct Sample {
        Duration time{}; ///< Since immersion.
        Signal signal;
        std::optional<double> reading;
    };

    /// The sensor's filter shows the previous solution for a moment, and that looks steady.
    static constexpr Duration blindTime = 1s;
    /// Nobody knows what the signal did in a longer gap between samples.
    static constexpr Duration longestGap = 3s;
    static constexpr double temperatureBand = 0.5;
    /// In widths of the band. A pH electrode's 0.02 pH are a little less than two.
    static constexpr double mostDrift = 1.95;

    Stability() = default;
    /// With a `readingBand`, the device's own reading must stay within that too. A band that is a
    /// share of the signal is no narrower than `leastBand`.
    Stability(const Quantity& quantity, Duration stableFor, double readingBand = qInf(),
              double leastBand = 0)
        : m_quantity(&quantity)
        , m_leastBand(leastBand)
        , m_band(quantity.steadyBand)
        , m_smallestResponse(quantity.smallestResponse)
        , m_readingBand(readingBand)
        , m_stableFor(stableFor)
    {
    }

    void add(Duration time, Signal signal, std::optional<double> reading = {});
    /// From the next sample on, the band is enough.
    void acceptDrift() { m_acceptsDrift = true; }
    [[nodiscard]] bool acceptsDrift() const { return m_acceptsDrift; }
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
    /// How far the signal may be from its final value. No stored value is corrected by it.
    [[nodiscard]] double driftLeft() const { return m_drift.most; }
    /// The standard deviation of the steady samples.
    [[nodiscard]] double scatter() const;
    /// Until it is stable. Nothing unless the signal clearly comes to rest.
    [[nodiscard]] std::optional<Duration> timeLeft() const;
    /// The time to nine tenths of the step. Nothing if the step was too small to tell, or if the
    /// electrode was moved after it had come to rest.
    [[nodiscard]] std::optional<Duration> responseTime() const;

private:
    void judgeDrift();
    /// How many times too large the drift is.
    [[nodiscard]] double excessDrift() const;
    /// From 0 to 1: how much of the time has passed in which a hidden tail may still show.
    [[nodiscard]] double shareWatched() const;

    const Quantity* m_quantity = &phQuantity();
    double m_leastBand = 0;
    double m_band = 0; ///< These two at the latest sample.
    double m_smallestResponse = 0;
    double m_readingBand = qInf();
    Duration m_stableFor{};
    QList<Sample> m_samples;
    qsizetype m_firstCounted = 0;
    double m_progress = 0;
    double m_centre = 0;
    qsizetype m_steadyCount = 0;
    Duration m_movedAt{}; ///< When the signal last set out for another value.
    Drift m_drift;
    bool m_acceptsDrift = false;
    std::optional<double> m_firstRest; ///< The signal when it first was stable.
};

/// Splits a curve of seconds and signal where samples are missing, so that no line claims what
/// nobody has measured. The curve may have been thinned out.
QList<QList<QPointF>> unbrokenPartsOf(const QList<QPointF>& curve);

} // namespace lackmus
