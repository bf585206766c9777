#include "core/calibration/result_advice.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"

namespace lackmus::advice {
namespace {

QString onOurRating(const Calibration& calibration)
{
    const Rating rating = calibration.proposal().rating();
    const QString remedy =
        Tr::tr("Clean the sensor and repeat with fresh standards, or replace it.");
    if (!isAcceptable(rating))
        return Tr::tr("No usable sensor gives this result, so it cannot be stored.") + u' '
               + remedy;
    if (judge(calibration.evidence()).hasFailed())
        return Tr::tr("The result is outside your limits.") + u' ' + remedy;
    if (rating == Rating::Warning)
        return Tr::tr("The result is far from that of a new sensor.") + u' ' + remedy;
    return calibration.cautions().isEmpty()
               ? Tr::tr("Lackmus has calculated the result, and finds it good.")
               : Tr::tr("Lackmus has calculated the result. Read the cautions before you store "
                        "it.");
}

QString explainWrite(const Calibration& calibration, const QString& held)
{
    const Outcome& outcome = calibration.outcome();
    const QString& unit = calibration.tolerance().unit;
    const QString proof = outcome.proof
                              ? Tr::tr("It now shows %1 in the standard of %2.")
                                    .arg(formatMeasure({outcome.proof->reading, unit}),
                                         formatMeasure({outcome.proof->reference.value, unit}))
                              : QString();
    const QString readBack = Tr::tr("Read back from the device: %1.").arg(held);
    const QString forgetting = calibration.sensor().forgetting.get();
    switch (outcome.state) {
    case Outcome::State::Stored:
        return joinFilled({readBack, proof, forgetting}, " ");
    case Outcome::State::Unproved:
        return joinFilled({readBack, proof,
                           Tr::tr("Its reading may be frozen, or it may calculate in another way "
                                  "than Lackmus. Put the "
                                  "old values back, and adjust it at its keypad.")},
                          " ");
    case Outcome::State::Mixed:
    case Outcome::State::Unexpected:
        return readBack + u' '
               + Tr::tr("Do not rely on its reading before it has the old or the new values.");
    case Outcome::State::Unknown:
        return Tr::tr("It may have the old values, the new ones, or some of each. The old ones are "
                      "on the disk, and Lackmus will tell when the device answers again.");
    case Outcome::State::Unchanged:
    case Outcome::State::StillCalibrating:
        break;
    }
    return {};
}

QString wayBack(const Plan& plan, bool isReliable)
{
    if (plan.instrument)
        return isReliable ? Tr::tr("If you have put the device on hold, release it.")
                          : Tr::tr("Keep the hold until the device is known to measure right.");
    return isReliable ? Tr::tr("Rinse the sensor and put it back into the process. Wait until it "
                               "shows the process's value, and only then release the hold.")
                      : Tr::tr("Rinse the sensor and put it back into the process. Keep the hold "
                               "until the device is known to measure right.");
}

/// After work at the keypad, only a whole check tells how the device measures.
bool isLeftInDoubt(const Sequence& sequence)
{
    const Plan& plan = sequence.plan();
    return sequence.hasLeftDoubt()
           || (plan.isAtKeypad && plan.isAsLeft && sequence.points().size() < plan.points());
}

} // namespace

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
    if (calibration.sensor().goesByReadings)
        return onOurRating(calibration);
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
    case Outcome::State::Mixed:
        return Tr::tr("The device holds a mix of old and new values.", in);
    case Outcome::State::Unproved:
        return Tr::tr("The new values are written, but the reading does not prove them.", in);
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

QString ResultRow::ratingText() const
{
    return rating ? nameOf(*rating) : Tr::tr("kept");
}

QList<ResultRow> resultRows(const Calibration& calibration)
{
    const Proposal& proposal = calibration.proposal();
    const Coefficients& old = calibration.sensor().coefficients;
    QList<Coefficients::Field> fields = fieldsToShow(old, proposal.coefficients);
    if (!calibration.sensor().goesByReadings)
        fields = {&Coefficients::zero, &Coefficients::slope};
    QList<ResultRow> rows;
    for (const Coefficients::Field field : std::as_const(fields)) {
        ResultRow row{field, lackmus::nameOf(field), old.*field, proposal.coefficients.*field,
                      proposal.zeroRating};
        if (field == &Coefficients::slope || field == &Coefficients::alkalineSlope)
            row.rating = proposal.slopeRating;
        else if (field != &Coefficients::zero && row.old == row.fresh && fields.size() > 1)
            row.rating.reset();
        rows << row;
    }
    return rows;
}

QString nextStep(const Evidence& evidence, bool isInProcess)
{
    if (judge(evidence).hasFailed())
        return Tr::tr("Do not release the dosing until that is fixed.");
    if (isInProcess)
        return {};
    if (!evidence.isComplete)
        return Tr::tr("Rinse the electrode and put it back.");
    return evidence.cautions.isEmpty()
               ? Tr::tr("Rinse the electrode, put it back, and release the dosing.")
               : Tr::tr("Rinse the electrode and put it back. Review the cautions before you "
                        "release the dosing.");
}

QString nextStepWithoutReadings(const Sequence& check)
{
    return processOf(check.device()).doses ? wayBack(check.plan(), !isLeftInDoubt(check))
                                           : QString();
}

QString nextStep(const Sequence& sequence, const Evidence& evidence)
{
    const Plan& plan = sequence.plan();
    if (!sequence.sensor().doses)
        return nextStep(evidence, plan.grab || plan.instrument);
    return joinFilled({evidence.cautions.isEmpty() ? QString() : Tr::tr("Review the cautions."),
                       wayBack(plan, !isInDoubt(evidence) && !isLeftInDoubt(sequence))},
                      " ");
}

QString nextStep(const Calibration& calibration)
{
    const Outcome& outcome = calibration.outcome();
    if (outcome.state == Outcome::State::Stored || calibration.isLeftAsFound())
        return nextStep(calibration, calibration.evidence());
    if (!calibration.sensor().doses)
        return {};
    return wayBack(calibration.plan(), !outcome.mayHaveChanged() && !isLeftInDoubt(calibration)
                                           && calibration.tolerance().judge(calibration.asFound())
                                                  != Conformity::Failed);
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
    if (calibration.sensor().goesByReadings)
        return joinFilled(parts << explainWrite(calibration, held), " ");
    switch (outcome.state) {
    case Outcome::State::Stored:
        parts << (calibration.sensor().logbook
                      ? Tr::tr("Read back from the sensor: %1. Its logbook has the new entry.")
                      : Tr::tr("Read back from the sensor: %1."))
                     .arg(held);
        break;
    case Outcome::State::Unchanged:
    case Outcome::State::Mixed:
    case Outcome::State::Unproved:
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
