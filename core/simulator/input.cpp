#include "core/simulator/input.h"

namespace lackmus::sim {
namespace {

double warmthFactor(double celsius, double percentPerKelvin)
{
    return std::max(1 + percentPerKelvin / 100 * (celsius - 25), 0.01);
}

} // namespace

Input::Input(Clock& clock, Server& device, const Setup& setup)
    : m_device(device)
    , m_keys(setup.keys)
    , m_electrode(clock, setup.kind, 1)
    , m_shown(setup.usual)
{
    readCoefficients();
    const ElectrodeModel::Traits& truth = m_electrode.traits();
    const double factor = truth.cell / m_cell * warmthFactor(setup.celsius, setup.percentPerKelvin);
    double value =
        setup.kind == Electrode::Conductivity ? setup.usual * factor : setup.usual / factor;
    if (setup.kind == Electrode::Ph)
        value = truth.line.ph(m_line.millivolts(setup.usual, setup.celsius), setup.celsius);
    else if (setup.kind == Electrode::Orp)
        value = setup.usual + m_line.zero - truth.orpOffset;
    m_electrode.install(value, 0.008 * value, setup.celsius);
}

void Input::readCoefficients()
{
    if (m_manners.ignoresCoefficients)
        return;
    const auto held = [this](const QString& key, double own) {
        return key.isEmpty() ? own : m_device.number(key);
    };
    m_line = {held(m_keys.zero, m_line.zero), std::max(held(m_keys.slope, m_line.slope), 1.0)};
    m_alkalineSlope = std::max(held(m_keys.alkalineSlope, m_line.slope), 1.0);
    m_cell = std::max(held(m_keys.cell, m_cell), 1.0);
}

double Input::uncompensated(const Signal& signal) const
{
    if (m_electrode.kind() == Electrode::Conductivity)
        return signal.value * m_cell / 100;
    return m_electrode.kind() == Electrode::Resistivity ? signal.value * 100 / m_cell
                                                        : signal.value;
}

double Input::show(const Signal& signal, bool isOnHold, double percentPerKelvin)
{
    readCoefficients();
    if (isOnHold && m_manners.freezesOnHold)
        return m_shown;
    switch (m_electrode.kind()) {
    case Electrode::Ph:
        m_shown = PhLine{m_line.zero, signal.value < 0 ? m_alkalineSlope : m_line.slope}.ph(
            signal.value, signal.celsius);
        break;
    case Electrode::Orp:
        m_shown = signal.value - m_line.zero;
        break;
    case Electrode::Conductivity:
        m_shown = uncompensated(signal) / warmthFactor(signal.celsius, percentPerKelvin);
        break;
    case Electrode::Resistivity:
        m_shown = uncompensated(signal) * warmthFactor(signal.celsius, percentPerKelvin);
        break;
    }
    return m_shown;
}

void Input::adjustAtKeypad()
{
    const ElectrodeModel::Traits& truth = m_electrode.traits();
    m_line = truth.line;
    if (m_electrode.kind() == Electrode::Orp)
        m_line.zero = truth.orpOffset;
    for (const auto& [key, value] : {std::pair(m_keys.zero, m_line.zero),
                                     {m_keys.slope, m_line.slope},
                                     {m_keys.alkalineSlope, m_line.slope},
                                     {m_keys.cell, truth.cell}}) {
        if (!key.isEmpty())
            m_device.set(key, value);
    }
}

} // namespace lackmus::sim
