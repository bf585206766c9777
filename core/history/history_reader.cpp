#include "core/history/history_reader.h"

#include "core/history/history_rows.h"
#include "core/history/order.h"

#include "core/history/document_json.h"
#include <QSet>

namespace lackmus::history {

namespace {

class Reader
{
public:
    Reader(Database& database, Selection sensors)
        : m_database(database)
        , m_selection(std::move(sensors))
    {
    }

    Contents read()
    {
        readEntries();
        readAttempts();
        readCertificates();
        each(Table::Events, [this](const Document& row) {
            m_events[row.sensor].prepend(eventFrom(row.id, row.content));
        });
        Contents contents{readSensors(), m_damaged};
        if (contents.sensors.isEmpty() && m_damaged > 0 && !m_selection)
            Database::refuseAsDamaged();
        for (SensorHistory& sensor : contents.sensors) {
            sortRecords(sensor);
            sensor.events = m_events.take(sensor.key());
            std::ranges::stable_sort(sensor.events, std::greater(), &ServiceEvent::time);
            sensor.hasRecentDamage = hasRecentDamage(sensor);
        }

        return contents;
    }

private:
    static QString textOf(const QSqlRecord& row, const char* column)
    {
        return row.value(column).toString();
    }

    void each(const QString& table, const QString& owner,
              const std::function<void(const QSqlRecord&)>& take)
    {
        m_damaged += readRows(m_database, table, m_selection, owner, take);
    }

    /// Gives the subjects of those that are damaged.
    QStringList each(Table table, const std::function<void(const Document&)>& take)
    {
        QStringList damaged = readDocuments(m_database, table, m_selection, take);
        m_damaged += int(damaged.size());
        return damaged;
    }

