#include "core/workspace/beaker_text.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/calibration/result_advice.h"
#include "core/history/record_text.h"

namespace lackmus::advice {
namespace {

using Step = Sequence::Phase;

bool hasEnded(const Beaker::Member& member)
{
    return member.sequence == nullptr || !member.sequence->isRunning();
}

/// Nothing for work that came to nothing.
std::optional<Evidence> evidenceOf(const Beaker::Member& member)
{
    return member.sequence != nullptr ? member.open->keeper.evidence() : std::nullopt;
}

QString endOf(const Beaker::Member& member)
{
    const std::optional<SensorHistory>& last = member.open->keeper.last();
    if (member.sequence == nullptr || !last)
        return Tr::tr("Dropped out");
    QString verdict = lackmus::nameOf(last->records.first().verdict());
    const std::optional<Evidence> evidence = evidenceOf(member);
    if (!evidence)
        return verdict;
    const QString whole = verdict + ": " + lackmus::nameOf(judge(*evidence).conformity);
    return evidence->cautions.isEmpty() ? whole : Tr::tr("%1, with cautions").arg(whole);
}

/// What the device has confirmed, where that is all there is to say.
std::optional<Coefficients> storedIn(const Beaker::Member& member)
{
    const Outcome& outcome = member.open->calibration.outcome();
    const bool isStored = member.isAdjusted && member.sequence != nullptr && hasEnded(member)
                          && outcome.state == Outcome::State::Stored;
    return isStored && outcome.sensor && !outcome.reason
               ? std::optional(outcome.sensor->coefficients)
               : std::nullopt;
}

QList<Caution> cautionsOf(const Beaker::Member& member)
{
    if (hasEnded(member))
        return evidenceOf(member).value_or(Evidence()).cautions;
    return member.isAt(Step::Review) ? member.open->calibration.cautions() : QList<Caution>();
}

QString deviationsOf(const QList<Point>& points, const Tolerance& tolerance, bool isAsLeft)
{
    QStringList deviations;
    for (const Point& point : points)
        deviations << tolerance.describeDeviation(point);
    return (isAsLeft ? Tr::tr("Deviation as left: %1") : Tr::tr("Deviation as found: %1"))
        .arg(deviations.join("; "));
}

QStringList remarksAtEnd(const Beaker::Member& member)
{
    const OpenDevice& open = *member.open;
    QStringList parts;
    if (member.isAdjusted && !storedIn(member))
        parts << headline(open.calibration) << explanation(open.calibration);
    if (const auto& problem = open.verification.problem();
        problem && member.sequence == &open.verification)
        parts << problem->text();
    if (const std::optional<Evidence> evidence = evidenceOf(member);
        evidence && judge(*evidence).conformity != Conformity::Passed)
        parts << explain(*evidence);
    if (const auto& problem = open.keeper.problem())
        parts << Tr::tr("The history does not have it yet: %1").arg(problem->text());
    return parts;
}

QStringList remarksInReview(const Calibration& calibration)
{
    QStringList parts;
    if (calibration.proposal().rating() != Rating::Ok)
        parts << onRating(calibration);
    if (judge(calibration.evidence()).hasFailed())
        parts << explain(calibration.evidence());
    if (const std::optional<Error> obstacle = calibration.obstacleToStoring())
        parts << obstacle->text();
    return parts;
}

} // namespace

QString immerseAll(const Plan& plan, int point)
{
    if (plan.instrument)
        return Tr::tr("Hold the reference instrument beside the sensors, and type what it shows.");
    if (plan.isAsLeft && point == 0)
        return Tr::tr(
            "Rinse the sensors and immerse them all in a standard that they were not adjusted in.");
    return point > 0 ? Tr::tr("Rinse the sensors and immerse them all in the next standard.")
                     : Tr::tr("Rinse the sensors and immerse them all in the first standard.");
}

QString immersedAll(const Plan& plan)
{
    if (plan.instrument)
        return immersed(plan);
    return plan.buffers.hasBuffers() ? Tr::tr("They are in the buffer")
                                     : Tr::tr("They are in the standard");
}

QString stateOf(const Beaker::Member& member)
{
    if (hasEnded(member))
        return member.sequence == nullptr && !member.refusal ? Tr::tr("Reading…") : endOf(member);
    const Step step = member.sequence->phase();
    if (step == Step::Storing)
        return Tr::tr("Storing…");
    if (!member.isGoingOn())
        return Tr::tr("Ending…");
    if (member.sequence->waitingFor())
        return Tr::tr("No answer");
    if (step == Step::Settling || step == Step::Capturing)
        return Tr::tr("Settling");
    if (step == Step::Review)
        return Tr::tr("Not stored yet");
    return step == Step::Captured ? Tr::tr("Captured") : Tr::tr("Waiting");
}

QString remarksOn(const Beaker& beaker, const Beaker::Member& member)
{
    const Calibration& calibration = member.open->calibration;
    QStringList parts;
    if (member.isAt(Step::Review))
        parts << coefficients(calibration.proposal().coefficients) + u'.' << asFound(calibration);
    else if (const std::optional<Coefficients> stored = storedIn(member))
        parts << coefficients(*stored) + u'.';
    return joinFilled(parts << briefRemarksOn(beaker, member) << describe(cautionsOf(member)), " ");
}

QString resultOf(const Beaker::Member& member)
{
    const Calibration& calibration = member.open->calibration;
    const std::optional<Coefficients> stored = storedIn(member);
    QStringList lines;
    if (stored || member.isAt(Step::Review)) {
        for (const ResultRow& row : resultRows(calibration)) {
            if (row.rating)
                lines << QString("%1 %2 → %3")
                             .arg(row.name, formatMeasure(row.old),
                                  formatMeasure(stored ? (*stored).*row.field : row.fresh));
        }
        lines << deviationsOf(calibration.asFound(), calibration.tolerance(), false);
    }
    if (const std::optional<Evidence> evidence =
            hasEnded(member) ? evidenceOf(member) : std::nullopt;
        evidence && !evidence->readings.isEmpty())
        lines << deviationsOf(evidence->readings, evidence->tolerance, evidence->isAsLeft);
    return lines.join(u'\n');
}

QStringList cautionsIn(const Beaker& beaker)
{
    QMap<Caution, QStringList> sensors;
    for (const Beaker::Member& member : beaker.members()) {
        for (const Caution caution : cautionsOf(member))
            sensors[caution] << printable(member.title());
    }
    QStringList lines;
    for (const auto& [caution, names] : sensors.asKeyValueRange())
        lines << (names.size() == beaker.members().size() ? Tr::tr("All sensors")
                                                          : names.join(", "))
                     + ": " + describe(caution);
    return lines;
}

QString briefRemarksOn(const Beaker& beaker, const Beaker::Member& member)
{
    if (member.sequence == nullptr)
        return member.refusal.value_or(Error()).text();
    if (hasEnded(member))
        return joinFilled(remarksAtEnd(member), " ");
    const Sequence& sequence = *member.sequence;
    QStringList parts{sequence.outputs().warning(sequence.device())};
    if (const auto& waiting = sequence.waitingFor())
        parts << waiting->message;
    const std::optional<Reference>& found = sequence.reference();
    if (const std::optional<Error> doubt = beaker.doubtAbout(member))
        parts << doubt->text();
    else if (member.isAt(Step::Review))
        parts << remarksInReview(member.open->calibration);
    else if (found && member.isAt(Step::Captured))
        parts << reference(sequence, *found, sequence.points().last().signal.celsius) + u'.'
              << (found->fitsSignal ? QString() : misfit()) << bottleWarning(*found);
    else if (member.isAt(Step::Settling))
        parts << timeLeft(sequence.stability());
    else if (!member.isAdjusted)
        parts << Tr::tr("It is only checked.");
    else if (sequence.pointIndex() == 0 && !sequence.plan().isAsLeft)
        parts << failureWarning(sequence.sensor()) << sequence.sensor().forgetting.get();
    return joinFilled(parts, " ");
}

bool needsAttention(const Beaker& beaker, const Beaker::Member& member)
{
    if (member.sequence == nullptr)
        return member.refusal.has_value();
    if (hasEnded(member)) {
        const std::optional<Evidence> evidence = evidenceOf(member);
        return !evidence || !evidence->isComplete || isInDoubt(*evidence);
    }
    const Calibration& calibration = member.open->calibration;
    if (member.isAt(Step::Review)
        && (!member.mayStore() || calibration.proposal().rating() != Rating::Ok
            || judge(calibration.evidence()).hasFailed()))
        return true;
    return member.sequence->waitingFor() || beaker.doubtAbout(member)
           || !member.sequence->outputs().warning(member.open->device).isEmpty();
}

QString nextStep(const Beaker& beaker)
{
    QStringList doubtful;
    for (const Beaker::Member& member : beaker.members()) {
        if (needsAttention(beaker, member))
            doubtful << member.title();
    }
    const QString back = Tr::tr("Rinse the sensors and put them back into the process. Wait until "
                                "they show the process's value, and only then release the dosing.");
    return doubtful.isEmpty() ? back
                              : back + u' '
                                    + Tr::tr("These are not proved to measure right: %1.")
                                          .arg(doubtful.join("; "));
}

} // namespace lackmus::advice
