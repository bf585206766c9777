#include "core/history/history_writer.h"

#include "core/history/document_json.h"
#include "core/history/history_reader.h"
#include "core/history/history_rows.h"
#include "core/history/matching.h"
#include "core/history/record_text.h"
#include <QUuid>

namespace lackmus::history {
namespace {

/// Whether it is new.
bool addEntry(Database& database, const QString& sensor, const Record& record,
              const LogEntry& entry, Source source)
{
    if (!record.follows.isEmpty())
        database.put(source == Source::File ? "INSERT OR IGNORE" : "INSERT OR REPLACE",
                     "entry_order", {{"id", record.id}, {"follows", record.follows}});
    const QList<QSqlRecord> known =
        database.rows("SELECT * FROM entries WHERE id = ?", {record.id});
    if (!known.isEmpty() && Database::isSound([&known] { entryFrom(known.first()); }))
        return false;
    database.put("INSERT OR REPLACE", "entries", fieldsOf(sensor, record, entry));
    return true;
}

/// Format 1 changed its notes in place, so a colleague's file may have some that we lack.
void fillNotes(CalibrationRun& own, const CalibrationRun& other, const Author& author)
{
    Details details = own.notes.details();
    for (const auto& [detail, text] : beforeRevisions(other.notes.details(), other.revisions)) {
        if (details[detail].isEmpty()
            && std::ranges::count(own.revisions + other.revisions, detail, &Revision::detail) == 0)
            details[detail] = text;
    }
    own.revise(Notes::from(details), author);
}

/// Gives whether a check as left is new.
bool addDocumentsOf(Database& database, const QString& sensor, const CalibrationRun& attempt)
{
    const auto add = [&](Table table, const QString& id, const QJsonObject& content) {
        return addDocument(database, table,
                           {.id = id, .sensor = sensor, .subject = attempt.id, .content = content});
    };
    if (attempt.proof)
        add(Table::Proofs, attempt.id, proofContentOf(attempt));
    for (const Revision& revision : attempt.revisions)
        add(Table::Revisions, revision.id, contentOf(revision));
    bool added = false;
    for (const CheckAsLeft& check : attempt.asLeft)
        added = add(Table::ChecksAsLeft, check.id, contentOf(check)) || added;
    return added;
}

/// Whether the record tells an outcome that `own` had to leave open.
bool settles(const Record& record, const CalibrationRun& attempt, const CalibrationRun& own)
{
    // A sensor counts as left as it was found only once it is known to measure again.
    if (attempt.verdict == Verdict::LeftAsFound)
        return own.verdict != Verdict::LeftAsFound;
    return own.verdict == Verdict::Unconfirmed
           && (attempt.verdict != Verdict::Unconfirmed || record.entry);
}

/// Whether it is new. `own` is what the file has of it.
bool addAttempt(Database& database, const SensorHistory& sensor, const Record& record,
                CalibrationRun attempt, std::optional<CalibrationRun> own)
{
    const bool checked = addDocumentsOf(database, sensor.key(), attempt);
    if (own) {
        fillNotes(*own, attempt, {{}, sensor.seen});
        addDocumentsOf(database, sensor.key(), *own);
        if (!settles(record, attempt, *own))
            return checked;
        std::tie(attempt.notes, attempt.revisions) = std::tie(own->notes, own->revisions);
        // A program that does not know the details may have passed the attempt on without them.
        if (!attempt.utc.isValid())
            std::tie(attempt.utc, attempt.follows, attempt.cautions) =
                std::tie(own->utc, own->follows, own->cautions);
    }
    database.put("INSERT OR REPLACE", "attempts", fieldsOf(sensor.key(), record, attempt));
    database.put("INSERT OR REPLACE", "attempt_details", detailFieldsOf(attempt));
    database.run("DELETE FROM points WHERE attempt = ?", {attempt.id});
    for (int index = 0; index < attempt.points.size(); ++index)
        database.put("INSERT OR REPLACE", "points", fieldsOf(attempt, index));
    return !own;
}

/// Whether an entry may still turn up for it. An aborted one may have been stored after all.
bool awaitsEntry(const Record& record)
{
    return !record.entry && record.attempt && !record.goesByReadings()
           && isAcceptable(record.attempt->rating) && record.verdict() != Verdict::Discarded
           && record.verdict() != Verdict::LeftAsFound;
}

/// Gives the attempts without an entry the outcome that the sensor's logbook now shows.
void settleAttempts(Database& database, const SensorHistory& seen)
{
    SensorHistory sensor = readRecords(database, seen.key());
    const auto settle = [&database](const CalibrationRun& attempt, const QString& record,
                                    Verdict verdict, const Reason& reason) {
        database.run("UPDATE attempts SET record = ?, verdict = ?, reason = ? WHERE id = ?",
                     {record, codeOf(verdict), storedText(reason), attempt.id});
    };
    for (const Record& record : QList(sensor.records)) {
        if (!record.attempt || !awaitsEntry(record))
            continue;
        const CalibrationRun& attempt = *record.attempt;
        const Record* entry = entryConfirming(sensor, attempt);
        // An entry alone does not show that the sensor measures with it.
        if (entry != nullptr && entry->id == seen.records.value(0).id && seen.held
            && !isStoredAs(attempt.after, *seen.held))
            continue;
        if (entry != nullptr) {
            const QString id = entry->id;
            settle(attempt, id, Verdict::Stored, {});
            sensor.records.removeIf([&id](const Record& taken) { return taken.id == id; });
        } else if (attempt.verdict != Verdict::Unconfirmed) {
            continue;
        } else if (showsStoredWithoutEntry(seen, attempt)) {
            settle(attempt, attempt.id, Verdict::Stored, {EndReason::StoredWithoutEntry});
        } else if (showsUnstored(seen, attempt)) {
            settle(attempt, attempt.id, Verdict::Aborted, {EndReason::NotStored});
        }
    }
}

/// Sensors without a serial number are told apart by their logbooks.
SensorHistory underItsKey(Database& database, const SensorHistory& sensor)
{
    if (!sensor.device.serialNumber.isEmpty() || !sensor.key().startsWith("tag "))
        return sensor;
    QStringList keys;
    for (const QSqlRecord& row : database.rows("SELECT id FROM sensors WHERE serial_number = ''"))
        keys << row.value(0).toString();
    return filedAmong(readContents(database, keys).sensors, sensor);
}

/// Gives the time of the first attempt that is new, if there is one.
std::optional<QDateTime> addRecords(Database& database, const SensorHistory& sensor, Source source,
                                    Added& added)
{
    QHash<QString, CalibrationRun> known;
    for (const Record& record : readRecords(database, sensor.key()).records) {
        if (record.attempt)
            known[record.attempt->id] = *record.attempt;
    }
    std::optional<QDateTime> firstNew;
    for (const Record& record : sensor.records) {
        bool isNew =
            record.entry && addEntry(database, sensor.key(), record, *record.entry, source);
        if (const auto& attempt = record.attempt) {
            const auto own =
                known.contains(attempt->id) ? std::optional(known[attempt->id]) : std::nullopt;
            isNew = addAttempt(database, sensor, record, *attempt, own) || isNew;
            firstNew = own ? firstNew : attempt->moment();
        }
        for (const CertificateIssue& issue : record.certificates)
            addDocument(database, Table::Certificates,
                        {.id = issue.number,
                         .sensor = sensor.key(),
                         .subject = record.lastingId(),
                         .content = contentOf(issue)});
        ++(isNew ? added.fresh : added.known);
    }
    return firstNew;
}

/// Whether the history has had the same from the transmitter, when that was last read before.
bool isOldNews(const ServiceEvent& event, const QList<ServiceEvent>& known)
{
    const auto* seen = event.as<DeviceCalibration>();
    const auto last = std::ranges::find_if(known, [&event](const ServiceEvent& one) {
        return one.as<DeviceCalibration>() != nullptr && one.time <= event.time;
    });
    if (seen == nullptr || last == known.end())
        return false;
    const DeviceCalibration& then = *last->as<DeviceCalibration>();
    // A date that a wrong clock has given stays wrong, and the other bus tells other details.
    return then.isSameAs(*seen)
           && (seen->coefficients == Coefficients()
               || isSame(then.coefficients, seen->coefficients));
}

void addEvents(Database& database, const SensorHistory& sensor, Source source)
{
    if (sensor.events.isEmpty())
        return;
    const QList<ServiceEvent> known = readRecords(database, sensor.key()).events;
    for (qsizetype index = sensor.events.size() - 1; index >= 0; --index) {
        if (const ServiceEvent& event = sensor.events[index];
            source == Source::File || !isOldNews(event, known))
            addDocument(database, Table::Events,
                        {.id = event.id, .sensor = sensor.key(), .content = contentOf(event)});
    }
}

} // namespace

void addSensor(Database& database, SensorHistory sensor, Source source)
{
    for (const QSqlRecord& row :
         database.rows("SELECT * FROM sensors WHERE id = ?", {sensor.key()})) {
        const SensorHistory own = sensorFrom(row);
        if (own.seen > sensor.seen)
            sensor.seen = own.seen;
        const bool keepsOwn = source == Source::File;
        if (!own.measuringPoint.isEmpty()
            && (keepsOwn
                || (sensor.measuringPoint.isEmpty() && own.device.tag == sensor.device.tag)))
            sensor.measuringPoint = own.measuringPoint;
        if (keepsOwn && !own.device.tag.isEmpty())
            sensor.device.tag = own.device.tag;
    }
    database.put("INSERT OR REPLACE", "sensors", fieldsOf(sensor));
}

void addPointRevisions(Database& database, const QString& id, const MeasuringPoint& point)
{
    for (const Revision& revision : point.revisions)
        addDocument(database, Table::PointRevisions,
                    {.id = revision.id, .subject = id, .content = contentOf(revision)});
}

void addInstallations(Database& database, const SensorHistory& filed)
{
    addSensor(database, filed, Source::File);
    for (const Installation& installation : filed.installations) {
        addPointRevisions(database, installation.point.id, installation.point);
        addDocument(database, Table::Installations,
                    {.id = installation.id,
                     .sensor = filed.key(),
                     .subject = installation.point.id,
                     .content = contentOf(installation)});
    }
    renewStanding(database, filed.key());
}

void renewStanding(Database& database, const QString& sensor)
{
    const SensorHistory records = readRecords(database, sensor);
    if (!records.id.isEmpty())
        replaceDocument(
            database, Table::Standings,
            {.id = sensor, .sensor = sensor, .content = contentOf(standingOf(records))});
}

SensorHistory asFiled(Database& database, const SensorHistory& sensor)
{
    QList<SensorHistory> one{underItsKey(database, sensor)};
    addPoints(database, one);
    return one.first();
}

MeasuringPoint pointInUse(const SensorHistory& filed)
{
    if (!filed.replacedBy)
        return filed.point();
    return {filed.key() + " after " + filed.replacedBy->since.toUTC().toString(Qt::ISODateWithMs)};
}

void install(Database& database, const SensorHistory& filed, const QString& point, QDateTime time)
{
    // It comes after all that is known of the sensor and of the point, whatever the clocks said.
    readDocuments(database, Table::Installations, {}, [&](const Document& row) {
        if (row.sensor == filed.key() || row.subject == point)
            time = std::max(time,
                            installationFrom(row.id, row.subject, row.content).since.addMSecs(1));
    });
    addDocument(database, Table::Installations,
                {.id = QUuid::createUuid().toString(QUuid::Id128),
                 .sensor = filed.key(),
                 .subject = point,
                 .content = contentOf(Installation{.since = time})});
}

SensorHistory addSensorHistory(Database& database, SensorHistory sensor, Source source,
                               Added& added)
{
    sensor = underItsKey(database, sensor);
    if (!sensor.records.isEmpty() || !sensor.events.isEmpty()
        || !sensor.firstPoint.revisions.isEmpty())
        addSensor(database, sensor, source);
    const std::optional<QDateTime> workedOn = addRecords(database, sensor, source, added);
    addEvents(database, sensor, source);
    addPointRevisions(database, sensor.key(), sensor.firstPoint);
    settleAttempts(database, sensor);
    renewStanding(database, sensor.key());
    if (workedOn && source == Source::Sensor) {
        if (const SensorHistory filed = asFiled(database, sensor); filed.replacedBy)
            install(database, filed, pointInUse(filed).id, *workedOn);
    }
    return sensor;
}

} // namespace lackmus::history