    /// For the tables of calibrations, whose damaged rows may still tell the sensor and the time.
    void eachDated(const QString& table, const std::function<void(const QSqlRecord&)>& take)
    {
        each(table, "sensor IN (%1)", [&](const QSqlRecord& row) {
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
            each("entry_order", "id IN (SELECT id FROM entries WHERE sensor IN (%1))",
                 [&follows](const QSqlRecord& row) {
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
        each("points", "attempt IN (SELECT id FROM attempts WHERE sensor IN (%1))",
             [&](const QSqlRecord& row) {
                 const QString attempt = textOf(row, "attempt");
                 if (Database::isSound([&] {
                         numbered[attempt].insert(row.value("number").toInt(), pointFrom(row));
                     }))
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

    /// By attempt.
    struct Additions {
        QHash<QString, QJsonObject> proofs;
        QHash<QString, QList<CheckAsLeft>> checks;
        QHash<QString, QList<Revision>> revisions;
        QStringList incomplete; ///< The rest of these would give a wrong verdict.
    };

    Additions readAdditions()
    {
        Additions found;
        found.incomplete << each(Table::Proofs, [&found](const Document& row) {
            found.proofs[row.subject] = row.content;
        });
        found.incomplete << each(Table::ChecksAsLeft, [&found](const Document& row) {
            found.checks[row.subject] << checkFrom(row.id, row.content);
        });
        each(Table::Revisions, [&found](const Document& row) {
            found.revisions[row.subject] << revisionFrom(row.id, row.content);
        });
        return found;
    }

    static void takeAdditions(Additions& additions, CalibrationRun& attempt)
    {
        if (additions.incomplete.contains(attempt.id))
            Database::refuseAsDamaged();
        if (additions.proofs.contains(attempt.id))
            takeProof(additions.proofs.take(attempt.id), attempt);
        attempt.asLeft = additions.checks.take(attempt.id);
        std::ranges::sort(attempt.asLeft, {}, &CheckAsLeft::id);
        attempt.revisions = additions.revisions.take(attempt.id);
        if (attempt.revisions.isEmpty())
            return;
        sortRevisions(attempt.revisions);
        attempt.notes = Notes::from(afterRevisions(attempt.notes.details(), attempt.revisions));
    }

    void readCertificates()
    {
        QHash<QString, QList<CertificateIssue>> issues;
        each(Table::Certificates, [&issues](const Document& row) {
            issues[row.subject] << issueFrom(row.id, row.content);
        });
        for (auto& records : m_records) {
            for (Record& record : records) {
                record.certificates = issues.take(record.lastingId());
                // It may have had one from the logbook alone, before its attempt was merged in.
                record.certificates << issues.take(record.id);
                std::ranges::sort(record.certificates, {}, [](const CertificateIssue& issue) {
                    return std::tuple(issue.revision, issue.time, issue.number);
                });
            }
        }
    }

    void readAttempts()
    {
        Additions additions = readAdditions();
        const QHash<QString, QList<CalibrationRun::Point>> points = readPoints();
        QHash<QString, QSqlRecord> details;
        if (m_database.hasTable("attempt_details"))
            each("attempt_details", "id IN (SELECT id FROM attempts WHERE sensor IN (%1))",
                 [&details](const QSqlRecord& row) { details[textOf(row, "id")] = row; });
        eachDated("attempts", [&](const QSqlRecord& row) {
            CalibrationRun attempt = attemptFrom(row);
            attempt.points = points.value(attempt.id);
            if (details.contains(attempt.id))
                takeDetails(details[attempt.id], attempt);
            else if (!std::ranges::all_of(attempt.points, &CalibrationRun::Point::wasStable))
                attempt.cautions << Caution::Unstable;
            takeAdditions(additions, attempt);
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
        each("sensors", "id IN (%1)", [&](const QSqlRecord& row) {
            SensorHistory sensor = sensorFrom(row);
            if (const QString& serial = sensor.device.serialNumber;
                !serial.isEmpty() && serial != sensor.id && !sensor.id.startsWith(serial + " /"))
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
    Selection m_selection;
    QMap<QString, QMap<QString, Record>> m_records; ///< By sensor, and by their own ids.
    QHash<QString, QList<ServiceEvent>> m_events;   ///< By sensor.
    int m_damaged = 0;
    QMultiHash<QString, QDateTime> m_damagedTimes; ///< By sensor.
};

void sortByTitle(QList<SensorHistory>& sensors)
{
    std::ranges::stable_sort(sensors, [](const SensorHistory& one, const SensorHistory& other) {
        return one.title().compare(other.title(), Qt::CaseInsensitive) < 0;
    });
}

} // namespace

int addPoints(Database& database, QList<SensorHistory>& sensors)
{
    QHash<QString, QList<Revision>> revisions;
    QHash<QString, QList<Installation>> installations;
    QMultiHash<QString, Succession> arrivals;
    const QStringList damaged =
        readDocuments(database, Table::PointRevisions, {},
                      [&revisions](const Document& row) {
                          revisions[row.subject] << revisionFrom(row.id, row.content);
                      })
        + readDocuments(database, Table::Installations, {}, [&](const Document& row) {
              const Installation found = installationFrom(row.id, row.subject, row.content);
              installations[row.sensor] << found;
              arrivals.insert(row.subject, {row.sensor, found.since});
          });
    for (SensorHistory& sensor : sensors) {
        sensor.firstPoint = MeasuringPoint::from(sensor.key(), revisions.value(sensor.key()));
        sensor.installations = installations.value(sensor.key());
        std::ranges::sort(sensor.installations, {},
                          [](const Installation& one) { return std::pair(one.since, one.id); });
        for (Installation& installation : sensor.installations)
            installation.point =
                MeasuringPoint::from(installation.point.id, revisions.value(installation.point.id));
        const QDateTime since =
            sensor.installations.isEmpty() ? QDateTime() : sensor.installations.last().since;
        std::optional<Succession> first;
        for (const Succession& arrival : arrivals.values(sensor.point().id)) {
            if (arrival.sensor != sensor.key() && (!since.isValid() || arrival.since > since)
                && (!first || arrival.since < first->since))
                first = arrival;
        }
        sensor.replacedBy = first;
    }
    return int(damaged.size());
}

Contents readContents(Database& database, const Selection& sensors)
{
    Contents contents = Reader(database, sensors).read();
    contents.damagedRows += addPoints(database, contents.sensors);
    sortByTitle(contents.sensors);
    return contents;
}

SensorHistory readRecords(Database& database, const QString& sensor)
{
    return Reader(database, QStringList{sensor}).read().sensors.value(0);
}

std::optional<QList<Summary>> readSummaries(Database& database)
{
    QHash<QString, Standing> standings;
    QList<SensorHistory> sensors;
    if (!readDocuments(
             database, Table::Standings, {},
             [&standings](const Document& row) { standings[row.id] = standingFrom(row.content); })
             .isEmpty()
        || database.soundRows("sensors",
                              [&sensors](const QSqlRecord& row) { sensors << sensorFrom(row); })
               > 0
        || addPoints(database, sensors) > 0 || sensors.size() != standings.size())
        return std::nullopt;
    sortByTitle(sensors);
    QList<Summary> summaries;
    for (const SensorHistory& sensor : std::as_const(sensors)) {
        if (!standings.contains(sensor.key()))
            return std::nullopt;
        summaries.emplace_back(Summary{sensor, standings.take(sensor.key())}).standing.replacedBy =
            sensor.replacedBy;
    }
    return summaries;
}

} // namespace lackmus::history
