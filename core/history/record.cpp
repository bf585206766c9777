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

Result<> checkNotes(const Notes& notes)
{
    if (std::max(notes.technician.size(), notes.lot.size()) <= Notes::longestName
        && notes.note.size() <= Notes::longestNote)
        return {};
    return fail(Cause::BadInput, Tr::tr("A name or a lot may have %1 characters, and a note %2.")
                                     .arg(Notes::longestName)
                                     .arg(Notes::longestNote));
}

Result<QDate> parseExpiry(const QString& text)
{
    const QString typed = text.trimmed();
    if (typed.isEmpty())
        return QDate();
    for (const char* shape :
         {"yyyy-M-d", "d.M.yyyy", "d.M.yy", "yyyy-M", "yyyy/M", "M/yyyy", "M.yyyy"}) {
        const QString pattern = shape;
        QDate date = QDate::fromString(typed, pattern);
        if (!pattern.contains("yyyy"))
            date = date.addYears(100);
        if (date.year() >= 2000)
            return pattern.contains(u'd') ? date : date.addMonths(1).addDays(-1);
    }
    return fail(Cause::BadInput, Tr::tr("“%1” is not a date.").arg(printable(typed)),
                Tr::tr("Write it like 2027-03-31, 31.03.2027 or 03/2027."));
}

std::optional<Duration> CalibrationRun::responseTime() const
{
    std::optional<Duration> slowest;
    for (const Point& point : points)
        slowest = std::max(slowest, point.responseTime);
    return slowest;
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
    return printable(device.tag.isEmpty() ? device.serialNumber : device.tag);
}

bool SensorHistory::matches(const QString& text) const
{
    QStringList names{device.serialNumber, device.tag, measuringPoint};
    for (const Record& record : records)
        names << record.tag << record.measuringPoint;
    return !names.filter(text.trimmed(), Qt::CaseInsensitive).isEmpty();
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
    return historyOf(device,
                     state.logbook.value_or(Logbook{.device = state.identity,
                                                    .measuringPoint = state.measuringPoint}));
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
    }
    return {};
}

QString describeType(const Record& record, Language in)
{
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

} // namespace lackmus
