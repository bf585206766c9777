#include "core/simulator/bench.h"

#include "core/calibration/verification.h"
#include <cmath>

namespace lackmus::sim {

Bath usualBath(const Plan& plan, int point, double celsius, int before)
{
    const Choice& choice = plan.choices.at(point);
    if (choice.typed)
        return {Bath::Kind::Buffer, *choice.typed, celsius};
    const bool ph = plan.buffers.quantity == &phQuantity();
    const double usual =
        (ph ? std::array{7.0, 4.0, 10.0} : std::array{258.0, 89.0, 258.0}).at((point + before) % 3);
    const QList<Buffer>& buffers = plan.buffers.buffers;
    const Buffer& buffer =
        choice.buffer ? buffers.at(*choice.buffer)
                      : *std::ranges::min_element(buffers, {}, [usual](const Buffer& candidate) {
                            return std::abs(candidate.nominal - usual);
                        });
    return {Bath::Kind::Buffer, buffer.roughValueAt(celsius), celsius};
}

Bench::Bench(Clock& clock, const DigiLine::Options& options)
    : m_line(clock)
    , m_sensor(m_line.add(std::make_unique<DigiLine>(clock, options)))
{
}

std::unique_ptr<Link> Bench::makeLink()
{
    auto adapter = std::make_unique<Adapter>(m_line, "Demo");
    adapter->setPlugged(m_plugged);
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
    const Plan& plan = sequence.plan();
    const auto* check = qobject_cast<const Verification*>(&sequence);
    if (sequence.phase() == Sequence::Phase::Immerse)
        immerse(m_sensor.electrode().rinse());
    else if (sequence.phase() == Sequence::Phase::Settling)
        immerse(usualBath(plan, sequence.pointIndex(), plan.temperature.value_or(m_celsius),
                          check != nullptr && check->isAsLeft() ? 2 : 0));
    else if (sequence.phase() == Sequence::Phase::Done)
        immerse(m_sensor.electrode().process());
}

} // namespace lackmus::sim
