#include "core/history/history_rows.h"

#include "core/base/tr.h"
#include "core/history/history_file.h"
#include "core/history/record_text.h"

#include "core/history/documents.h"
#include <QCryptographicHash>
#include <QtEndian>

namespace lackmus::history {
namespace {

using Fields = Database::Fields;

QString measureColumns(const QStringList& names)
{
    QStringList columns;
    for (const QString& name : names)
        columns << name + " REAL" << name + "_unit TEXT";
    return columns.join(", ");
}

Fields measureFields(const QString& name, const Measure& measure)
{
    return {{name, measure.value ? QVariant(*measure.value) : QVariant()},
            {name + "_unit", measure.unit}};
}

QString textIn(const QSqlRecord& row, const QString& name)
{
    if (!row.contains(name))
        Database::refuseAsDamaged();
    return row.value(name).toString();
}

std::optional<double> numberIn(const QSqlRecord& row, const QString& name)
{
    if (!row.contains(name))
        Database::refuseAsDamaged();
    if (row.isNull(name))
        return std::nullopt;
    bool converted = false;
    const double number = row.value(name).toDouble(&converted);
    if (!converted || !std::isfinite(number))
        Database::refuseAsDamaged();
    return number;
}

Measure measureIn(const QSqlRecord& row, const QString& name)
{
    return {numberIn(row, name), textIn(row, name + "_unit")};
}

/// A wall-clock time, which reads the same in every time zone.
QString timeText(const QDateTime& time)
{
    return time.toString(u"yyyy-MM-ddTHH:mm:ss");
}

Fields measuredFields(const CalibrationRun& attempt)
{
    return Fields{{"time", timeText(attempt.time)},
                  {"type", codeOf(attempt.layout)},
                  {"rating", static_cast<int>(attempt.rating)},
                  {"buffer_set_en", attempt.bufferSet.english},
                  {"buffer_set_de", attempt.bufferSet.german}}
           + measureFields("old_zero", attempt.before.zero)
           + measureFields("old_slope", attempt.before.slope)
           + measureFields("zero", attempt.after.zero)
           + measureFields("slope", attempt.after.slope);
}

QDateTime timeIn(const QSqlRecord& row)
{
    const QString text = textIn(row, "time");
    const QDateTime digits = QDateTime::fromString(text + u'Z', Qt::ISODate);
    if (!digits.isValid() && !text.isEmpty())
        Database::refuseAsDamaged();
    // This computer's time zone may skip that hour.
    const QDateTime local(digits.date(), digits.time());
    return local.isValid() && local.time() == digits.time() ? local : digits;
}

Fields placeFields(const QString& sensor, const Record& record)
{
    return {{"sensor", sensor}, {"tag", record.tag}, {"measuring_point", record.measuringPoint}};
}

Fields noteFields(const Notes& notes)
{
    return {{"technician", notes.technician},
            {"lot", notes.lot},
            {"expiry", notes.expiry.toString(Qt::ISODate)},
            {"note", notes.note}};
}

/// It only adds, so a reader gets along with either format. Some files of format 1 have the first
/// two tables already.
QStringList statementsOfFormat2()
{
    QStringList statements;
    statements << "CREATE TABLE IF NOT EXISTS entry_order (id TEXT PRIMARY KEY, follows TEXT)"
               << "CREATE TABLE IF NOT EXISTS attempt_details (id TEXT PRIMARY KEY, utc TEXT, "
                  "follows TEXT, cautions TEXT, checksum TEXT)"
               << "CREATE INDEX entries_by_sensor ON entries (sensor)"
               << "CREATE INDEX attempts_by_sensor ON attempts (sensor)"
               << "CREATE TABLE issuer (code TEXT)";
    return statements
           + statementsFor({Table::Proofs, Table::ChecksAsLeft, Table::Revisions,
                            Table::Certificates, Table::Installations, Table::PointRevisions,
                            Table::Writes, Table::Standings});
}

std::function<void(Database&)> migrationBy(const QStringList& statements)
{
    return [statements](Database& database) {
        for (const QString& statement : statements)
            database.run(statement);
    };
}

} // namespace

Database::Schema schema()
{
    const QStringList sinceFormat1 = statementsOfFormat2();
    const QStringList sinceFormat2 = statementsFor({Table::Events});
    const QString place = "sensor TEXT NOT NULL, tag TEXT, measuring_point TEXT, time TEXT, type "
                          "TEXT, rating INTEGER, ";
    return {
        .kind = 0x4C4B4D48, // "LKMH"
        .version = format,
        .statements =
            QStringList{
                "CREATE TABLE sensors (id TEXT PRIMARY KEY, serial_number TEXT, tag TEXT, "
                "measuring_point "
                "TEXT, "
                "type_en TEXT, type_de TEXT, simulated INTEGER, seen TEXT)",
                "CREATE TABLE entries (id TEXT PRIMARY KEY, " + place
                    + "slot INTEGER, type_code INTEGER, origin INTEGER, operating_counter INTEGER, "
                      "sensor_changes INTEGER, "
                    + measureColumns(
                        {"value_1", "value_2", "value_3", "value_4", "value_5", "value_6"})
                    + u')',
                "CREATE TABLE attempts (id TEXT PRIMARY KEY, record TEXT NOT NULL, " + place
                    + "verdict TEXT, reason TEXT, buffer_set_en TEXT, buffer_set_de TEXT, "
                      "technician "
                      "TEXT, lot TEXT, expiry TEXT, note TEXT, "
                    + measureColumns({"old_zero", "old_slope", "zero", "slope"}) + u')',
                "CREATE TABLE points (attempt TEXT, number INTEGER, millivolts REAL, celsius REAL, "
                "stable "
                "INTEGER, response_time REAL, curve BLOB, "
                    + measureColumns({"buffer", "reference", "reading_before", "reading_after"})
                    + ", PRIMARY KEY (attempt, number))"}
            + sinceFormat1 + sinceFormat2,
        .migrations = {migrationBy(sinceFormat1), migrationBy(sinceFormat2)},
        .notOurs = lackmus::Tr::tr("It is not a Lackmus history."),
        .readsOlderAsItIs = true};
}

/// The checksum covers what was measured. The outcome and the notes change later, also by programs
/// that do not know it. Stored files hold it, so what goes into it must never change.
Fields detailFieldsOf(const CalibrationRun& attempt)
{
    QStringList codes;
    for (const Caution caution : attempt.cautions)
        codes << codeOf(caution);
    const Fields details{{"id", attempt.id},
                         {"utc", attempt.utc.toUTC().toString(Qt::ISODateWithMs)},
                         {"follows", attempt.follows ? QVariant(*attempt.follows) : QVariant()},
                         {"cautions", codes.join(u' ')}};
    Fields covered = details + measuredFields(attempt);
    for (int point = 0; point < attempt.points.size(); ++point)
        covered += fieldsOf(attempt, point);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const auto& [name, value] : std::as_const(covered)) {
        // SQLite drops the sign of a zero.
        const bool isZero = value.typeId() == QMetaType::Double && value.toDouble() == 0;
        hash.addData((isZero ? QByteArray("0") : value.toByteArray()) + '\n');
    }
    return details + Fields{{"checksum", QString(hash.result().left(8).toHex())}};
}

