#pragma once

#include "core/commissioning/wiring.h"

class QWidget;

namespace lackmus::ui {

/// The device's pins, with a wire from each to the adapter.
QWidget* drawPins(const Wiring& wiring);
/// The end of a line for a device without switches: with its plug or resistor, or without.
QWidget* drawLineEnd(bool plug, bool terminated);

} // namespace lackmus::ui
