#pragma once

#include "core/base/clock.h"
#include "core/calibration/buffers.h"

#include "core/calibration/ph.h"
#include <random>

namespace lackmus::sim {

enum class Electrode { Ph, Orp, Conductivity, Resistivity };

/// What an electrode stands in.
struct Bath {
    enum class Kind { Process, Rinse, Buffer };

    Kind kind = Kind::Buffer;
    double value = 7; ///< In pH, mV or the unit of a cell, at its own temperature.
    double celsius = 25;

    bool operator==(const Bath&) const = default;
};

/// An electrode after Nernst or a conductivity cell, with hidden coefficients, a lag and noise.
class ElectrodeModel
{
public:
    struct Traits {
        PhLine line{7.12, 96.5};
        double orpOffset = 12; ///< What an ORP electrode gives too much, in mV.
        Duration lag = 1200ms;
        double noise = 0.04; ///< Standard deviation in mV.
        double wander = 0;   ///< A slow swing in mV that keeps it from settling.
        bool broken = false;
        double tailShare = 0; ///< This part of each step follows with `tailLag` in place of `lag`.
        Duration tailLag = 60s;
        double cell = 104; ///< The relative cell constant that a cell needs, in percent.
    };

    ElectrodeModel(Clock& clock, Electrode kind, unsigned seed);

    [[nodiscard]] Electrode kind() const { return m_kind; }
    [[nodiscard]] const Traits& traits() const { return m_traits; }
    void setTraits(const Traits& traits);
    /// Wears it by about half a year: less slope, a shifted zero point, more lag.
    void age();

    [[nodiscard]] const Bath& bath() const { return m_bath; }
    void immerse(const Bath& bath);
    [[nodiscard]] Bath process() const { return m_process; }
    /// It has stood in this process for a long time. The value swings by `swing` to either side.
    void install(double value, double swing, double celsius);
    [[nodiscard]] Bath rinse() const;

    /// What it gives at this moment.
    Signal measure();

private:
    [[nodiscard]] bool isCell() const { return m_kind >= Electrode::Conductivity; }
    [[nodiscard]] Signal target() const;
    void relax();

    Clock& m_clock;
    Electrode m_kind;
    Traits m_traits;
    Bath m_process;
    double m_swing;
    Bath m_bath;
    Signal m_signal;
    double m_tail; ///< The signal as it would be with `tailLag`.
    Instant m_updated;
    std::mt19937 m_random;
};

} // namespace lackmus::sim
