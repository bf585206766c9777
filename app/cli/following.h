#pragma once

#include "app/cli/command.h"
#include "core/device/command.h"

namespace lackmus::cli {

/// Runs a command on the plant, tells its progress and its end, and stops following it on Ctrl-C.
Task<Exit> follow(Invocation call, PlantOrder order, Consent consent);
/// Prints how a job has ended, and gives the exit status for that.
Exit tellEnd(const Invocation& call, const Result<QString>& end);

} // namespace lackmus::cli
