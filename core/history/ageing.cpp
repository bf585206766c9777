#include "core/history/ageing.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QSet>

#include <cmath>

namespace lackmus {
namespace {

constexpr double day = 86'400'000;
/// No electrode lasts this many days.
constexpr double horizon = 3650;

/// Student's t for 95 % on both sides.
double quantile(qsizetype freedom)
{
    constexpr std::array table{12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306};
    const auto n = double(freedom);
    return freedom <= std::ssize(table) ? table.at(freedom - 1) : 1.96 + 2.372 / n + 3.1 / (n * n);
}

/// A least-squares line, with the confidence band of its height.
struct Fit {
    explicit Fit(const QList<QPointF>& points)
        : count(double(points.size()))
    {
        for (const QPointF& point : points)
            mean += point / count;
        for (const QPointF& point : points) {
            spread += std::pow(point.x() - mean.x(), 2);
            gradient += (point.x() - mean.x()) * (point.y() - mean.y());
        }
        gradient /= spread;
        double squares = 0;
        for (const QPointF& point : points)
            squares += std::pow(point.y() - at(point.x()), 2);
        // Points that lie on a line by luck do not make it certain.
        constexpr double leastScatter = 0.1;
        scatter =
            quantile(points.size() - 2) * std::max(std::sqrt(squares / (count - 2)), leastScatter);
    }

    [[nodiscard]] double at(double x) const { return mean.y() + gradient * (x - mean.x()); }
    [[nodiscard]] double margin(double x) const
    {
        return scatter * std::sqrt(1 / count + std::pow(x - mean.x(), 2) / spread);
    }

