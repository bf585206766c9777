#pragma once

#include "app/cli/command.h"

namespace lackmus::cli {

/// The manual page, in roff.
QString manualPage(const QList<Command>& commands);
/// A script for bash.
QString completionScript(const QList<Command>& commands);

} // namespace lackmus::cli
