#pragma once

#include "core/commissioning/line_check.h"
#include "core/commissioning/line_loan.h"

namespace lackmus {

struct SampleRequest {
    Dialect dialect;
    int address = 1;
    modbus::Block block;
    Duration patience{};
    Duration linger{}; ///< It listens for this long in any case, since a second device may answer.
    Duration pace{};   ///< What the device needs after a request of somebody else's.
};

/// One read of a line check. It is not repeated, unless the server hangs up on it.
Task<Result<LineEvidence::Sample>> takeSample(Connection& connection, LineLoan& loan,
                                              SampleRequest request);

} // namespace lackmus
