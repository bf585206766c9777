#include "core/drivers/liquiline/inputs.h"

namespace lackmus::liquiline {

AnalogInputs::AnalogInputs(KeyBinder& keys)
    : Sensors(keys)
{
    constexpr int inputs = 16;
    for (int input = 1; input <= inputs; ++input)
        m_inputs << keys.number(QString("ai%1").arg(input));
}

const Quantity* AnalogInputs::quantityOf(const Device& device, const Channel& channel) const
{
    // Which inputs are assigned is not known before they are read.
    const Quantity* quantity = ByReadings::quantityOf(device, channel);
    return quantity != nullptr ? quantity : &quantityOfReading({});
}

Parameters AnalogInputs::channelsOf(const Device& device) const
{
    Parameters assigned = device.present(m_inputs);
    assigned.removeIf([&device](const Parameter* input) {
        const Reading reading = device.reading(*input);
        return reading.quality == Quality::Unassigned || !reading.time.isValid();
    });
    return assigned;
}

} // namespace lackmus::liquiline
