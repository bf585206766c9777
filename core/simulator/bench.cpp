#include "core/simulator/bench.h"

#include "core/simulator/hands.h"

namespace lackmus::sim {

Bench::Bench(Clock& clock, const DigiLine::Options& options)
    : m_line(clock)
    , m_sensor(m_line.add(std::make_unique<DigiLine>(clock, options)))
{
}

std::unique_ptr<Link> Bench::makeLink()
{
    auto adapter = std::make_unique<Adapter>(m_line, "Demo");
    adapter->setPlugged(m_plugged);
    // While one is in use, another is only made to tell its name.
    if (m_adapter.isNull() || !m_adapter->isOpen())
        m_adapter = adapter.get();
    return adapter;
}

void Bench::setPlugged(bool plugged)
{
    m_plugged = plugged;
    if (!m_adapter.isNull())
        m_adapter->setPlugged(plugged);
}

void Bench::immerse(const Bath& bath)
{
    m_sensor.electrode().immerse(bath);
    emit changed();
}

void Bench::swapSensor()
{
    m_sensor.becomeNew();
    emit changed();
}

void Bench::setFollowing(bool following)
{
    m_following = following;
    emit changed();
}

void Bench::assist(Sequence& sequence)
{
    connect(&sequence, &Sequence::phaseChanged, this, [this, &sequence] { follow(sequence); });
}

void Bench::follow(const Sequence& sequence)
{
    if (!m_following)
        return;
    attend(m_sensor, sequence, m_celsius);
    emit changed();
}

} // namespace lackmus::sim