void takeDetails(const QSqlRecord& row, CalibrationRun& attempt)
{
    attempt.utc = QDateTime::fromString(textIn(row, "utc"), Qt::ISODateWithMs);
    if (!row.isNull("follows"))
        attempt.follows = textIn(row, "follows");
    for (const QString& code : textIn(row, "cautions").split(u' ', Qt::SkipEmptyParts))
        attempt.cautions << decoded(code, lastCaution);
    if (textIn(row, "checksum") != detailFieldsOf(attempt).last().second.toString())
        Database::refuseAsDamaged();
}

Fields fieldsOf(const SensorHistory& sensor)
{
    return {{"id", sensor.key()},
            {"serial_number", sensor.device.serialNumber},
            {"tag", sensor.device.tag},
            {"measuring_point", sensor.measuringPoint},
            {"type_en", sensor.type.english},
            {"type_de", sensor.type.german},
            {"simulated", sensor.device.simulated},
            {"seen", sensor.seen.toUTC().toString(Qt::ISODateWithMs)}};
}

SensorHistory sensorFrom(const QSqlRecord& row)
{
    return {.device = {.serialNumber = textIn(row, "serial_number"),
                       .tag = textIn(row, "tag"),
                       .simulated = numberIn(row, "simulated") != 0},
            .type = {textIn(row, "type_en"), textIn(row, "type_de")},
            .measuringPoint = textIn(row, "measuring_point"),
            .seen = QDateTime::fromString(textIn(row, "seen"), Qt::ISODateWithMs),
            .records = {},
            .id = textIn(row, "id")};
}

Fields fieldsOf(const QString& sensor, const Record& record, const LogEntry& entry)
{
    Fields fields{{"id", record.id},
                  {"time", timeText(entry.time)},
                  {"type", codeOf(entry.layout)},
                  {"rating", entry.ratingCode},
                  {"slot", entry.slot},
                  {"type_code", entry.typeCode},
                  {"origin", entry.originCode},
                  {"operating_counter", entry.operatingCounter},
                  {"sensor_changes", entry.sensorChanges}};
    int number = 0;
    for (const Measure& value : entry.values)
        fields += measureFields(QString("value_%1").arg(++number), value);
    return fields + placeFields(sensor, record);
}

