#pragma once

#include "core/calibration/calibration.h"

/// What the window and the command line say about a calibration.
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

/// One coefficient of a result.
struct ResultRow {
    Coefficients::Field field = nullptr;
    QString name;
    Measure old;
    Measure fresh;
    std::optional<Rating> rating; ///< Nothing for one that is kept.

    [[nodiscard]] QString ratingText() const;
};
QList<ResultRow> resultRows(const Calibration& calibration);

QString nameOf(Rating rating, Language in = language());
/// What to do about the sensor's rating. It is not called good where there are cautions.
QString onRating(const Calibration& calibration);
/// Empty unless the sensor reports a failure before the calibration.
QString failureWarning(const SensorState& sensor);

/// Which state the sensor is in, or that it cannot be known yet.
QString headline(Outcome::State state, Language in = language());
/// The same, or that it was left as it was found.
QString headline(const Calibration& calibration);
QString explanation(const Calibration& calibration);
/// Whether to release the dosing. After a grab sample the electrode is in the process already.
QString nextStep(const Evidence& evidence, bool isInProcess = false);
/// The same for this work. That on a controller ends with the way back, however it went.
QString nextStep(const Sequence& sequence, const Evidence& evidence);
QString nextStep(const Calibration& calibration);
QString wayBack(bool isReliable);
/// "As found: within the tolerance of ±0.05 pH."
QString asFound(const Calibration& calibration);
/// "Not passed (General): The slope of …"
QString verdict(const Evidence& evidence);

} // namespace lackmus::advice
