#include "core/history/history_reader.h"

#include "core/history/history_rows.h"
#include "core/history/order.h"

#include <QSet>

namespace lackmus::history {

namespace {

class Reader
{
public:
    explicit Reader(Database& database)
        : m_database(database)
    {
    }

    Contents read()
    {
        readEntries();
        readAttempts();
        Contents contents{readSensors(), m_damaged};
        if (contents.sensors.isEmpty() && m_damaged > 0)
            Database::refuseAsDamaged();
        for (SensorHistory& sensor : contents.sensors) {
            sortRecords(sensor);
            sensor.hasRecentDamage = hasRecentDamage(sensor);
        }
        std::ranges::stable_sort(contents.sensors, {}, [](const SensorHistory& sensor) {
            return sensor.title().toCaseFolded();
        });
        return contents;
    }

private:
    static QString textOf(const QSqlRecord& row, const char* column)
    {
        return row.value(column).toString();
    }

    void each(const QString& table, const std::function<void(const QSqlRecord&)>& take)
    {
        m_damaged += m_database.soundRows(table, take);
    }

    /// For the tables of calibrations, whose damaged rows may still tell the sensor and the time.
    void eachDated(const QString& table, const std::function<void(const QSqlRecord&)>& take)
    {
        each(table, [&](const QSqlRecord& row) {
            if (Database::isSound([&] { take(row); }))
                return;
            m_damagedTimes.insert(textOf(row, "sensor"),
                                  QDateTime::fromString(textOf(row, "time"), Qt::ISODate));
            Database::refuseAsDamaged();
        });
    }

    [[nodiscard]] bool hasRecentDamage(const SensorHistory& sensor) const
    {
        const auto last = std::ranges::find(sensor.records, Verdict::Stored, &Record::verdict);
        const QDateTime sound = last != sensor.records.end() ? last->time() : QDateTime();
        return std::ranges::any_of(m_damagedTimes.values(sensor.key()),
                                   [&sound](const QDateTime& time) {
                                       return !time.isValid() || !sound.isValid() || time >= sound;
                                   });
    }

    Record& recordOf(const QSqlRecord& row, const char* idColumn)
    {
        const QString id = textOf(row, idColumn);
        Record& record = m_records[textOf(row, "sensor")][id];
        record.id = id;
        record.tag = textOf(row, "tag");
        record.measuringPoint = textOf(row, "measuring_point");
        return record;
    }

    void readEntries()
    {
        QHash<QString, QString> follows;
        if (m_database.hasTable("entry_order"))
            each("entry_order", [&follows](const QSqlRecord& row) {
                follows[textOf(row, "id")] = textOf(row, "follows");
            });
        eachDated("entries", [&](const QSqlRecord& row) {
            const LogEntry entry = entryFrom(row);
            Record& record = recordOf(row, "id");
            record.entry = entry;
            record.follows = follows.value(record.id);
        });
    }

    /// By attempt. Where one is damaged, the other would be taken for the whole.
    QHash<QString, QList<CalibrationRun::Point>> readPoints()
    {
        QHash<QString, QMap<int, CalibrationRun::Point>> numbered;
        QSet<QString> incomplete;
        each("points", [&](const QSqlRecord& row) {
            const QString attempt = textOf(row, "attempt");
            if (Database::isSound(
                    [&] { numbered[attempt].insert(row.value("number").toInt(), pointFrom(row)); }))
                return;
            incomplete << attempt;
            Database::refuseAsDamaged();
        });
        QHash<QString, QList<CalibrationRun::Point>> points;
        for (auto own = numbered.cbegin(); own != numbered.cend(); ++own) {
            if (!incomplete.contains(own.key()))
                points[own.key()] = own->values();
        }
        return points;
    }

    void readAttempts()
    {
        const QHash<QString, QList<CalibrationRun::Point>> points = readPoints();
        QHash<QString, QSqlRecord> details;
        if (m_database.hasTable("attempt_details"))
            each("attempt_details",
                 [&details](const QSqlRecord& row) { details[textOf(row, "id")] = row; });
        eachDated("attempts", [&](const QSqlRecord& row) {
            CalibrationRun attempt = attemptFrom(row);
            attempt.points = points.value(attempt.id);
            if (details.contains(attempt.id))
                takeDetails(details[attempt.id], attempt);
            else if (!std::ranges::all_of(attempt.points, &CalibrationRun::Point::wasStable))
                attempt.cautions << Caution::Unstable;
            const std::optional<LogEntry> entry =
                m_records.value(textOf(row, "sensor")).value(textOf(row, "record")).entry;
            // It was called stored because the two agreed.
            if (attempt.verdict == Verdict::Stored && entry
                && (!isStoredAs(attempt.after.zero, entry->values[0])
                    || (entry->slope().value && !isStoredAs(attempt.after.slope, entry->slope()))))
                Database::refuseAsDamaged();
            recordOf(row, "record").attempt = attempt;
        });
    }

    QList<SensorHistory> readSensors()
    {
        QList<SensorHistory> sensors;
        each("sensors", [&](const QSqlRecord& row) {
            SensorHistory sensor = sensorFrom(row);
            if (!sensor.device.serialNumber.isEmpty() && sensor.device.serialNumber != sensor.id)
                Database::refuseAsDamaged();
            sensor.records = m_records.take(sensor.id).values();
            sensors << sensor;
        });
        // An entry's id vouches for its sensor's key, so the sensor's own row can be done without.
        for (auto left = m_records.cbegin(); left != m_records.cend(); ++left) {
            m_damaged = std::max(m_damaged, 1);
            const Record& first = left->first();
            const QString serialNumber = left.key().startsWith("tag ") ? QString() : left.key();
            if (std::ranges::any_of(*left,
                                    [](const Record& record) { return record.entry.has_value(); }))
                sensors.append(
                    {.device = {.serialNumber = serialNumber,
                                .tag = first.tag,
                                .simulated = serialNumber.startsWith(simulatedSerialPrefix)},
                     .type = {},
                     .measuringPoint = first.measuringPoint,
                     .seen = {},
                     .records = left->values(),
                     .id = left.key()});
        }
        return sensors;
    }

    Database& m_database;
    QMap<QString, QMap<QString, Record>> m_records; ///< By sensor, and by their own ids.
    int m_damaged = 0;
    QMultiHash<QString, QDateTime> m_damagedTimes; ///< By sensor.
};

} // namespace

Contents readContents(Database& database)
{
    return Reader(database).read();
}

} // namespace lackmus::history
