#pragma once

#include "core/simulator/controller.h"

class QWidget;

namespace lackmus::desktop {

/// The demo's switches for one controller: its error bits, and its power.
QWidget* makeCabinetPanel(sim::Controller& device);

} // namespace lackmus::desktop
