#pragma once

#include "core/device/device.h"

namespace lackmus {

/// The ability of a driver whose devices update their communication counters only when told to.
struct CounterUpdate {
    WholeKey command;
};

bool canUpdateCounters(const Device& device);
Task<Result<>> updateCounters(Device& device, Claim claim);

} // namespace lackmus
