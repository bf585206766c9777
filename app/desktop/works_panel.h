#pragma once

#include "core/simulator/dp_line.h"
#include "core/simulator/works.h"

class QWidget;

namespace lackmus::desktop {

/// The demo's bench for one of the simulated Liquilines: raises diagnostics, and gets in the way.
QWidget* makeWorksPanel(sim::Works& works, int address);

/// The same for one on PROFIBUS.
QWidget* makeStationPanel(sim::DpLine& line, int address);

} // namespace lackmus::desktop
