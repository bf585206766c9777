#pragma once

#include "core/history/sensor_history.h"

namespace lackmus {

/// When the slope of a pH electrode will reach its limit, by a straight line through its two-point
/// calibrations.
struct Forecast {
    enum class State {
        NotPh,
        TooLittleData, ///< Fewer than three days with one, or all within a week.
        NoDecline,
        Reached, ///< The last calibration is at the limit or below.
        Estimated,
    };

    State state = State::TooLittleData;
    double limit = 0;
    int count = 0;       ///< The calibrations that count: those since the electrode was changed.
    double perMonth = 0; ///< Percentage points in 30 days.
    QDate expected;
    /// The 95 % confidence interval. `latest` is invalid where the data allow any later day.
    QDate earliest;
    QDate latest;
    QList<QPointF> line; ///< The fit: milliseconds since the epoch, and percent.
};

Forecast forecastFor(const SensorHistory& sensor, double limit);
QString describe(const Forecast& forecast);
/// "too-little-data", whatever the language.
QString codeOf(Forecast::State state);

/// The last that was measured of the present pH electrode.
std::optional<double> latestSlope(const SensorHistory& sensor);

/// The stored or measured zero points or slopes that have a sound date, newest first, in the unit
/// of the newest.
struct Course {
    QString unit;
    QList<QPointF> points; ///< Milliseconds since the epoch, and the value.

    /// How much a plot of it shows at least, so that scatter does not look like a trend.
    [[nodiscard]] double leastHeight() const;
};

Course zeroCourse(const SensorHistory& sensor);
Course slopeCourse(const SensorHistory& sensor);
Course cellCourse(const SensorHistory& sensor);

} // namespace lackmus
