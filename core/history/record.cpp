#include "core/history/record.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/calibration/misses.h"

#include <QCryptographicHash>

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

QString SensorHistory::key() const
{
    if (!id.isEmpty())
        return id;
    return device.serialNumber.isEmpty() ? "tag " + device.tag : device.serialNumber;
}

QString SensorHistory::title() const
{
    const QString own = key();
    if (!device.tag.isEmpty())
        return printable(joinFilled({device.tag, id.section(" /", 1)}, " /"));
    // The type names the value too.
    const bool goesByPlace = device.serialNumber.isEmpty() && own.contains(" @") && !type.isEmpty();
    return printable(goesByPlace ? type.get() + " @" + own.section(" @", 1).section(" /", 0, 0)
                                 : own);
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
    if (id.contains(" @") || id.contains(" /"))
        all << id << type.english << type.german;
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
    if (!state.logbook && state.identity.serialNumber.isEmpty()) {
        const QString host = device.options().host;
        sensor.id = joinFilled({device.profile().id, u'@' + QString::number(device.address()),
                                QString(state.identity.tag).replace(u'/', u'_'),
                                host.isEmpty() ? host : "on " + host},
                               " ");
    }
    if (const Parameter* value = state.channel) {
        sensor.id = sensor.key() + " /" + value->key;
        sensor.type = {
            sensor.type.get(Language::English) + ", " + value->label.get(Language::English),
            sensor.type.get(Language::German) + ", " + value->label.get(Language::German)};
    }
    return sensor;
}

bool isKeyOf(const QString& key, const QString& deviceKey)
{
    return key == deviceKey || key.startsWith(deviceKey + " /");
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
    case Verdict::Unproved:
        return "unproved";
    case Verdict::Mixed:
        return "mixed";
    case Verdict::Resolved:
        return "resolved";
    case Verdict::AtKeypad:
        return "at-keypad";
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
        return Tr::tr("Rejected", in);
    case Verdict::Aborted:
        return Tr::tr("Aborted", in);
    case Verdict::Unconfirmed:
        return Tr::tr("Not confirmed", in);
    case Verdict::Checked:
        return Tr::tr("Only checked", in);
    case Verdict::LeftAsFound:
        return Tr::tr("Left as found", in);
    case Verdict::Unproved:
        return Tr::tr("Written, not proved", in);
    case Verdict::Mixed:
        return Tr::tr("Written in part", in);
    case Verdict::Resolved:
        return Tr::tr("Values settled, not checked", in);
    case Verdict::AtKeypad:
        return Tr::tr("Adjusted at the keypad", in);
    }
    return {};
}

QString describeType(const Record& record, Language in)
{
    if (record.verdict() == Verdict::Resolved)
        return Tr::tr("End of an unfinished adjustment", in);
    if (record.verdict() == Verdict::AtKeypad)
        return Tr::tr("Checks around the keypad", in);
    if (record.attempt && record.attempt->isGrab())
        return Tr::tr("Zero point by grab sample", in);
    if (record.attempt && record.attempt->proof && record.attempt->proof->instrument)
        return Tr::tr("Check against an instrument", in);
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
