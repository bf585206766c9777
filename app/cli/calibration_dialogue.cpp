#include "app/cli/calibration_dialogue.h"

#include "app/cli/plans.h"
#include "app/cli/records.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/calibration/result_advice.h"

#include <QJsonArray>

#include "core/calibration/grab.h"
#include <cmath>

namespace lackmus::cli {
namespace {

QString ratingCode(Rating rating)
{
    if (!isAcceptable(rating))
        return "rejected";
    return rating == Rating::Ok ? "ok" : "warning";
}

} // namespace

CalibrationDialogue::CalibrationDialogue(OpenDevice& open, Input& input, Plan plan, Options options)
    : SequenceDialogue(open.calibration, input, options.json)
    , m_open(open)
    , m_calibration(open.calibration)
    , m_plan(std::move(plan))
    , m_options(options)
{
    connect(&open.keeper, &RecordKeeper::changed, this, &CalibrationDialogue::startOnceReady);
}

void CalibrationDialogue::showOtherPhase()
{
    switch (m_calibration.phase()) {
    case Phase::Unavailable:
        finishEarly(m_calibration.problem());
        break;
    case Phase::Occupied:
        showOccupied();
        break;

    case Phase::Review:
        showResult();
        break;
    case Phase::Done:
        showOutcome();
        break;
    default:
        break;
    }
}

void CalibrationDialogue::showOccupied()
{
    const Error refusal{Cause::Calibration, Tr::tr("It was left alone."),
                        Tr::tr("To abort that calibration, give --abort-running.")};
    tell(advice::occupied(m_calibration.sensor()));
    if (const Result<> usable = checkPlan(m_plan, m_calibration.sensor()); !usable) {
        finishEarly(usable.error());
    } else if (std::exchange(m_options.abortRunning, false) && !hasGivenUp()) {
        m_calibration.takeOver();
    } else if (m_options.json) {
        finishEarly(refusal);
    } else {
        ask(Tr::tr("Abort that calibration? [y/N]"), [this, refusal](const QString& answer) {
            if (isYes(answer))
                m_calibration.takeOver();
            else
                finishEarly(refusal);
        });
    }
}

void CalibrationDialogue::startOnceReady()
{
    const SensorState& sensor = m_calibration.sensor();
    if (hasGivenUp() || m_calibration.phase() != Phase::Ready || !m_open.keeper.point())
        return;
    equip(m_plan, m_open);
    const QString unit = sensor.referenceUnit(m_plan.method);
    if (!sensor.goesByReadings && unit != m_plan.buffers.unit()
        && m_plan.buffers.quantity == sensor.quantity && !m_plan.choices[0].typed && !m_plan.grab) {
        finishEarly({Cause::BadInput, Tr::tr("A reference in %1 cannot be recognised.").arg(unit),
                     Tr::tr("Give --buffer once for each point.")});
        return;
    }
    if (const Result<> started = m_calibration.start(m_plan); !started) {
        finishEarly(started.error());
        return;
    }
    tell(introductionOf(m_calibration, m_plan));
}

void CalibrationDialogue::showResult()
{
    const Proposal& proposal = m_calibration.proposal();
    const Evidence evidence = m_calibration.evidence();
    emitEvent("result", jsonOfResult(m_calibration));
    if (!m_options.json) {
        QList<QStringList> rows{{"", Tr::tr("Old"), Tr::tr("New"), Tr::tr("Rating")}};
        for (const advice::ResultRow& row : advice::resultRows(m_calibration))
            rows << QStringList{row.name, formatMeasure(row.old), formatMeasure(row.fresh),
                                row.ratingText()};
        rows << QStringList{Tr::tr("Response time (t90)"), "",
                            advice::responseTime(m_calibration.points())};
        printTable(rows);
        print(advice::asFound(m_calibration));
        printReadings(m_calibration.asFound(), evidence.tolerance);
    }
    for (const QString& caution : describe(m_calibration.cautions()))
        tell(caution);
    if (!isAcceptable(proposal.rating())) {
        giveUp(advice::onRating(m_calibration));
        return;
    }
    tell(advice::onRating(m_calibration));
    // A controller's reading after the write may still give one.
    if (!m_calibration.sensor().goesByReadings
        || judge(evidence).conformity != Conformity::NotJudged)
        tell(Tr::tr("Verdict if stored") + ": " + advice::verdict(evidence));
    ask(m_calibration.mayLeaveAsFound() ? Tr::tr("Store this calibration? Or type “leave” to "
                                                 "record it as a passed check. [y/leave/N]")
                                        : Tr::tr("Store this calibration? [y/N]"),
        [this](const QString& answer) {
            if (m_options.json ? answer.trimmed() == u"y" : isYes(answer))
                m_calibration.store();
            else if (answer.trimmed() == u"leave")
                leaveAsFound();
            else
                m_calibration.cancel();
        });
}

void CalibrationDialogue::leaveAsFound()
{
    if (!m_calibration.mayLeaveAsFound())
        tell(advice::asFound(m_calibration) + u' '
             + Tr::tr("That is not a passed check, so the result is discarded."));
    m_calibration.leaveAsFound();
    m_calibration.cancel();
}

void CalibrationDialogue::showOutcome()
{
    const Outcome& outcome = m_calibration.outcome();
    const bool stored = outcome.state == Outcome::State::Stored;
    QStringList parts{advice::headline(m_calibration), advice::explanation(m_calibration)};
    if (const auto evidence = m_open.keeper.evidence();
        evidence && !(stored && m_options.checkFollows))
        parts << advice::verdict(*evidence);
    if (outcome.mayHaveChanged() || m_calibration.isLeftAsFound())
        parts << describe(m_calibration.cautions());
    if (outcome.state == Outcome::State::Mixed || outcome.state == Outcome::State::Unproved)
        parts << Tr::tr("For what to do next, see “lackmus-cli coefficients”.");
    if (!(stored && m_options.checkFollows))
        parts << advice::nextStep(m_calibration);
    const QString text = joinFilled(parts, " ");
    if (m_options.json)
        tell(text);
    else
        print(text);
    const bool discarded =
        outcome.state == Outcome::State::Unchanged && !outcome.reason && !hasGivenUp();
    m_state = outcome.state;
    finish(stored || discarded ? Exit::Done : Exit::Failed);
}

void CalibrationDialogue::finishEarly(const Error& error)
{
    const bool occupied = m_calibration.phase() == Phase::Occupied;
    m_state = occupied ? Outcome::State::StillCalibrating : Outcome::State::Unchanged;
    finish(report(error));
}

void CalibrationDialogue::stopEarly()
{
    finishEarly({Cause::Cancelled, advice::headline(Outcome::State::Unchanged)});
}

QJsonObject jsonOfResult(const Calibration& calibration)
{
    const Proposal& proposal = calibration.proposal();
    const Coefficients& old = calibration.sensor().coefficients;
    const Coefficients& fresh = proposal.coefficients;
    const Evidence evidence = calibration.evidence();
    return {{"zero", orNull(fresh.zero.value)},
            {"zero_unit", fresh.zero.unit},
            {"slope", orNull(fresh.slope.value)},
            {"slope_unit", fresh.slope.unit},
            {"cell_constant", orNull(fresh.cell.value)},
            {"cell_constant_2", orNull(fresh.secondCell.value)},
            {"old_zero", orNull(old.zero.value)},
            {"old_slope", orNull(old.slope.value)},
            {"old_cell_constant", orNull(old.cell.value)},
            {"old_cell_constant_2", orNull(old.secondCell.value)},
            {"rating", ratingCode(proposal.rating())},
            {"cautions", jsonOf(calibration.cautions())},
            {"as_found", jsonOf(calibration.asFound(), evidence.tolerance)},
            {"verdict", codeOf(isAcceptable(proposal.rating()) ? judge(evidence).conformity
                                                               : Conformity::Failed)},
            {"breaches", jsonOf(judge(evidence).breaches)},
            {"rules", evidence.rules.id}};
}

} // namespace lackmus::cli
