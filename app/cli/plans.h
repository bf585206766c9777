#pragma once

#include "app/cli/command.h"
#include "core/calibration/plan.h"

namespace lackmus::cli {

/// What `calibrate`, `verify` and `grab` share.

QList<QCommandLineOption> bufferOptions();
QList<QCommandLineOption> settlingOptions();
QCommandLineOption patienceOption();
QCommandLineOption temperatureOption();
QList<QCommandLineOption> limitOptions();

/// From those of the options above that the command has. It lacks the method, and the buffer set
/// where none is named.
Result<Plan> planFrom(const Invocation& call);
/// Opens the device, and gives the plan its usual buffer set and the record its notes.
Task<Result<Plan>> openFor(Invocation call, Plan plan);
/// Runs the adjustment, and with `asLeft` a check in that standard after it.
Task<Exit> adjust(Invocation call, Plan plan, std::optional<double> asLeft = {},
                  std::function<Result<>()> afterwards = {});

} // namespace lackmus::cli
