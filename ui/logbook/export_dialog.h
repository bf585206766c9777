#pragma once

#include "core/calibration/logbook.h"
#include "ui/widgets/banner.h"

namespace lackmus::ui {

/// Asks for a file and a dialect, saves the logbook there, and tells the result in `banner`.
void askToExport(const Logbook& logbook, QDate today, Banner* banner);

} // namespace lackmus::ui
