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

std::unique_ptr<Driver> makeGenericDriver(KeyBinder& /*keys*/)
{
    return std::make_unique<GenericDriver>();
}

} // namespace lackmus
