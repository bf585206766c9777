#pragma once

#include "app/cli/command.h"
#include "core/device/bus_outputs.h"

/// The jobs of `service` that force an output. The session is open. Ctrl-C releases the output.
namespace lackmus::cli {

/// Stays until the output is released.
Task<Exit> forceOutput(Invocation call, OutputRole role, std::optional<Duration> length);
Task<Exit> testOutput(Invocation call, std::optional<double> tolerance);

} // namespace lackmus::cli
