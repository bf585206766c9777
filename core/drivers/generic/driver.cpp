#include "core/drivers/generic/driver.h"

namespace lackmus {

Status GenericDriver::status(const Device& device) const
{
    ChannelStatus channel = raisedAmong(device, overallParameters(device));
    std::ranges::stable_sort(channel.active, std::greater(), &Message::health);
    // A profile without flags has nothing to say.
    channel.known = channel.known && !device.readings().present().alarms().isEmpty();
    return {.health = channel.health(), .channels = {channel}};
}

Parameters GenericDriver::overallParameters(const Device& device) const
{
    Parameters flags = device.readings().present().alarms();
    flags.removeIf([](const Parameter* parameter) { return parameter->isForcingSwitch(); });
    return flags;
}

Parameters GenericDriver::channelsOf(const Device& device) const
{
    QStringList keys = QStringList{device.profile().calibration.value} + device.profile().valueKeys;
    keys.removeDuplicates();
    Parameters values = device.parameters(keys);
    values.removeIf([](const Parameter* value) {
        return value->type > Type::Float || value->type == Type::Bool || value->type == Type::Bits
               || !value->texts.isEmpty();
    });
    return values;
}

ProcessKeys GenericDriver::processOf(const Device& device) const
{
    const CalibrationKeys& keys = device.profile().calibration;
    return {.doses = !keys.outputs.isEmpty() || !keys.holds.isEmpty(),
            .outputs = device.parameters(keys.outputs),
            .holds = device.parameters(keys.holds)};
}

bool GenericDriver::hasBareCoefficients(const Device& device) const
{
    const CalibrationKeys& keys = device.profile().calibration;
    return !device.parameters({keys.zero, keys.slope, keys.cell}).isEmpty();
}

Parameters GenericDriver::settingsOf(const Device& device) const
{
    QStringList keys;
    for (const Parameter* value : channelsOf(device))
        keys << value->unitFrom;
    keys.removeDuplicates();
    return device.parameters(keys);
}

Binding GenericDriver::bind(const Device& device, const Parameter& value) const
{
    const Profile& profile = device.profile();
    const CalibrationKeys& keys = profile.calibration;
    // A history must not pass to another value when the profile gets a block.
    Binding binding{.value = &value, .isMain = value.key == profile.valueKeys.first()};
    if (value.key != keys.value)
        return binding;
    binding.probe = binding.compensatesWith = profile.find(keys.temperature);
    binding.formula = keys.formula;

    binding.notice = profile.afterWrite.get();
    for (const auto& [field, key] : {std::pair(&Coefficients::zero, keys.zero),
                                     {&Coefficients::slope, keys.slope},
                                     {&Coefficients::cell, keys.cell}}) {
        if (const Parameter* parameter = profile.find(key))
            binding.coefficients.append({field, parameter, parameter->unit});
    }
    return binding;
}

std::unique_ptr<Driver> makeGenericDriver(KeyBinder& /*keys*/)
{
    return std::make_unique<GenericDriver>();
}

} // namespace lackmus
