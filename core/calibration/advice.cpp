#include "core/calibration/advice.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <cmath>

namespace lackmus::advice {
QString coefficients(const Coefficients& coefficients)
{
    return Tr::tr("Zero point %1, slope %2")
        .arg(formatMeasure(coefficients.zero), formatMeasure(coefficients.slope));
}

QString age(const SensorState& sensor, const QDateTime& now)
{
    if (!sensor.logbook)
        return {};
    if (sensor.logbook->entries.isEmpty())
        return Tr::tr("The logbook holds no calibration.");
    const QDateTime& time = sensor.logbook->entries.first().time;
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
        .arg(sensor.runningStep.value_or(0));
}

QString immerse(const Plan& plan, int point)
{
    if (plan.method == Method::Check && point > 0)
        return Tr::tr("Rinse the electrode and immerse it in the next buffer.");
    if (plan.isAsLeft)
        return Tr::tr(
            "Rinse the electrode and immerse it in a buffer that it was not adjusted in.");
    if (plan.method != Method::TwoPoint)
        return Tr::tr("Rinse the electrode and immerse it in the buffer.");
    return point == 0 ? Tr::tr("Rinse the electrode and immerse it in the first buffer.")
                      : Tr::tr("Rinse the electrode and immerse it in the second buffer.");
}

QString timeLeft(const Stability& stability)
{
    const std::optional<Duration> left = stability.timeLeft();
    if (!left || *left < 3s || stability.isStable())
        return {};
    // It is a guess, and should not look like a countdown.
    const Duration step = *left < 2min ? 5s : 1min;
    return Tr::tr("Probably about %1 more.").arg(formatAge((*left / step + 1) * step));
}

QString bottleWarning(const Reference& reference)
{
    if (reference.bottle)
        return reference.isExpired ? Tr::tr("This bottle is past its use-by date: %1.")
                                         .arg(reference.bottle->describe())
                                   : QString();
    return reference.isUnlisted
               ? Tr::tr("None of your bottles has this value. Is it the right buffer set?")
               : QString();
}

QString reference(const Sequence& sequence, const Reference& reference, double celsius)
{
    const Plan& plan = sequence.plan();
    const QString value = formatMeasure({reference.value, sequence.tolerance().unit});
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

QString nameOf(Rating rating, Language in)
{
    switch (rating) {
    case Rating::None:
        break;
    case Rating::Ok:
        return Tr::tr("OK", in);
    case Rating::Warning:
        return Tr::tr("Warning", in);
    case Rating::OutOfLimits:
        return Tr::tr("Outside the limits", in);
    case Rating::FaultySequence:
        return Tr::tr("Faulty sequence", in);
    }
    return Tr::tr("Not rated", in);
}

QString onRating(const Calibration& calibration)
{
    const Proposal& proposal = calibration.proposal();
    const Rating rating = proposal.rating();
    if (rating == Rating::Ok && !calibration.cautions().isEmpty())
        return Tr::tr("The sensor accepts the result, but its rating does not cover the cautions. "
                      "Read them before you store it.");
    if (rating == Rating::Ok && judge(calibration.evidence()).hasFailed())
        return Tr::tr("The sensor accepts the result, but your limits do not. Clean the electrode "
                      "and repeat with fresh buffers, or replace it.");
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

QString failureWarning(const SensorState& sensor)
{
    return sensor.failures.isEmpty()
               ? QString()
               : Tr::tr("The sensor reports a failure (NE 107 F): %1. Mend that first. If it "
                        "lasts, the record will carry a caution.")
                     .arg(sensor.failures.join(", "));
}

QString headline(Outcome::State state, Language in)
{
    switch (state) {
    case Outcome::State::Stored:
        return Tr::tr("The calibration is stored.", in);
    case Outcome::State::Unchanged:
        return Tr::tr("Nothing was stored. The sensor keeps its old calibration.", in);
    case Outcome::State::StillCalibrating:
        return Tr::tr("Nothing was stored, but the sensor may still be in calibration mode.", in);
    case Outcome::State::Unknown:
        return Tr::tr("It is not known yet whether the calibration was stored.", in);
    case Outcome::State::Unexpected:
        break;
    }
    return Tr::tr("The sensor does not confirm the calibration as expected.", in);
}

QString headline(const Calibration& calibration)
{
    return calibration.isLeftAsFound()
               ? Tr::tr("The sensor is within the tolerance, and was left as it is.")
               : headline(calibration.outcome().state);
}

QString nextStep(const Evidence& evidence, bool isInProcess)
{
    if (judge(evidence).hasFailed())
        return Tr::tr("Do not release the dosing until that is mended.");
    if (isInProcess)
        return {};
    if (!evidence.isComplete)
        return Tr::tr("Rinse the electrode and put it back.");
    return evidence.cautions.isEmpty()
               ? Tr::tr("Rinse the electrode, put it back, and release the dosing.")
               : Tr::tr("Rinse the electrode and put it back. Weigh the cautions before you "
                        "release the dosing.");
}

QString asFound(const Calibration& calibration)
{
    const Tolerance tolerance = calibration.tolerance();
    switch (tolerance.judge(calibration.asFound())) {
    case Conformity::Passed:
        return Tr::tr("As found: within the tolerance of %1.").arg(tolerance.describe());
    case Conformity::Failed:
        return Tr::tr("As found: outside the tolerance of %1.").arg(tolerance.describe());
    case Conformity::NotJudged:
        break;
    }
    return Tr::tr("As found: the sensor gave no reading to judge.");
}

QString verdict(const Evidence& evidence)
{
    return QString("%1 (%2). %3")
        .arg(lackmus::nameOf(judge(evidence).conformity), printable(nameOfLimits(evidence)),
             explain(evidence));
}

QString explanation(const Calibration& calibration)
{
    const Outcome& outcome = calibration.outcome();
    QStringList parts;
    if (outcome.reason)
        parts << outcome.reason->text();
    const QString held = outcome.sensor ? coefficients(outcome.sensor->coefficients) : QString();
    switch (outcome.state) {
    case Outcome::State::Stored:
        parts << (calibration.sensor().logbook
                      ? Tr::tr("Read back from the sensor: %1. Its logbook has the new entry.")
                      : Tr::tr("Read back from the sensor: %1."))
                     .arg(held);
        break;
    case Outcome::State::Unchanged:

        break;
    case Outcome::State::StillCalibrating:
        parts << Tr::tr("It has its old calibration, and its output may be frozen until the "
                        "calibration is aborted or the sensor is switched off and on.");
        break;
    case Outcome::State::Unknown:
        parts << (outcome.sensor ? Tr::tr("The sensor answers, but may still be storing. Its "
                                          "logbook will tell in a minute.")
                                 : Tr::tr("It has either the old or the new calibration. Its "
                                          "logbook will tell once it answers again."));
        break;
    case Outcome::State::Unexpected:
        parts << Tr::tr("It now holds: %1. That and its logbook fit neither the old nor the new "
                        "calibration. Calibrate again before you rely on it.")
                     .arg(held);
        break;
    }
    return joinFilled(parts, " ");
}

} // namespace lackmus::advice
