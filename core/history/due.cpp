#include "core/history/due.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/misses.h"
#include "core/history/ageing.h"

namespace lackmus {
namespace {

using Trouble = Standing::Trouble;

/// What the readings of the record say, apart from zero point and slope.
Conformity readingsOf(const Record& record)
{
    // An adjustment that came to nothing leaves the sensor as it was found.
    if ((record.verdict() == Verdict::Discarded || record.verdict() == Verdict::Aborted)
        && record.attempt && record.attempt->proof)
        return record.attempt->proof->tolerance.judge(record.attempt->proof->asFound);
    const std::optional<Evidence> evidence = record.evidence({});
    if (!evidence)
        return Conformity::NotJudged;
    const Conformity found = evidence->tolerance.judge(evidence->readings);
    const bool isSure = evidence->isComplete && !evidence->cautions.contains(Caution::NeverMoved);
    return found == Conformity::Passed && !isSure ? Conformity::NotJudged : found;
}

/// It has passed only by a tolerance that was given for the job.
bool isExcused(const Record& record)
{
    const std::optional<Evidence> evidence = record.evidence({});
    if (!evidence || readingsOf(record) != Conformity::Passed)
        return false;
    const QString& unit = evidence->tolerance.unit;
    return Tolerance{unit, evidence->rules.toleranceFor(unit)}.judge(evidence->readings)
           == Conformity::Failed;
}

Misses missesAfter(const Record& record, Misses open)
{
    const Verdict ending = record.verdict();
    const CalibrationRun run = record.attempt.value_or(CalibrationRun());
    const Proof proof = run.proof.value_or(Proof());
    // What stands for the process is no standard that could be read again.
    const bool isInProcess = proof.grab || proof.instrument;
    const bool isZeroPoint =
        record.layout() == Layout::PhZero || record.layout() == Layout::OrpZero;
    if (ending == Verdict::Stored)
        open = run.proof ? afterAdjusting(open, proof.tolerance, proof.asFound, isZeroPoint)
                         : Misses();
    else if (run.proof && !isInProcess
             && (record.isCheck() || ending == Verdict::LeftAsFound
                 || ending == Verdict::Discarded))
        open = afterReading(open, proof.tolerance, proof.asFound);
    for (const CheckAsLeft& check : run.asLeft) {
        if (check.afterKeypad && check.isComplete)
            open.clear();
        if (!proof.instrument)
            open = afterReading(open, check.tolerance, check.points);
    }
    return open;
}

Trouble troubleWith(const Record& record)
{
    if (record.verdict() == Verdict::Rejected)
        return Trouble::Rejected;
    if (record.leftInDevice().size() > 1 || record.verdict() == Verdict::Resolved)
        return Trouble::Unconfirmed;
    if (readingsOf(record) == Conformity::Failed)
        return Trouble::CheckFailed;
    if (record.verdict() == Verdict::AtKeypad && readingsOf(record) == Conformity::NotJudged)
        return Trouble::Unconfirmed;
    if ((isProof(record) || record.isCheck()) && record.cautions().contains(Caution::SensorFailure))
        return Trouble::SensorFailure;
    // By the limits of its day. The present ones count as well.
    if (record.attempt && record.attempt->proof && record.conformity({}) == Conformity::Failed)
        return Trouble::OutsideLimits;
    return record.cautions().contains(Caution::EarlierMiss) ? Trouble::EarlierMiss : Trouble::None;
}

/// Only a two-point calibration shows the slope, so nothing else clears a doubt about that.
void addDoubtsAboutSlope(const QList<Record>& records, Standing& standing)
{
    for (const Record& record : records) {
        if (record.hasSlopeFromKeypad())
            return;
        const Layout layout = record.layout();
        if (layout != Layout::PhTwoPoint && layout != Layout::OrpTwoPoint)
            continue;
        if (record.isMeasured())
            return;
        const Coefficients found = record.coefficients();
        if (record.verdict() == Verdict::Rejected && standing.trouble == Trouble::None)
            standing.trouble = Trouble::TwoPointRejected;
        if (record.verdict() == Verdict::Discarded && offsetOf(found))
            standing.discardedSlope = std::min(found.slope.value.value_or(qInf()),
                                               standing.discardedSlope.value_or(qInf()));
    }
}

/// A transmitter's own record tells when a sensor was calibrated, but not that it reads right. So
/// it clears no trouble.
void addDeviceCalibration(const SensorHistory& sensor, Standing& standing)
{
    const ServiceEvent* event = sensor.latest<DeviceCalibration>();
    const DeviceCalibration own =
        event != nullptr ? *event->as<DeviceCalibration>() : DeviceCalibration();
    if (!own.isMeasured || !own.hasSoundDate()
        || (standing.last.isValid() && own.time <= standing.last))
        return;
    standing.hasProof = true;
    standing.last = own.time;
    standing.isMisdated = false;
    standing.coefficients = own.coefficients;
    if (own.coefficients.slope.value)
        standing.slope = own.coefficients.slope.value;
}

/// A new pH electrode has the old one's slope until it gets two points.
bool calibratesNewElectrode(const Record& record)
{
    return record.isMeasured() && record.layout() != Layout::PhZero;
}

QString describeTrouble(const Standing& standing, const RuleSet& rules)
{
    if (standing.discardedSlope && rules.isSlopeTooLow(*standing.discardedSlope)
        && standing.trouble != Trouble::Damaged)
        return Tr::tr("Due: a slope of %1 was measured")
            .arg(formatMeasure({standing.discardedSlope, "%"}));
    switch (standing.trouble) {
    case Trouble::Damaged:
        return Tr::tr("Due: the last record is damaged");
    case Trouble::Rejected:
        return Tr::tr("Due: the last one was rejected");
    case Trouble::Unconfirmed:
        return Tr::tr("Due: the last one is not confirmed");
    case Trouble::SensorFailure:
        return Tr::tr("Due: the sensor reported a failure");
    case Trouble::CheckFailed:
        return Tr::tr("Due: the last check was not passed");
    case Trouble::EarlierMiss:
        return Tr::tr("Due: a check in another standard was not passed");
    case Trouble::TwoPointRejected:
        return Tr::tr("Due: the last two-point calibration was rejected");
    case Trouble::NewElectrode:
        return Tr::tr("Due: the new electrode needs a full calibration");
    case Trouble::OutsideLimits:
    case Trouble::None:
        break;
    }
    if (standing.trouble == Trouble::OutsideLimits
        || judge({.rules = rules, .coefficients = standing.coefficients}).hasFailed())
        return Tr::tr("Due: zero point or slope is outside the limits");
    if (!rules.standsInFor.isEmpty())
        return Tr::tr("Due: its rule set “%1” cannot be read").arg(printable(rules.standsInFor));
    return {};
}

} // namespace

bool isProof(const Record& record)
{
    if (record.verdict() != Verdict::Stored && isExcused(record))
        return false;
    return record.isMeasured() || (record.isCheck() && readingsOf(record) == Conformity::Passed);
}

Misses missesOf(const SensorHistory& sensor)
{
    Misses open;
    const QList<Record> records = sensor.presentRecords();
    for (qsizetype index = records.size() - 1; index >= 0; --index)
        open = missesAfter(records[index], open);
    return open;
}

Standing standingOf(const SensorHistory& sensor)
{
    Standing standing{.trouble = sensor.hasRecentDamage ? Trouble::Damaged : Trouble::None,
                      .slope = latestSlope(sensor),
                      .names = sensor.names(),
                      .replacedBy = sensor.replacedBy};
    const QList<Record> records = sensor.presentRecords();
    for (const Record& record : records) {
        if (standing.trouble == Trouble::None)
            standing.trouble = troubleWith(record);
        if (isProof(record)) {
            standing.hasProof = true;
            standing.last = record.measuredAt();
            standing.isMisdated = record.isMisdated;
            standing.coefficients = record.coefficients();
            break;
        }
    }
    addDoubtsAboutSlope(records, standing);
    addDeviceCalibration(sensor, standing);
    if (standing.trouble == Trouble::None && sensor.latest<ElectrodeChange>() != nullptr
        && std::ranges::none_of(records, calibratesNewElectrode))
        standing.trouble = Trouble::NewElectrode;
    return standing;
}

Due dueFor(const Standing& standing, const RuleSet& rules, QDate today)
{
    const QDateTime& last = standing.last;
    const QDate next = last.isValid() ? last.date().addDays(rules.intervalDays) : QDate();
    const auto due = [&last](QDate day, const QString& text) {
        return Due{.last = last, .next = day, .now = true, .text = text};
    };
    if (standing.replacedBy)
        return {.last = last,
                .next = {},
                .now = false,
                .text =
                    Tr::tr("Replaced on %1").arg(formatDate(standing.replacedBy->since.date()))};
    if (standing.slope && rules.isSlopeTooLow(*standing.slope))
        return due(next, Tr::tr("Replace the electrode"));
    if (const QString trouble = describeTrouble(standing, rules); !trouble.isEmpty())
        return due({}, trouble);
    if (!last.isValid())
        return due({}, standing.hasProof ? Tr::tr("Due: the last one has no date")
                                         : Tr::tr("Due: no dated calibration"));
    if (last.date() > today.addDays(1))
        return due(next, Tr::tr("Due: the last one is dated in the future"));
    if (standing.isMisdated)
        return due({}, Tr::tr("Due: the date of the last one cannot be right"));
    if (next <= today)
        return due(next, Tr::tr("Due since %1").arg(formatDate(next)));
    return {.last = last, .next = next, .now = false, .text = formatDate(next)};
}

} // namespace lackmus
