#include "core/history/record.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/misses.h"

namespace lackmus {
namespace {

/// The latest check counts, with what failed before in other standards. One that was broken off
/// counts only if it had failed by then, or if the device may have been changed since the one
/// before.
void takeCheck(Evidence& evidence, const CheckAsLeft& check)
{
    if (check.afterKeypad)
        evidence.isComplete = check.isComplete;
    if (!check.isComplete && !check.afterKeypad
        && check.tolerance.judge(check.points) != Conformity::Failed)
        return;
    QList<Point> readings = check.points;
    for (const Point& earlier : evidence.isAsLeft ? evidence.readings : QList<Point>()) {
        const Misses own = afterReading({}, evidence.tolerance, {earlier});
        if (!check.afterKeypad && !notCoveredBy(own, check.tolerance, check.points).isEmpty())
            readings.prepend(earlier);
        else if (!own.isEmpty())
            evidence.wasRepeated = true;
    }
    evidence.readings = readings;
    evidence.tolerance = check.tolerance;
    evidence.isAsLeft = true;
}

} // namespace

Details Notes::details() const
{
    return {{Detail::Technician, technician},
            {Detail::Lot, lot},
            {Detail::Expiry, expiry.toString(Qt::ISODate)},
            {Detail::Note, note}};
}

Notes Notes::from(Details details)
{
    return {.technician = details[Detail::Technician],
            .lot = details[Detail::Lot],
            .expiry = QDate::fromString(details[Detail::Expiry], Qt::ISODate),
            .note = details[Detail::Note]};
}

Result<> checkNotes(const Notes& notes)
{
    if (std::max(notes.technician.size(), notes.lot.size()) <= Notes::longestName
        && notes.note.size() <= Notes::longestNote)
        return {};
    return fail(Cause::BadInput, Tr::tr("A name or a lot may have %1 characters, and a note %2.")
                                     .arg(Notes::longestName)
                                     .arg(Notes::longestNote));
}

std::optional<Duration> CalibrationRun::responseTime() const
{
    std::optional<Duration> slowest;
    for (const Point& point : points)
        slowest = std::max(slowest, point.responseTime);
    return slowest;
}

void CalibrationRun::revise(const Notes& changed, const Author& author)
{
    lackmus::revise(revisions, notes.details(), changed.details(), author);
    notes = changed;
}

bool Record::isMeasured() const
{
    return verdict() == Verdict::LeftAsFound
           || (verdict() == Verdict::Stored && (attempt || (entry && entry->originCode == 1)));
}

QList<Caution> Record::cautions() const
{
    if (!attempt)
        return {};
    QList<Caution> all = attempt->cautions;
    if (attempt->usedExpiredBuffers() && !all.contains(Caution::ExpiredStandard))
        all << Caution::ExpiredStandard;
    for (const CheckAsLeft& check : attempt->asLeft) {
        for (const Caution caution : check.cautions) {
            if (!all.contains(caution))
                all << caution;
        }
    }
    if (std::ranges::any_of(attempt->asLeft, [](const CheckAsLeft& check) {
            return !check.points.isEmpty() && !check.cautions.contains(Caution::EarlierMiss);
        }))
        all.removeAll(Caution::EarlierMiss);
    for (const CheckAsLeft& check : attempt->asLeft) {
        if (std::ranges::any_of(check.points, [this](const Point& point) {
                return showsSlope(point, attempt->after);
            }))
            all.removeAll(Caution::SlopeUnproved);
    }
    return all;
}

std::optional<Evidence> Record::evidence(const RuleSet& present) const
{
    const Verdict ending = verdict();
    if (ending != Verdict::Stored && !isCheck() && ending != Verdict::LeftAsFound)
        return std::nullopt;
    const QString unit = coefficients().zero.unit;
    Evidence found{.rules = present,
                   .tolerance = {unit, present.toleranceFor(unit)},
                   .coefficients = coefficients(),
                   .cautions = cautions()};
    if (!attempt || !attempt->proof)
        return found;
    const Proof& proof = *attempt->proof;
    found.rules = proof.rules;
    if (!hasSlopeFromKeypad())
        found = withLowerSlope(found, proof.measuredSlope);
    found.tolerance = proof.tolerance;
    found.isComplete = proof.isComplete;
    if (ending != Verdict::Stored)
        found.readings = proof.asFound;
    for (const CheckAsLeft& check : attempt->asLeft)
        takeCheck(found, check);
    return found;
}

QDateTime Record::measuredAt() const
{
    if (!attempt || !attempt->proof || !attempt->asLeft.isEmpty())
        return time();
    const std::optional<Proof::Grab>& grab = attempt->proof->grab;
    return grab ? std::min(grab->time, time()) : time();
}

Conformity Record::conformity(const RuleSet& present) const
{
    const std::optional<Evidence> found = evidence(present);
    return found ? judge(*found).conformity : Conformity::NotJudged;
}

QDateTime Record::time() const
{
    const QDateTime logged = entry ? entry->time : QDateTime();
    // We gave the sensor that date, so one that is far from ours is the sensor's mistake.
    constexpr qint64 hour = 3600;
    const bool trusted =
        !attempt || (logged.isValid() && std::abs(secondsBetween(logged, attempt->time)) <= hour);
    return trusted ? logged : attempt->time;
}

Layout Record::layout() const
{
    return attempt ? attempt->layout : entry.value_or(LogEntry()).layout;
}

Verdict Record::verdict() const
{
    if (!attempt)
        return Verdict::Stored;
    return attempt->verdict == Verdict::Checked && !attempt->asLeft.isEmpty() ? Verdict::AtKeypad
                                                                              : attempt->verdict;
}

Coefficients Record::coefficients() const
{
    if (attempt && !attempt->asLeft.isEmpty())
        return attempt->asLeft.last().afterKeypad.value_or(attempt->after);
    if (attempt)
        return attempt->after;
    return entry ? Coefficients{entry->zero(), entry->slope()} : Coefficients();
}

QList<Coefficients> Record::leftInDevice() const
{
    const Verdict ending = verdict();
    if (!attempt || ending == Verdict::Stored || ending == Verdict::AtKeypad
        || ending == Verdict::Resolved)
        return {coefficients()};
    if (ending == Verdict::Unconfirmed || ending == Verdict::Unproved || ending == Verdict::Mixed)
        return {attempt->before, attempt->after};
    return {attempt->before};
}

bool Record::hasSlopeFromKeypad() const
{
    return attempt && verdict() == Verdict::AtKeypad
           && coefficients().slope != attempt->before.slope;
}

QList<Bottle> bottlesOf(const Record& record)
{
    if (!record.attempt || !record.attempt->proof)
        return {};
    QList<Point> points = record.attempt->proof->asFound;
    for (const CheckAsLeft& check : record.attempt->asLeft)
        points << check.points;
    QList<Bottle> bottles;
    for (const Point& point : std::as_const(points)) {
        if (const auto& bottle = point.reference.bottle; bottle && !bottles.contains(*bottle))
            bottles << *bottle;
    }
    return bottles;
}

QList<CertificateIssue> unreplacedCertificates(const Record& record)
{
    QStringList replaced;
    for (const CertificateIssue& issue : record.certificates)
        replaced << issue.replaces.split(", ");
    QList<CertificateIssue> left = record.certificates;
    left.removeIf(
        [&replaced](const CertificateIssue& issue) { return replaced.contains(issue.number); });
    return left;
}

QString signalUnitOf(const CalibrationRun& attempt)
{
    // Format 1 knew no other.
    return attempt.proof ? attempt.proof->band.unit : "mV";
}

} // namespace lackmus
