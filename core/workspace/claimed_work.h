#pragma once

#include "core/base/async.h"
#include "core/device/claim.h"
#include <QScopeGuard>

namespace lackmus {

/// Gives up the claim as soon as the work ends, however it ends.
template <typename T>
Task<T> whileHolding(Claim claim, Task<T> work)
{
    const auto ending = qScopeGuard([&claim] { claim.release(); });
    co_return co_await work;
}

/// For work that is refused before it begins.
template <typename T>
Task<T> atOnce(T result)
{
    co_return result;
}

} // namespace lackmus
