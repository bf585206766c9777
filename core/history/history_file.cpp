#include "core/history/history_file.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/history/history_rows.h"

#include <QDir>
#include <QFileInfo>

namespace lackmus::history {
namespace {

void addSensor(Database& database, const SensorHistory& sensor)
{
    const QList<QSqlRecord> known =
        database.rows("SELECT * FROM sensors WHERE id = ?", {sensor.key()});
    SensorHistory latest = sensor;
    if (!known.isEmpty()) {
        const SensorHistory before = sensorFrom(known.first());
        if (before.seen > sensor.seen)
            return;
        // Not every way to a logbook reads the description.
        if (latest.measuringPoint.isEmpty() && before.device.tag == sensor.device.tag)
            latest.measuringPoint = before.measuringPoint;
    }
    database.put("INSERT OR REPLACE", "sensors", fieldsOf(latest));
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

/// Whether it is new.
bool addAttempt(Database& database, const QString& sensor, const Record& record, Attempt attempt)
{
    const QList<QSqlRecord> known =
        database.rows("SELECT * FROM attempts WHERE id = ?", {attempt.id});
    if (!known.isEmpty()) {
        const Attempt own = attemptFrom(known.first());
        attempt.notes = filled(own.notes, attempt.notes);
        if (own.verdict != Verdict::Unconfirmed) {
            updateNotes(database, attempt.id, attempt.notes);
            return false;
        }
    }
    database.put("INSERT OR REPLACE", "attempts", fieldsOf(sensor, record, attempt));
    for (int index = 0; index < attempt.points.size(); ++index)
        database.put("INSERT OR IGNORE", "points", fieldsOf(attempt, index));
    return known.isEmpty();
}

QList<SensorHistory> readAll(Database& database)
{
    QHash<QString, QList<Attempt::Point>> points;
    for (const QSqlRecord& row : database.rows("SELECT * FROM points ORDER BY number"))
        points[row.value("attempt").toString()] << pointFrom(row);

    QMap<QString, QMap<QString, Record>> records;
    const auto recordOf = [&records](const QSqlRecord& row, const char* idColumn) -> Record& {
        const QString id = row.value(idColumn).toString();
        Record& record = records[row.value("sensor").toString()][id];
        record.id = id;
        record.tag = row.value("tag").toString();
        record.measuringPoint = row.value("measuring_point").toString();
        return record;
    };
    for (const QSqlRecord& row : database.rows("SELECT * FROM entries"))
        recordOf(row, "id").entry = entryFrom(row);
    for (const QSqlRecord& row : database.rows("SELECT * FROM attempts")) {
        Attempt& attempt = recordOf(row, "record").attempt.emplace(attemptFrom(row));
        attempt.points = points.value(attempt.id);
    }

    QList<SensorHistory> sensors;
    for (const QSqlRecord& row : database.rows("SELECT * FROM sensors")) {
        SensorHistory& sensor = sensors.emplace_back(sensorFrom(row));
        sensor.records = records.take(row.value("id").toString()).values();
        sortRecords(sensor.records);
    }
    if (!records.isEmpty())
        Database::refuseAsDamaged();
    std::ranges::stable_sort(
        sensors, {}, [](const SensorHistory& sensor) { return sensor.title().toCaseFolded(); });
    return sensors;
}

} // namespace

QString path(bool simulated)
{
    return dataFolder() + (simulated ? "/history-simulated.sqlite" : "/history.sqlite");
}

Result<QList<SensorHistory>> read(const QString& path)
{
    if (QFileInfo(path).size() > largestFile)
        return tooLarge(path, largestFile);
    QList<SensorHistory> sensors;
    return Database::transact(path, schema(), Database::Mode::Read,
                              [&sensors](Database& database) { sensors = readAll(database); })
        .map([&sensors] { return sensors; });
}

QString describe(const Added& added)
{
    return Tr::tr("Calibrations added: %1. Known already: %2.").arg(added.fresh).arg(added.known);
}

Result<Added> add(const QString& path, const QList<SensorHistory>& sensors)
{
    Added added;
    const auto work = [&](Database& database) {
        for (const SensorHistory& sensor : sensors) {
            addSensor(database, sensor);
            for (const Record& record : sensor.records) {
                const bool newEntry = record.entry
                                      && database.put("INSERT OR IGNORE", "entries",
                                                      fieldsOf(sensor.key(), record, *record.entry))
                                             > 0;
                const bool newAttempt =
                    record.attempt && addAttempt(database, sensor.key(), record, *record.attempt);
                ++(newEntry || newAttempt ? added.fresh : added.known);
            }
        }
    };
    return Database::transact(path, schema(), Database::Mode::Write, work).map([&added] {
        return added;
    });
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
