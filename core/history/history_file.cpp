#include "core/history/history_file.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/history/document_json.h"
#include "core/history/history_reader.h"
#include "core/history/history_rows.h"
#include "core/history/history_writer.h"
#include <QFileInfo>
#include <QRandomGenerator>

namespace lackmus::history {
namespace {

/// Up to this size a search reads every record, and so meets any damage.
constexpr qint64 smallFile = qint64{2} * 1024 * 1024;

template <typename T, typename Work>
Result<T> inspectFile(const QString& path, Work work)
{
    if (QFileInfo(path).size() > largestFile)
        return tooLarge(path, largestFile);
    T found{};
    return Database::transact(path, schema(), Database::Mode::Salvage,
                              [&](Database& database) { found = work(database); })
        .map([&found] { return std::move(found); });
}

void addMissingStandings(Database& database)
{
    for (const QSqlRecord& row :
         database.rows("SELECT id FROM sensors WHERE id NOT IN (SELECT id FROM standings)"))
        renewStanding(database, row.value(0).toString());
}

template <typename T, typename Work>
Result<T> changeFile(const QString& path, Work work)
{
    T made{};
    const auto changing = [&](Database& database) {
        addMissingStandings(database);
        made = work(database);
    };
    return Database::transact(path, schema(), Database::Mode::Write, changing).map([&made] {
        return std::move(made);
    });
}

Failure noSuchRecord()
{
    return fail(Cause::BadInput, Tr::tr("The history has no such calibration."));
}

std::optional<Record> recordIn(Database& database, const QString& sensor, const QString& lastingId)
{
    const QList<Record> records = readRecords(database, sensor).records;
    const auto found = std::ranges::find(records, lastingId, &Record::lastingId);
    return found == records.end() ? std::nullopt : std::optional(*found);
}

/// Each history has a code of its own, so that colleagues never give out the same number.
QString nextCertificateNumber(Database& database)
{
    QString code = database.rows("SELECT code FROM issuer").value(0).value(0).toString();
    if (code.isEmpty()) {
        constexpr QStringView unmistakable = u"ACDEFHJKLMNPRTUVWXY34679";
        while (code.size() < 4)
            code += unmistakable[QRandomGenerator::system()->bounded(unmistakable.size())];
        database.put("INSERT", "issuer", {{"code", code}});
    }
    const int last = database
                         .rows("SELECT max(CAST(substr(id, 6) AS INTEGER)) FROM certificates WHERE "
                               "substr(id, 1, 4) = ?",
                               {code})
                         .value(0)
                         .value(0)
                         .toInt();
    return QString("%1-%2").arg(code).arg(last + 1, 4, 10, QChar(u'0'));
}

} // namespace

QString path(bool simulated)
{
    return dataFolder() + (simulated ? "/history-simulated.sqlite" : "/history.sqlite");
}

Result<Contents> read(const QString& path, const std::optional<QStringList>& sensors)
{
    return inspectFile<Contents>(path, [&sensors](Database& database) {
        Contents contents;
        if (sensors && Database::isSound([&] { contents = readContents(database, sensors); }))
            return contents;
        contents = readContents(database);
        contents.sensors.removeIf([&sensors](const SensorHistory& sensor) {
            return sensors && !sensors->contains(sensor.key());
        });
        return contents;
    });
}

Result<Summaries> search(const QString& path, const QString& text)
{
    return inspectFile<Summaries>(path, [&](Database& database) {
        std::optional<QList<Summary>> quick;
        if (QFileInfo(path).size() > smallFile)
            Database::isSound([&] { quick = readSummaries(database); });
        Summaries found{quick.value_or(QList<Summary>())};
        if (!quick) {
            Contents contents = readContents(database);
            found.damagedRows = contents.damagedRows;
            for (SensorHistory& sensor : contents.sensors) {
                const Standing standing = standingOf(sensor);
                sensor.records.clear();
                sensor.events.clear();
                found.sensors.append({sensor, standing});
            }
        }
        found.isEmpty = found.sensors.isEmpty();
        found.sensors.removeIf(
            [&text](const Summary& one) { return !one.sensor.matches(text, one.standing.names); });
        return found;
    });
}

Result<QStringList> ownersOf(const QString& path, const QString& number)
{
    return inspectFile<QStringList>(path, [&number](Database& database) {
        QStringList keys;
        for (const QString table : {"entries", "attempts"}) {
            Database::isSound([&] {
                // Ids are hexadecimal.
                for (const QSqlRecord& row :
                     database.rows("SELECT sensor FROM " + table + " WHERE id >= ? AND id < ?",
                                   {number, number + u'g'}))
                    keys << row.value(0).toString();
            });
        }
        keys.removeDuplicates();
        return keys;
    });
}

Result<Background> backgroundOf(const QString& path, const SensorHistory& sensor)
{
    return inspectFile<Background>(path, [&sensor](Database& database) {
        SensorHistory filed = asFiled(database, sensor);
        // A calibration that only the logbook has so far makes what was measured before obsolete.
        SensorHistory known;
        Database::isSound([&] { known = readRecords(database, filed.key()); });
        // So does another sensor in a transmitter.
        filed.events = known.events = filed.events + known.events;
        const bool isUpToDate =
            filed.records.isEmpty()
            || std::ranges::count(known.records, filed.records.first().id, &Record::id) > 0;
        const Standing standing = standingOf(isUpToDate ? known : filed);
        return Background{pointInUse(filed),
                          standing.slope && standing.discardedSlope
                              ? std::min(standing.slope, standing.discardedSlope)
                              : std::max(standing.slope, standing.discardedSlope),
                          missesOf(isUpToDate ? known : filed)};
    });
}

Result<Writes> readWrites(const QString& path, const QString& text)
{
    return inspectFile<Writes>(path, [wanted = text.trimmed()](Database& database) {
        Writes found;
        const auto take = [&](const Document& row) {
            const WriteReport write = writeFrom(row.content);
            const QStringList names{
                write.device.serialNumber, write.device.tag,   write.type.english,
                write.type.german,         write.line,         write.key,
                write.label.english,       write.label.german, write.technician};
            if (!names.filter(wanted, Qt::CaseInsensitive).isEmpty())
                found.writes.prepend({row.id, write});
        };
        found.damagedRows = int(readDocuments(database, Table::Writes, {}, take).size());
        std::ranges::stable_sort(found.writes, std::greater(),
                                 [](const KeptWrite& write) { return write.report.time; });
        return found;
    });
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
    return joinFilled(
        {counts,
         added.writes == 0 ? QString() : Tr::tr("Writes to devices added: %1.").arg(added.writes),
         added.damagedRows == 0 ? QString()
                                : Tr::tr("Damaged, and left out: %1.").arg(added.damagedRows)},
        " ");
}

Result<> upgrade(const QString& path)
{
    return inspectFile<int>(path, [](Database& database) { return database.version(); })
        .and_then([&path](int version) {
            return version == 0 || version == format ? Result<>()
                                                     : add(path, {}).map([](const Added&) {});
        });
}

Result<Added> add(const QString& path, const QList<SensorHistory>& sensors,
                  const QList<KeptWrite>& writes)
{
    return changeFile<Added>(path, [&](Database& database) {
        Added added;
        // A sensor without a serial number may get another key here, and its first point with it.

        QHash<QString, QString> keys;
        for (const SensorHistory& sensor : sensors)
            keys[sensor.key()] = addSensorHistory(database, sensor, Source::File, added).key();
        for (SensorHistory sensor : sensors) {
            if (sensor.installations.isEmpty())
                continue;
            sensor.id = keys[sensor.key()];
            for (Installation& installation : sensor.installations)
                installation.point.id = keys.value(installation.point.id, installation.point.id);
            addInstallations(database, sensor);
        }
        for (qsizetype index = writes.size() - 1; index >= 0; --index) {
            const KeptWrite& write = writes[index];
            added.writes += int(addDocument(database, Table::Writes,
                                            {.id = write.id,
                                             .sensor = write.report.device.serialNumber,
                                             .content = contentOf(write.report)}));
        }
        return added;
    });
}

Result<Added> mergeIntoOwn(const QString& path)
{
    const Result<Contents> contents = read(path);
    if (!contents)
        return fail(contents.error());
    const Result<Writes> written = readWrites(path);
    if (!written)
        return fail(written.error());
    Added all{.damagedRows = contents->damagedRows + written->damagedRows};
    for (const bool simulated : {false, true}) {
        QList<SensorHistory> kind = contents->sensors;
        kind.removeIf(
            [=](const SensorHistory& sensor) { return sensor.device.simulated != simulated; });
        QList<KeptWrite> writes = written->writes;
        writes.removeIf(
            [=](const KeptWrite& write) { return write.report.device.simulated != simulated; });
        Result<Added> added = kind.isEmpty() && writes.isEmpty()
                                  ? Added()
                                  : add(history::path(simulated), kind, writes);
        if (!added)
            return added;
        all.fresh += added->fresh;
        all.known += added->known;
        all.writes += added->writes;
    }
    return all;
}

Result<SensorHistory> keep(const QString& path, const SensorHistory& sensor)
{
    return changeFile<SensorHistory>(path, [&sensor](Database& database) {
        Added added;
        return addSensorHistory(database, sensor, Source::Sensor, added);
    });
}

Result<> setNotes(const QString& path, const QString& attemptId, const Notes& notes,
                  const Author& author)
{
    const auto revising = [&](Database& database) -> Result<> {
        const QString sensor =
            database.rows("SELECT sensor FROM attempts WHERE id = ?", {attemptId})
                .value(0)
                .value(0)
                .toString();
        std::optional<CalibrationRun> attempt =
            recordIn(database, sensor, attemptId).value_or(Record()).attempt;
        if (!attempt)
            return noSuchRecord();
        attempt->revise(notes, author);
        for (const Revision& revision : std::as_const(attempt->revisions))
            addDocument(database, Table::Revisions,
                        {.id = revision.id,
                         .sensor = sensor,
                         .subject = attemptId,
                         .content = contentOf(revision)});
        return {};
    };
    return checkNotes(notes)
        .and_then([&] { return changeFile<Result<>>(path, revising); })
        .and_then([](const auto& inner) { return inner; });
}

Result<> setPoint(const QString& path, const SensorHistory& sensor, const MeasuringPoint& point,
                  const Author& author)
{
    const auto revising = [&](Database& database) {
        SensorHistory filed = asFiled(database, sensor);
        addSensor(database, filed, Source::File);
        if (!point.id.isEmpty() && point.id != filed.point().id) {
            install(database, filed, point.id, author.time);
            filed = asFiled(database, filed);
        }
        MeasuringPoint changed = filed.point();
        revise(changed.revisions, changed.details(), point.details(), author);
        addPointRevisions(database, changed.id, changed);
        renewStanding(database, filed.key());
        return true;
    };
    return checkPoint(point)
        .and_then([&] { return changeFile<bool>(path, revising); })
        .map([](bool) {});
}

Result<> changePoint(const QString& path, const MeasuringPoint& point, const Details& wanted,
                     const Author& author)
{
    MeasuringPoint changed = point;
    revise(changed.revisions, point.details(), wanted, author);
    if (changed.revisions.size() == point.revisions.size())
        return {};
    const auto revising = [&changed](Database& database) {
        addPointRevisions(database, changed.id, changed);
        return true;
    };
    return checkPoint(MeasuringPoint::from(changed.id, changed.revisions))
        .and_then([&] { return changeFile<bool>(path, revising); })
        .map([](bool) {});
}

Result<SensorHistory> place(const QString& path, const SensorHistory& sensor,
                            const std::function<QString(const MeasuringPoint&)>& choose,
                            const QDateTime& time)
{
    return changeFile<SensorHistory>(path, [&](Database& database) {
        Added added;
        SensorHistory filed = addSensorHistory(database, sensor, Source::Sensor, added);
        addSensor(database, filed, Source::Sensor);
        const auto lookUp = [&] {
            return readContents(database, QStringList{filed.key()}).sensors.value(0);
        };
        filed = lookUp();
        if (const QString point = choose(pointInUse(filed));
            filed.replacedBy || point != filed.point().id)
            install(database, filed, point, time);
        renewStanding(database, filed.key());
        return lookUp();
    });
}

Result<bool> replaceSensor(const QString& path, const QString& old, const SensorHistory& successor,
                           const QDateTime& time)
{
    return changeFile<bool>(path, [&](Database& database) {
        const QList<SensorHistory> known = readContents(database, QStringList{old}).sensors;
        if (known.isEmpty() || old == successor.key())
            return false;
        addSensor(database, successor, Source::File);
        install(database, successor, known.first().point().id, time);
        renewStanding(database, successor.key());
        return true;
    });
}

Result<CertificateIssue> issueCertificate(const QString& path, const QString& sensor,
                                          const QString& lastingId, const QString& fingerprint,
                                          const QDateTime& now)
{
    const auto issuing = [&](Database& database) -> Result<CertificateIssue> {
        const std::optional<Record> record = recordIn(database, sensor, lastingId);
        if (!record)
            return noSuchRecord();
        const QList<CertificateIssue> earlier = unreplacedCertificates(*record);
        if (earlier.size() == 1 && earlier.first().fingerprint == fingerprint)
            return earlier.first();
        QStringList numbers;
        for (const CertificateIssue& one : earlier)
            numbers << one.number;
        CertificateIssue issue{.number = nextCertificateNumber(database),
                               .revision = earlier.isEmpty() ? 1 : earlier.last().revision + 1,
                               .replaces = numbers.join(", "),
                               .time = now,
                               .fingerprint = fingerprint};
        addDocument(database, Table::Certificates,
                    {.id = issue.number,
                     .sensor = sensor,
                     .subject = lastingId,
                     .content = contentOf(issue)});
        return issue;
    };
    return changeFile<Result<CertificateIssue>>(path, issuing).and_then([](const auto& inner) {
        return inner;
    });
}

} // namespace lackmus::history
