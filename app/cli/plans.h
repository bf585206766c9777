#pragma once

#include "app/cli/command.h"
#include "core/workspace/open_device.h"

namespace lackmus::cli {

/// What `calibrate`, `verify` and `grab` share.

QList<QCommandLineOption> bufferOptions();
QList<QCommandLineOption> settlingOptions();
QCommandLineOption patienceOption();
QCommandLineOption temperatureOption();
QList<QCommandLineOption> limitOptions();
/// For controllers, transmitters and own devices.
QList<QCommandLineOption> controllerOptions();
/// For a check, also one around work at the keypad.
QList<QCommandLineOption> checkOptions();

/// From those of the options above that the command has. It lacks the method, and the buffer set
/// where none is named.
Result<Plan> planFrom(const Invocation& call);
/// Makes it a check, by `checkOptions`.
Result<Plan> asCheck(const Invocation& call, Plan plan);
/// Opens the device, or those at `several` addresses. Each gets its channel, and the notes for its
/// record.
Task<Result<>> openForWork(Invocation call, QList<int> several);
/// The same, and then has the user secure the process if one of them doses.
Task<Result<Plan>> openFor(Invocation call, QList<int> several, Plan plan);
/// For a device that was inspected: adds the usual buffer set, the bottles and the rules, and tells
/// what is wrong with them.
void equip(Plan& plan, const OpenDevice& open);

} // namespace lackmus::cli