    double count;
    QPointF mean;
    double spread = 0;
    double gradient = 0;
    double scatter = 0;
};

/// The measured pH slopes of the present electrode, newest first.
QList<std::pair<const Record*, double>> slopesOf(const QList<Record>& records)
{
    std::optional<int> electrode;
    QList<std::pair<const Record*, double>> slopes;
    for (const Record& record : records) {
        if (record.entry)
            electrode = electrode.value_or(record.entry->sensorChanges);
        const Measure slope = record.coefficients().slope;
        const bool isNew = (record.isMeasured() && record.layout() == Layout::PhTwoPoint)
                           || (record.hasSlopeFromKeypad() && offsetOf(record.coefficients()));
        if (isNew && (!record.entry || electrode == record.entry->sensorChanges) && slope.value
            && slope.unit == u"%")
            slopes.append({&record, *slope.value});
    }
    return slopes;
}

QDate dateAt(double milliseconds)
{
    return QDateTime::fromMSecsSinceEpoch(qint64(milliseconds)).date();
}

Course courseOf(const SensorHistory& sensor, Measure Coefficients::* field)
{
    Course course;
    for (const Record& record : sensor.records) {
        const Measure measure = record.coefficients().*field;
        // A zero-point calibration only carries the old slope along.
        const bool carried =
            field == &Coefficients::slope
            && (record.layout() == Layout::PhZero || record.layout() == Layout::OrpZero);
        if ((record.verdict() != Verdict::Stored && record.verdict() != Verdict::AtKeypad
             && !record.isMeasured())
            || !record.hasSoundDate() || !measure.value || carried
            || (!course.points.isEmpty() && measure.unit != course.unit))
            continue;
        course.unit = measure.unit;
        course.points.append(
            {double(record.time().toMSecsSinceEpoch()), measure.value.value_or(0)});
    }
    return course;
}

} // namespace

Forecast forecastFor(const SensorHistory& sensor, double limit)
{
    using State = Forecast::State;
    const QList<Record> records = sensor.presentRecords();
    const QList<std::pair<const Record*, double>> slopes = slopesOf(records);
    QList<QPointF> points;
    for (const auto& [record, slope] : slopes) {
        if (record->hasSoundDate())
            points.append({double(record->time().toMSecsSinceEpoch()), slope});
    }
    Forecast forecast{.state = State::TooLittleData, .limit = limit, .count = int(points.size())};
    QSet<QDate> days;
    for (const QPointF& point : points)
        days << dateAt(point.x());
    const QString unit = sensor.records.value(0).coefficients().zero.unit;
    const Quantity* quantity = quantityWithUnit(unit);
    if (quantity != nullptr ? quantity->offsetOf == nullptr
                            : sensor.records.value(0).goesByReadings())
        forecast.state = State::NotPh;
    else if (!slopes.isEmpty()
             && RuleSet{.lowestSlope = limit}.isSlopeTooLow(slopes.first().second))
        forecast.state = State::Reached;
    else if (days.size() >= 3 && points.first().x() - points.last().x() >= 7 * day)
        forecast.state = State::NoDecline;
    if (forecast.state != State::NoDecline)
        return forecast;

    const Fit fit(points);
    const double last = points.first().x();
    // The first day on which the line, or an edge of its band, is at the limit.
    const auto crossing = [&](int edge) {
        for (int ahead = 0; ahead <= horizon; ++ahead) {
            if (const double x = last + ahead * day; fit.at(x) + edge * fit.margin(x) <= limit)
                return dateAt(x);
        }
        return QDate();
    };
    forecast.perMonth = fit.gradient * 30 * day;
    forecast.line = {{points.last().x(), fit.at(points.last().x())}, {last, fit.at(last)}};
    if (fit.gradient >= 0 || !crossing(0).isValid())
        return forecast;
    forecast.state = State::Estimated;
    forecast.earliest = crossing(-1);
    forecast.expected = crossing(0);
    forecast.latest = crossing(1);
    const auto end = double(forecast.expected.endOfDay().toMSecsSinceEpoch());
    forecast.line.last() = {end, fit.at(end)};
    return forecast;
}

QString describe(const Forecast& forecast)
{
    const QString limit = formatQuantity(forecast.limit, -1, "%");
    switch (forecast.state) {
    case Forecast::State::NotPh:
        return Tr::tr("The ageing is estimated for pH electrodes only.");
    case Forecast::State::TooLittleData:
        return Tr::tr("Too little data for an estimate. It takes two-point calibrations of this "
                      "electrode on three days, over a week or more. So far: %1.")
            .arg(forecast.count);
    case Forecast::State::NoDecline:
        return Tr::
            tr("%1 calibrations show no decline that would bring the slope to %2 within ten years.")
                .arg(forecast.count)
                .arg(limit);
    case Forecast::State::Reached:
        return Tr::tr("The slope has reached the limit of %1. Replace the electrode.").arg(limit);
    case Forecast::State::Estimated:
        break;
    }
    const QString range = forecast.latest.isValid()
                              ? Tr::tr("With 95 % confidence: between %1 and %2.")
                                    .arg(formatDate(forecast.earliest), formatDate(forecast.latest))
                              : Tr::tr("That is uncertain: it may be as early as %1, or never.")
                                    .arg(formatDate(forecast.earliest));
    return Tr::tr("The slope falls by %1 points a month, and would reach %2 around %3.")
               .arg(formatNumber(-forecast.perMonth, 2), limit, formatDate(forecast.expected))
           + u' ' + range + u' '
           + Tr::tr("This is a straight line through %1 calibrations.").arg(forecast.count);
}

QString codeOf(Forecast::State state)
{
    switch (state) {
    case Forecast::State::NotPh:
        return "not-ph";
    case Forecast::State::TooLittleData:
        return "too-little-data";
    case Forecast::State::NoDecline:
        return "no-decline";
    case Forecast::State::Reached:
        return "reached";
    case Forecast::State::Estimated:
        return "estimated";
    }
    return {};
}

std::optional<double> latestSlope(const SensorHistory& sensor)
{
    const QList<Record> records = sensor.presentRecords();
    const QList<std::pair<const Record*, double>> slopes = slopesOf(records);
    return slopes.isEmpty() ? std::nullopt : std::optional(slopes.first().second);
}

Course zeroCourse(const SensorHistory& sensor)
{
    return courseOf(sensor, &Coefficients::zero);
}

Course slopeCourse(const SensorHistory& sensor)
{
    return courseOf(sensor, &Coefficients::slope);
}

Course cellCourse(const SensorHistory& sensor)
{
    // Of two ranges, the one that was adjusted last.
    for (const Record& record : sensor.records) {
        const CalibrationRun run = record.attempt.value_or(CalibrationRun());
        if (record.verdict() == Verdict::Stored && run.before != run.after)
            return courseOf(sensor, run.before.cell == run.after.cell ? &Coefficients::secondCell
                                                                      : &Coefficients::cell);
    }
    return courseOf(sensor, &Coefficients::cell);
}

double Course::leastHeight() const
{
    const Quantity* quantity = quantityWithUnit(unit);
    return quantity != nullptr ? quantity->leastDrift : 4;
}

} // namespace lackmus
