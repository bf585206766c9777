#include "core/history/history_file.h"

#include "core/base/files.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/history/history_reader.h"
#include "core/history/history_rows.h"
#include "core/history/matching.h"

#include <QDir>
#include <QFileInfo>

namespace lackmus::history {
namespace {

enum class Source { Sensor, File };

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

Notes filled(Notes own, const Notes& other)
{
    for (const auto field : {&Notes::technician, &Notes::lot, &Notes::note}) {
        if ((own.*field).isEmpty())
            own.*field = other.*field;
    }
    own.expiry = own.expiry.isValid() ? own.expiry : other.expiry;
    return own;
}

CalibrationRun wholeAttempt(Database& database, const QSqlRecord& row)
{
    CalibrationRun attempt = attemptFrom(row);
    for (const QSqlRecord& point :
         database.rows("SELECT * FROM points WHERE attempt = ? ORDER BY number", {attempt.id}))
        attempt.points << pointFrom(point);
    for (const QSqlRecord& details :
         database.rows("SELECT * FROM attempt_details WHERE id = ?", {attempt.id}))
        takeDetails(details, attempt);
    return attempt;
}

/// Whether it is new.
bool addAttempt(Database& database, const QString& sensor, const Record& record,
                CalibrationRun attempt)
{
    const QList<QSqlRecord> known =
        database.rows("SELECT * FROM attempts WHERE id = ?", {attempt.id});
    CalibrationRun own;
    const bool isKnown =
        !known.isEmpty() && Database::isSound([&] { own = wholeAttempt(database, known.first()); });
    if (isKnown) {
        attempt.notes = filled(own.notes, attempt.notes);
        // A program that does not know the details may have passed the attempt on without them.
        if (!attempt.utc.isValid())
            std::tie(attempt.utc, attempt.follows, attempt.cautions) =
                std::tie(own.utc, own.follows, own.cautions);
        if (own.verdict != Verdict::Unconfirmed
            || (attempt.verdict == Verdict::Unconfirmed && !record.entry)) {
            updateNotes(database, attempt.id, attempt.notes);
            return false;
        }
    }
    database.put("INSERT OR REPLACE", "attempts", fieldsOf(sensor, record, attempt));
    database.put("INSERT OR REPLACE", "attempt_details", detailFieldsOf(attempt));
    database.run("DELETE FROM points WHERE attempt = ?", {attempt.id});
    for (int index = 0; index < attempt.points.size(); ++index)
        database.put("INSERT OR REPLACE", "points", fieldsOf(attempt, index));
    return !isKnown;
}

/// Whether an entry may still turn up for it. An aborted one may have been stored after all.
bool awaitsEntry(const Record& record)
{
    return !record.entry && record.attempt && isAcceptable(record.attempt->rating)
           && record.verdict() != Verdict::Discarded;
}

/// Gives the attempts without an entry the outcome that the sensor's logbook now shows.
void settleAttempts(Database& database, const SensorHistory& seen)
{
    if (database
            .rows("SELECT 1 FROM attempts WHERE sensor = ? AND verdict != ? AND record = id "
                  "AND rating IN (?, ?)",
                  {seen.key(), codeOf(Verdict::Discarded), int(Rating::Ok), int(Rating::Warning)})
            .isEmpty())
        return;
    QList<SensorHistory> all = readContents(database).sensors;
    all.removeIf([&seen](const SensorHistory& other) { return other.key() != seen.key(); });
    SensorHistory sensor = all.value(0);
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

SensorHistory addOne(Database& database, SensorHistory sensor, Source source, Added& added)
{
    if (sensor.device.serialNumber.isEmpty())
        sensor = filedAmong(readContents(database).sensors, sensor);
    if (!sensor.records.isEmpty())
        addSensor(database, sensor, source);
    for (const Record& record : std::as_const(sensor.records)) {
        const bool newEntry =
            record.entry && addEntry(database, sensor.key(), record, *record.entry, source);
        const bool newAttempt =
            record.attempt && addAttempt(database, sensor.key(), record, *record.attempt);
        ++(newEntry || newAttempt ? added.fresh : added.known);
    }
    settleAttempts(database, sensor);
    return sensor;
}

Result<> change(const QString& path, const std::function<void(Database&)>& work)
{
    return Database::transact(path, schema(), Database::Mode::Write, [&work](Database& database) {
        addSideTables(database);
        work(database);
    });
}

} // namespace

QString path(bool simulated)
{
    return dataFolder() + (simulated ? "/history-simulated.sqlite" : "/history.sqlite");
}

Result<Contents> read(const QString& path)
{
    if (QFileInfo(path).size() > largestFile)
        return tooLarge(path, largestFile);
    Contents contents;
    return Database::transact(
               path, schema(), Database::Mode::Salvage,
               [&contents](Database& database) { contents = readContents(database); })
        .map([&contents] { return contents; });
}

QString damageWarning(int damagedRows)
{
    return damagedRows == 0
               ? QString()
               : Tr::tr("Damaged rows in the history: %1. They are left out, so a calibration may "
                        "be missing. Reading a sensor's logbook brings its entries back.")
                     .arg(damagedRows);
}

QString describe(const Added& added)
{
    const QString counts =
        Tr::tr("Calibrations added: %1. Known already: %2.").arg(added.fresh).arg(added.known);
    return added.damagedRows == 0
               ? counts
               : counts + u' ' + Tr::tr("Damaged, and left out: %1.").arg(added.damagedRows);
}

Result<Added> add(const QString& path, const QList<SensorHistory>& sensors)
{
    Added added;
    return change(path,
                  [&](Database& database) {
                      for (const SensorHistory& sensor : sensors)
                          addOne(database, sensor, Source::File, added);
                  })
        .map([&added] { return added; });
}

Result<SensorHistory> keep(const QString& path, const SensorHistory& sensor)
{
    SensorHistory filed;
    return change(path,
                  [&](Database& database) {
                      Added added;
                      filed = addOne(database, sensor, Source::Sensor, added);
                  })
        .map([&filed] { return filed; });
}

Result<> setNotes(const QString& path, const QString& attemptId, const Notes& notes)
{
    bool found = false;
    return checkNotes(notes)
        .and_then([&] {
            return Database::transact(
                path, schema(), Database::Mode::Write,
                [&](Database& database) { found = updateNotes(database, attemptId, notes); });
        })
        .and_then([&found]() -> Result<> {
            if (!found)
                return fail(Cause::BadInput, Tr::tr("The history has no such calibration."));
            return {};
        });
}

} // namespace lackmus::history
