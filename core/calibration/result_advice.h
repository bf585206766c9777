#pragma once

#include "core/calibration/calibration.h"

/// What the window and the command line say about the result and the end of a calibration.
namespace lackmus::advice {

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
QString nextStepWithoutReadings(const Sequence& check);
/// "As found: within the tolerance of ±0.05 pH."
QString asFound(const Calibration& calibration);
/// "Not passed (General): The slope of …"
QString verdict(const Evidence& evidence);

} // namespace lackmus::advice
