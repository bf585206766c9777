#include "core/simulator/hands.h"

namespace lackmus::sim {
namespace {

/// The standard that a technician would take for this point.
Bath usualBath(const ElectrodeModel& electrode, const Plan& plan, int point, double celsius)
{
    const Choice& choice = plan.choices.at(point);
    const QList<Buffer>& buffers = plan.buffers.buffers;
    const double process = electrode.process().value;
    if (plan.instrument || (buffers.isEmpty() && !choice.typed))
        return {Bath::Kind::Buffer, process, electrode.process().celsius};
    if (choice.typed)
        return {Bath::Kind::Buffer, *choice.typed, celsius};
    // After an adjustment by Lackmus, they go on with the one that is left.
    const int turn = (point + (plan.isAsLeft && !plan.isAtKeypad ? 2 : 0)) % 3;
    double usual = 2 * process * std::pow(10, turn == 1 ? 1 : 0);
    if (electrode.kind() == Electrode::Ph)
        usual = std::array{7.0, 4.0, 10.0}.at(turn);
    else if (electrode.kind() == Electrode::Orp)
        usual = std::array{258.0, 89.0, 258.0}.at(turn);
    const Buffer& buffer =
        choice.buffer ? buffers.at(*choice.buffer)
                      : *std::ranges::min_element(buffers, {}, [usual](const Buffer& candidate) {
                            return std::abs(candidate.nominal - usual);
                        });
    return {Bath::Kind::Buffer, buffer.roughValueAt(celsius), celsius};
}

} // namespace

void attend(Server& device, const Sequence& sequence, double celsius)
{
    using Phase = Sequence::Phase;
    const Plan& plan = sequence.plan();
    const Phase phase = sequence.phase();
    if (phase == Phase::Starting || phase == Phase::Done)
        device.setHold(phase == Phase::Starting);
    if (phase == Phase::Starting && plan.isAtKeypad && plan.isAsLeft)
        device.adjustAtKeypad();
    ElectrodeModel* electrode = device.probe();
    if (electrode == nullptr)
        return;
    if (phase == Phase::Immerse && !plan.instrument)
        electrode->immerse(electrode->rinse());
    else if (phase == Phase::Settling)
        electrode->immerse(
            usualBath(*electrode, plan, sequence.pointIndex(), plan.temperature.value_or(celsius)));
    else if (phase == Phase::Done)
        electrode->immerse(electrode->process());
}

void assist(Server& device, const Sequence& sequence, double celsius)
{
    QObject::connect(&sequence, &Sequence::phaseChanged, &device,
                     [&device, &sequence, celsius] { attend(device, sequence, celsius); });
}

} // namespace lackmus::sim
