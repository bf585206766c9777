#include "core/diagnostics/counters.h"

namespace lackmus {

bool canUpdateCounters(const Device& device)
{
    const auto* update = abilityOf<CounterUpdate>(device);
    return update != nullptr && device.has(update->command);
}

Task<Result<>> updateCounters(Device& device, Claim claim)
{
    if (!canUpdateCounters(device))
        co_return fail(notOfferedError());
    const QString key = abilityOf<CounterUpdate>(device)->command.name();
    co_return co_await device.trigger(claim, key, 1);
}

} // namespace lackmus
