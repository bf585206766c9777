#include "core/calibration/procedure.h"

namespace lackmus {

const Quantity* quantityOf(const Device& device, const Channel& channel)
{
    const auto* adjustable = abilityOf<Adjustable>(device);
    return adjustable != nullptr ? adjustable->quantityOf(device, channel) : nullptr;
}

bool isCheckable(const Device& device)
{
    return abilityOf<Adjustable>(device) != nullptr
           && (!hasLogbook(device) || quantityOf(device) != nullptr);
}

Parameters channelsOf(const Device& device)
{
    const auto* adjustable = abilityOf<Adjustable>(device);
    return adjustable != nullptr ? adjustable->channelsOf(device) : Parameters();
}

ProcessKeys processOf(const Device& device)
{
    const auto* adjustable = abilityOf<Adjustable>(device);
    return adjustable != nullptr ? adjustable->processOf(device) : ProcessKeys();
}

Task<Result<SensorState>> readSensorState(Device& device, Channel channel)
{
    const auto* adjustable = abilityOf<Adjustable>(device);
    if (adjustable == nullptr)
        co_return fail(nothingToCalibrate());
    const ReadOnlyProcedure reading(device, *adjustable, std::move(channel));
    co_return co_await reading.procedure->inspect();
}

} // namespace lackmus
