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

QString nameOf(Rating rating);
/// What to do about the sensor's rating.
QString onRating(const Proposal& proposal);
/// Reasons for doubt that the sensor's rating does not cover.
QStringList cautions(const Calibration& calibration);

/// Which state the sensor is in, or that it cannot be known yet.
QString headline(Outcome::State state);
QString explanation(const Outcome& outcome);

} // namespace lackmus::advice
