#pragma once

#include "app/cli/command.h"

namespace lackmus::cli {

QList<QCommandLineOption> commonOptions();
QString exitStatuses();
/// With the name that a serial port has on this system.
QString exampleOf(const Command& command);
void printOverview(const QList<Command>& commands);
void printHelp(const Command& command);

} // namespace lackmus::cli
