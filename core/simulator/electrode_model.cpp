#include "core/simulator/electrode_model.h"

#include <cmath>

namespace lackmus::sim {

ElectrodeModel::ElectrodeModel(Clock& clock, Electrode kind, unsigned seed)
    : m_clock(clock)
    , m_kind(kind)
    , m_process{Bath::Kind::Process, kind == Electrode::Ph ? 8.3 : 650, 27}
    , m_swing(kind == Electrode::Ph ? 0.08 : 6)
    , m_bath(m_process)
    , m_signal(target())
    , m_tail(m_signal.value)
    , m_updated(clock.now())
    , m_random(seed)
{
}

void ElectrodeModel::install(double value, double swing, double celsius)
{
    m_bath = m_process = {Bath::Kind::Process, value, celsius};
    m_swing = swing;
    m_signal = target();
    m_tail = m_signal.value;
}

Bath ElectrodeModel::rinse() const
{
    if (isCell())
        return {Bath::Kind::Rinse, m_process.value / 10, 24};
    return {Bath::Kind::Rinse, m_kind == Electrode::Ph ? 5.8 : 400, 24};
}

void ElectrodeModel::setTraits(const Traits& traits)
{
    relax();
    m_traits = traits;
}

void ElectrodeModel::age()
{
    relax();
    m_traits.line.zero += 0.2;
    m_traits.line.slope = std::max(m_traits.line.slope - 8, 20.0);
    m_traits.orpOffset += 40;
    m_traits.cell += 6;
    m_traits.lag += 1s;
}

void ElectrodeModel::immerse(const Bath& bath)
{
    relax();
    m_bath = bath;
}

Signal ElectrodeModel::target() const
{
    const bool ph = m_kind == Electrode::Ph;
    double value = m_bath.value;
    if (m_bath.kind == Bath::Kind::Process)
        value += m_swing * std::sin(toSeconds(m_clock.now()) / 15);
    if (isCell()) {
        const double share = m_traits.cell / 100;
        return {m_kind == Electrode::Conductivity ? value / share : value * share, m_bath.celsius};
    }
    return {ph ? m_traits.line.millivolts(value, m_bath.celsius) : value + m_traits.orpOffset,
            m_bath.celsius};
}

void ElectrodeModel::relax()
{
    const Instant now = m_clock.now();
    const double left =
        std::exp(-toSeconds(now - m_updated) / toSeconds(std::max(m_traits.lag, 1us)));
    const Signal goal = target();
    m_signal = {std::lerp(goal.value, m_signal.value, left),
                std::lerp(goal.celsius, m_signal.celsius, left)};
    m_tail = std::lerp(
        goal.value, m_tail,
        std::exp(-toSeconds(now - m_updated) / toSeconds(std::max(m_traits.tailLag, 1us))));
    m_updated = now;
}

Signal ElectrodeModel::measure()
{
    relax();
    std::normal_distribution<double> gauss;
    const double wander = m_traits.wander * std::sin(toSeconds(m_clock.now()) / 2);
    const double calm = std::lerp(m_signal.value, m_tail, m_traits.tailShare);
    // For a cell, each mV of unrest stands for half a percent.
    const double scale = isCell() ? calm / 200 : 1;
    return {calm + scale * wander + scale * m_traits.noise * gauss(m_random),
            std::round(m_signal.celsius * 100) / 100};
}

} // namespace lackmus::sim
