#include "core/history/record.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"

#include <QCryptographicHash>

namespace lackmus {
/// Stored files hold these ids, so what goes into one must never change. An entry stays in its
/// slot, and its time is the sensor's own, in no time zone.
QString idOf(const QString& sensor, const LogEntry& entry)
{
    QStringList parts{sensor, entry.time.toString(u"yyyy-MM-ddTHH:mm:ss")};
    for (const qint64 number :
         {qint64{entry.slot}, qint64{entry.typeCode}, qint64{entry.originCode},
          qint64{entry.ratingCode}, entry.operatingCounter, qint64{entry.sensorChanges}})
        parts << QString::number(number);
    for (const Measure& measure : entry.values)
        parts << (measure.value ? QString::number(*measure.value, 'e', 5) : QString())
              << measure.unit;
    return QCryptographicHash::hash(parts.join(u'\n').toUtf8(), QCryptographicHash::Sha256)
        .left(16)
        .toHex();
}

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
    return all;
}

std::optional<Evidence> Record::evidence(const RuleSet& present) const
{
    const Verdict ending = verdict();
    if (ending != Verdict::Stored && ending != Verdict::Checked && ending != Verdict::LeftAsFound)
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
    found.coefficients = withLowerSlope(found.coefficients, proof.measuredSlope);
    found.tolerance = proof.tolerance;
    found.isComplete = proof.isComplete;
    if (ending != Verdict::Stored)
        found.readings = proof.asFound;
    // The latest check counts. One that was broken off counts only if it had failed by then.
    for (const CheckAsLeft& check : attempt->asLeft) {
        if (check.isComplete || check.tolerance.judge(check.points) == Conformity::Failed) {
            found.readings = check.points;
            found.tolerance = check.tolerance;
            found.isAsLeft = true;
        }
    }
    return found;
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
    return attempt ? attempt->verdict : Verdict::Stored;
}

Coefficients Record::coefficients() const
{
    if (attempt)
        return attempt->after;
    return entry ? Coefficients{entry->zero(), entry->slope()} : Coefficients();
}

QString SensorHistory::key() const
{
    if (!id.isEmpty())
        return id;
    return device.serialNumber.isEmpty() ? "tag " + device.tag : device.serialNumber;
}

QString SensorHistory::title() const
{
    return printable(device.tag.isEmpty() ? key() : device.tag);
}

const MeasuringPoint& SensorHistory::pointOf(const Record& record) const
{
    const QDateTime time = record.attempt ? record.attempt->moment() : record.time();
    // A sensor is often calibrated before anybody says which one it replaces.
    const MeasuringPoint* found = firstPoint.revisions.isEmpty() && !installations.isEmpty()
                                      ? &installations.first().point
                                      : &firstPoint;
    for (const Installation& installation : installations) {
        if (installation.since <= time)
            found = &installation.point;
    }
    return *found;
}

QStringList SensorHistory::names() const
{
    QStringList all{device.serialNumber, device.tag, measuringPoint};
    for (const Record& record : records)
        all << record.tag << record.measuringPoint;
    all.removeDuplicates();
    return all;
}

bool SensorHistory::matches(const QString& text, const QStringList& more) const
{
    const QStringList all =
        names() + more + QStringList{point().name, point().customer, point().site};
    return !all.filter(text.trimmed(), Qt::CaseInsensitive).isEmpty();
}

SensorHistory historyOf(const Device& device, const Logbook& logbook)
{
    SensorHistory sensor{.device = logbook.device,
                         .type = device.profile().name,
                         .measuringPoint = logbook.measuringPoint,
                         .seen = device.clock().wallTime()};
    sensor.held = logbook.held;
    for (const LogEntry& entry : logbook.entries)
        sensor.records.append({.id = idOf(sensor.key(), entry),
                               .tag = sensor.device.tag,
                               .measuringPoint = sensor.measuringPoint,
                               .entry = entry});
    for (qsizetype index = logbook.orderIsCertain ? 0 : 1; index + 1 < sensor.records.size();
         ++index)
        sensor.records[index].follows = sensor.records[index + 1].id;
    return sensor;
}

SensorHistory historyOf(const Device& device, const SensorState& state)
{
    SensorHistory sensor =
        historyOf(device, state.logbook.value_or(Logbook{.device = state.identity,
                                                         .measuringPoint = state.measuringPoint}));
    // With neither a serial number nor a logbook, only its place tells it from others.
    if (!state.logbook && state.identity.serialNumber.isEmpty())
        sensor.id =
            QString("%1 @%2 %3")
                .arg(device.profile().id, QString::number(device.address()), state.identity.tag)
                .trimmed();
    return sensor;
}

QString codeOf(Verdict verdict)
{
    switch (verdict) {
    case Verdict::Stored:
        return "stored";
    case Verdict::Discarded:
        return "discarded";
    case Verdict::Rejected:
        return "rejected";
    case Verdict::Aborted:
        return "aborted";
    case Verdict::Unconfirmed:
        return "unconfirmed";
    case Verdict::Checked:
        return "checked";
    case Verdict::LeftAsFound:
        return "left-as-found";
    }
    return {};
}

QString nameOf(Verdict verdict, Language in)
{
    switch (verdict) {
    case Verdict::Stored:
        return Tr::tr("Stored", in);
    case Verdict::Discarded:
        return Tr::tr("Discarded", in);
    case Verdict::Rejected:
        return Tr::tr("Rejected by the sensor", in);
    case Verdict::Aborted:
        return Tr::tr("Aborted", in);
    case Verdict::Unconfirmed:
        return Tr::tr("Not confirmed", in);
    case Verdict::Checked:
        return Tr::tr("Only checked", in);
    case Verdict::LeftAsFound:
        return Tr::tr("Left as found", in);
    }
    return {};
}

QString describeType(const Record& record, Language in)
{
    if (record.attempt && record.attempt->isGrab())
        return Tr::tr("Zero point by grab sample", in);
    return describeType(record.entry.value_or(LogEntry{.layout = record.layout(), .originCode = 1}),
                        in);
}

QString describeRating(const Record& record, Language in)
{
    return record.attempt ? advice::nameOf(record.attempt->rating, in)
                          : describeRating(record.entry.value_or(LogEntry()), in);
}

QString ratingCodeOf(const Record& record)
{
    if (!record.attempt)
        return ratingCodeOf(record.entry.value_or(LogEntry()));
    switch (record.attempt->rating) {
    case Rating::None:
        return "none";
    case Rating::Ok:
        return "ok";
    case Rating::Warning:
        return "warning";
    case Rating::OutOfLimits:
    case Rating::FaultySequence:
        break;
    }
    return "rejected";
}

QString describeTime(const Record& record, Language in)
{
    return describeTime(LogEntry{.time = record.time()}, in);
}

QString describeReferences(const Record& record, Language in)
{
    if (!record.attempt)
        return describeReferences(record.entry.value_or(LogEntry()), in);
    QStringList references;
    for (const CalibrationRun::Point& point : record.attempt->points)
        references << formatMeasure(point.reference, in);
    return references.join(" / ");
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
