#pragma once

#include "app/cli/command.h"

namespace lackmus::cli {

QList<QCommandLineOption> commonOptions();
QString exitStatuses();
void printOverview(const QList<Command>& commands);
void printHelp(const Command& command);

} // namespace lackmus::cli
