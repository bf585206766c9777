#pragma once

#include "core/calibration/calibration.h"

/// What the window and the command line say before and during a calibration.
namespace lackmus::advice {

/// "Zero point pH 7.02, slope 98.1 %"
QString coefficients(const Coefficients& coefficients, Language in = language());
/// When the sensor was last calibrated, as far as its logbook tells.
QString age(const SensorState& sensor, const QDateTime& now);
QString processWarning();
/// What to do before the sensor of a controller leaves the process.
QString securing(const Device& device);
QString keypad();
QString occupied(const SensorState& sensor);
QString immerse(const Plan& plan, int point);
/// The user's answer to that.
QString immersed(const Plan& plan);
/// The button that adds a point to a check.
QString anotherPoint(const Plan& plan);
/// "About 40 s more." Empty where that is not known, or not worth saying.
QString timeLeft(const Stability& stability);

/// "pH 4.01 at 30.0 °C (buffer pH 4.00)"
QString reference(const Sequence& sequence, const Reference& reference, double celsius);
QString misfit();
/// What the user should know about the bottle of this reference. Mostly empty.
QString bottleWarning(const Reference& reference);
QString responseTime(const QList<Point>& points);

/// The signal, or the reading of a device that tells none.
Measure liveValue(const Sequence& sequence);

/// Empty unless the sensor reports a failure before the calibration.
QString failureWarning(const SensorState& sensor);

} // namespace lackmus::advice
