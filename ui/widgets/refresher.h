#pragma once

#include "core/device/device.h"

class QWidget;

namespace lackmus::ui {

/// Runs `present` now, when the device's readings have changed, and as `widget` comes into view.
/// It never runs for a hidden widget, and all that have the same `beat` run together, so that a
/// burst of replies costs one painting.
QObject* followReadings(QWidget* widget, const Device& device, std::function<void()> present,
                        Duration beat = 250ms);

} // namespace lackmus::ui