LogEntry entryFrom(const QSqlRecord& row)
{
    LogEntry entry{.slot = textIn(row, "slot").toInt(),
                   .layout = decoded(textIn(row, "type"), Layout::Unknown),
                   .typeCode = textIn(row, "type_code").toInt(),
                   .originCode = textIn(row, "origin").toInt(),
                   .ratingCode = textIn(row, "rating").toInt(),
                   .operatingCounter = textIn(row, "operating_counter").toLongLong(),
                   .sensorChanges = textIn(row, "sensor_changes").toInt(),
                   .time = timeIn(row)};
    int number = 0;
    for (Measure& value : entry.values)
        value = measureIn(row, QString("value_%1").arg(++number));
    if (textIn(row, "id") != idOf(textIn(row, "sensor"), entry))
        Database::refuseAsDamaged();
    return entry;
}

Fields fieldsOf(const QString& sensor, const Record& record, const CalibrationRun& attempt)
{
    return Fields{{"id", attempt.id},
                  {"record", record.id},
                  {"verdict", codeOf(attempt.verdict)},
                  {"reason", storedText(attempt.reason)}}
           + placeFields(sensor, record)
           + noteFields(Notes::from(beforeRevisions(attempt.notes.details(), attempt.revisions)))
           + measuredFields(attempt);
}

CalibrationRun attemptFrom(const QSqlRecord& row)
{
    const int rating = textIn(row, "rating").toInt();
    if (rating < 0 || rating > static_cast<int>(Rating::FaultySequence))
        Database::refuseAsDamaged();
    return {.id = textIn(row, "id"),
            .time = timeIn(row),
            .verdict = decoded(textIn(row, "verdict"), Verdict::Resolved),
            .reason = reasonFromStored(textIn(row, "reason")),
            .layout = decoded(textIn(row, "type"), Layout::Unknown),
            .rating = static_cast<Rating>(rating),
            .before = {measureIn(row, "old_zero"), measureIn(row, "old_slope")},
            .after = {measureIn(row, "zero"), measureIn(row, "slope")},
            .bufferSet = {textIn(row, "buffer_set_en"), textIn(row, "buffer_set_de")},
            .points = {},
            .notes = {.technician = textIn(row, "technician"),
                      .lot = textIn(row, "lot"),
                      .expiry = QDate::fromString(textIn(row, "expiry"), Qt::ISODate),
                      .note = textIn(row, "note")}};
}

Fields fieldsOf(const CalibrationRun& attempt, int point)
{
    const CalibrationRun::Point& own = attempt.points.at(point);
    QByteArray curve(own.curve.size() * 8, 0);
    for (qsizetype index = 0; index < own.curve.size(); ++index) {
        qToLittleEndian(float(own.curve[index].x()), &curve[index * 8]);
        qToLittleEndian(float(own.curve[index].y()), &curve[index * 8 + 4]);
    }
    return Fields{{"attempt", attempt.id},
                  {"number", point + 1},
                  {"millivolts", own.signal.value},
                  {"celsius",
                   std::isnan(own.signal.celsius) ? QVariant() : QVariant(own.signal.celsius)},
                  {"stable", own.wasStable},
                  {"response_time",
                   own.responseTime ? QVariant(toSeconds(*own.responseTime)) : QVariant()},
                  {"curve", curve}}
           + measureFields("buffer", own.buffer) + measureFields("reference", own.reference)
           + measureFields("reading_before", own.before)
           + measureFields("reading_after", own.after);
}

CalibrationRun::Point pointFrom(const QSqlRecord& row)
{
    CalibrationRun::Point point{.buffer = measureIn(row, "buffer"),
                                .reference = measureIn(row, "reference"),
                                .signal = {numberIn(row, "millivolts").value_or(0),
                                           numberIn(row, "celsius").value_or(qQNaN())},
                                .before = measureIn(row, "reading_before"),
                                .after = measureIn(row, "reading_after"),
                                .wasStable = numberIn(row, "stable") != 0};
    if (const auto seconds = numberIn(row, "response_time"))
        point.responseTime = fromSeconds(std::clamp(*seconds, 0.0, 1e6));
    const QByteArray curve = row.value("curve").toByteArray();
    for (qsizetype at = 0; at + 8 <= curve.size(); at += 8) {
        const QPointF sample(qFromLittleEndian<float>(curve.constData() + at),
                             qFromLittleEndian<float>(curve.constData() + at + 4));
        if (!std::isfinite(sample.x() + sample.y()))
            Database::refuseAsDamaged();
        point.curve << sample;
    }
    return point;
}

} // namespace lackmus::history
