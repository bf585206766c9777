#pragma once

#include "core/calibration/calibration.h"

/// What the window and the command line say about a calibration.
namespace lackmus::advice {

/// "Zero point pH 7.02, slope 98.1 %"
QString coefficients(const Coefficients& coefficients);
/// When the sensor was last calibrated, as far as its logbook tells.
QString age(const SensorState& sensor, const QDateTime& now);
QString processWarning();
QString occupied(const SensorState& sensor);
QString immerse(const Plan& plan, int point);

/// "pH 4.01 at 30.0 °C (buffer pH 4.00)"
QString reference(const Calibration& calibration, const Reference& reference, double celsius);
QString misfit();
QString responseTime(const QList<Point>& points);

QString nameOf(Rating rating, Language in = language());
/// What to do about the sensor's rating. It is not called good where there are cautions.
QString onRating(const Calibration& calibration);
/// Empty unless the sensor reports a failure before the calibration.
QString failureWarning(const SensorState& sensor);

/// Which state the sensor is in, or that it cannot be known yet.
QString headline(Outcome::State state, Language in = language());
QString explanation(const Calibration& calibration);

} // namespace lackmus::advice
