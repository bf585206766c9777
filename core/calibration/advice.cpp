#include "core/calibration/advice.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <cmath>

namespace lackmus::advice {
namespace {

/// Whether the sensor's result puts the points that we saw where they belong.
bool explainsPoints(const Calibration& calibration)
{
    const auto& [zero, slope] = calibration.proposal().coefficients;
    if (calibration.sensor().electrode != Electrode::Ph || !zero.value || !slope.value)
        return true;
    const PhLine line{*zero.value, *slope.value};
    return std::ranges::all_of(calibration.points(), [&line](const Point& point) {
        return std::abs(line.ph(point.signal.millivolts, point.signal.celsius)
                        - point.reference.value)
               < 0.1;
    });
}

std::optional<Duration> slowestResponse(const QList<Point>& points)
{
    std::optional<Duration> slowest;
    for (const Point& point : points)
        slowest = std::max(slowest, point.responseTime);
    return slowest;
}

} // namespace

QString coefficients(const Coefficients& coefficients)
{
    return Tr::tr("Zero point %1, slope %2")
        .arg(formatMeasure(coefficients.zero), formatMeasure(coefficients.slope));
}

QString age(const SensorState& sensor, const QDateTime& now)
{
    if (sensor.logbook.entries.isEmpty())
        return Tr::tr("The logbook holds no calibration.");
    const QDateTime& time = sensor.logbook.entries.first().time;
    if (!time.isValid())
        return Tr::tr("The last calibration has no date.");
    if (time > now)
        return Tr::tr("The last calibration is dated in the future: %1.").arg(formatTime(time));
    return Tr::tr("Last calibrated on %1 (age: %2).")
        .arg(formatTime(time), formatAge(std::chrono::seconds(time.secsTo(now))));
}

QString processWarning()
{
    return Tr::tr("Whatever this sensor controls will see the buffer's value. Put dosing and "
                  "alarms on hold before you take the sensor out.");
}

QString occupied(const SensorState& sensor)
{
    return Tr::tr("The sensor is in the middle of a calibration (step %1). One was interrupted, "
                  "or another master is calibrating it now.")
        .arg(sensor.step);
}

QString immerse(const Plan& plan, int point)
{
    if (plan.method == Method::ZeroPoint)
        return Tr::tr("Rinse the electrode and immerse it in the buffer.");
    return point == 0 ? Tr::tr("Rinse the electrode and immerse it in the first buffer.")
                      : Tr::tr("Rinse the electrode and immerse it in the second buffer.");
}

QString reference(const Calibration& calibration, const Reference& reference, double celsius)
{
    const Plan& plan = calibration.plan();
    const QString value =
        formatMeasure({reference.value, calibration.sensor().referenceUnit(plan.method)});
    const QString temperature = formatMeasure({celsius, "°C"});
    if (!reference.buffer)
        return Tr::tr("%1 at %2 (typed)").arg(value, temperature);
    return Tr::tr("%1 at %2 (buffer %3)")
        .arg(value, temperature, plan.buffers.nameOf(plan.buffers.buffers.at(*reference.buffer)));
}

QString misfit()
{
    return Tr::tr("The signal does not fit this reference. Check the buffer; if it is right, the "
                  "electrode is far off.");
}

QString responseTime(const QList<Point>& points)
{
    const auto slowest = slowestResponse(points);
    return slowest ? formatQuantity(toSeconds(*slowest), 1, "s") : Tr::tr("not measurable");
}

QString nameOf(Rating rating)
{
    switch (rating) {
    case Rating::None:
        break;
    case Rating::Ok:
        return Tr::tr("OK");
    case Rating::Warning:
        return Tr::tr("Warning");
    case Rating::OutOfLimits:
        return Tr::tr("Outside the limits");
    case Rating::FaultySequence:
        return Tr::tr("Faulty sequence");
    }
    return Tr::tr("Not rated");
}

QString onRating(const Proposal& proposal)
{
    const Rating rating = proposal.rating();
    if (rating == Rating::Ok)
        return Tr::tr("The sensor rates the result as good.");
    if (rating == Rating::None || rating == Rating::FaultySequence)
        return Tr::tr("The sensor could not rate the result, so it cannot be stored. Start over.");
    QStringList parts{rating == Rating::Warning
                          ? Tr::tr("The sensor accepts the result with a warning.")
                          : Tr::tr("The sensor rejects the result, so it cannot be stored.")};
    if (proposal.zeroRating != Rating::Ok)
        parts << Tr::tr("A shifted zero point suggests a blocked diaphragm, a spent reference or a "
                        "wrong buffer.");
    if (proposal.slopeRating.value_or(Rating::Ok) != Rating::Ok)
        parts << Tr::tr("A poor slope suggests a coated or aged electrode, or old buffers.");
    parts << (rating == Rating::Warning
                  ? Tr::tr("Clean the electrode, and have a new one ready.")
                  : Tr::tr("Clean the electrode and repeat with fresh buffers, or replace it."));
    return parts.join(u' ');
}

QStringList cautions(const Calibration& calibration)
{
    const QList<Point>& points = calibration.points();
    QStringList found;
    if (!std::ranges::all_of(points, &Point::wasStable))
        found << Tr::tr("A point was captured before its signal was stable.");
    if (!std::ranges::all_of(points, [](const Point& point) { return point.reference.fitsSignal; }))
        found << Tr::tr("A signal did not fit its reference.");
    if (points.size() == 2 && std::abs(points[0].signal.celsius - points[1].signal.celsius) > 5)
        found << Tr::tr("The temperatures of the buffers differ by more than 5 °C.");
    if (slowestResponse(points) > 30s)
        found << Tr::tr("The electrode responds slowly. Clean it.");
    if (isAcceptable(calibration.proposal().rating()) && !explainsPoints(calibration))
        found << Tr::tr("The sensor's result does not fit the signals that Lackmus saw.");
    return found;
}

QString headline(Outcome::State state)
{
    switch (state) {
    case Outcome::State::Stored:
        return Tr::tr("The calibration is stored.");
    case Outcome::State::Unchanged:
        return Tr::tr("Nothing was stored. The sensor keeps its old calibration.");
    case Outcome::State::StillCalibrating:
        return Tr::tr("Nothing was stored, but the sensor may still be in calibration mode.");
    case Outcome::State::Unknown:
        return Tr::tr("It is not known yet whether the calibration was stored.");
    case Outcome::State::Unexpected:
        break;
    }
    return Tr::tr("The sensor does not confirm the calibration as expected.");
}

QString explanation(const Outcome& outcome)
{
    QStringList parts;
    if (outcome.reason)
        parts << outcome.reason->text();
    const QString held = outcome.sensor ? coefficients(outcome.sensor->coefficients) : QString();
    switch (outcome.state) {
    case Outcome::State::Stored:
        parts << Tr::tr("Read back from the sensor: %1. Its logbook has the new entry.").arg(held)
              << Tr::tr("Rinse the electrode, put it back, and release the dosing.");
        break;
    case Outcome::State::Unchanged:
        break;
    case Outcome::State::StillCalibrating:
        parts << Tr::tr("It has its old calibration, and its output may be frozen until the "
                        "calibration is aborted or the sensor is switched off and on.");
        break;
    case Outcome::State::Unknown:
        parts << Tr::tr("It has either the old or the new calibration. Its logbook will tell "
                        "once it answers again.");
        break;
    case Outcome::State::Unexpected:
        parts << Tr::tr("It now holds: %1. That and its logbook fit neither the old nor the new "
                        "calibration. Calibrate again before you rely on it.")
                     .arg(held);
        break;
    }
    return parts.join(u' ');
}

} // namespace lackmus::advice
