#pragma once

#include "core/commissioning/line_loan.h"

namespace lackmus {

/// How long a gateway that says nothing for a missing device is busy with it. Requests in that time
/// queue up or get lost. It is 0 for a serial device server, which only passes bytes on.
///
/// The device at `live` is asked until it answers, which also lets a queue run empty, and once more
/// straight after a request to `empty`.
Task<Result<Duration>> measureBusyTime(const Clock& clock, LineLoan& loan, Dialect dialect,
                                       int live, std::optional<int> empty);

} // namespace lackmus
