#pragma once

#include "core/calibration/plan.h"

namespace lackmus {

/// The arithmetic for a device that does not calibrate itself. It goes by the device's own
/// readings, and assumes a model that no manual states. So only the reading after the write proves
/// a result.

/// From one point the zero point, and from two the slope as well. The device is taken to follow
/// Nernst.
Coefficients adjustedPh(const Coefficients& old, const QList<Point>& points);
/// The device is taken to subtract its zero point, unless its signal shows that it adds it.
Coefficients adjustedOrp(const Coefficients& old, const Point& point);
/// The reading is taken to grow with the cell constant, or for a resistivity to fall with it.
double adjustedCell(double old, const Point& point, bool isResistivity);

} // namespace lackmus
