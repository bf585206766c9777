#pragma once

#include "app/cli/command.h"
#include "core/calibration/plan.h"

/// Calibrations and checks of the one device that is open, from the first question to the record.
namespace lackmus::cli {

/// Saves what the user has asked for, once the record is on the disk.
using Afterwards = std::function<Task<Result<>>()>;

/// With `asLeft`, a check in that standard follows.
Task<Exit> runAdjustment(Invocation call, Plan plan, std::optional<double> asLeft,
                         Afterwards afterwards);
/// With `isAtKeypad` in the plan, it then waits for the user and checks again.
Task<Exit> runCheck(Invocation call, Plan plan, Afterwards afterwards);

} // namespace lackmus::cli
