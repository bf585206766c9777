#pragma once

#include "core/commissioning/wiring.h"

class QWidget;

namespace lackmus::ui {

/// Pins, termination, limits, address switches and LEDs of one family.
QWidget* makeWiringPage(const Wiring& wiring, std::optional<int> address = {});
/// The same for all families. It needs no device.
QWidget* makeWiringGuide();

} // namespace lackmus::ui
