#include "app/cli/records.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/history/archive.h"
#include "core/history/history_export.h"
#include "core/history/record_settings.h"

#include "app/cli/session.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

QJsonValue jsonOfDate(QDate date)
{
    return date.isValid() ? QJsonValue(date.toString(Qt::ISODate)) : QJsonValue();
}

QJsonObject jsonOfSensor(const SensorHistory& sensor, const Limits& limits, QDate today)
{
    const Due due = dueFor(sensor, limits, today);
    const Forecast forecast = forecastFor(sensor, limits.slope);
    const QList<csv::Column> columns = historyColumns();
    QJsonArray records;
    for (const Record& record : sensor.records) {
        const csv::Row row = historyRow(sensor, record, false);
        QJsonObject object;
        for (qsizetype index = 0; index < columns.size(); ++index)
            object[columns[index].key] = toJson(row[index]);
        object["simulated"] = sensor.device.simulated;
        object["misdated"] = record.isMisdated;
        object["cautions"] = jsonOf(record.attempt ? record.attempt->cautions : QList<Caution>());
        records << object;
    }
    return {{"serial_number", sensor.device.serialNumber},
            {"tag", sensor.device.tag},
            {"measuring_point", sensor.measuringPoint},
            {"simulated", sensor.device.simulated},
            {"due", due.now},
            {"next", jsonOfDate(due.next)},
            {"forecast", QJsonObject{{"state", codeOf(forecast.state)},
                                     {"limit", forecast.limit},
                                     {"count", forecast.count},
                                     {"expected", jsonOfDate(forecast.expected)},
                                     {"earliest", jsonOfDate(forecast.earliest)},
                                     {"latest", jsonOfDate(forecast.latest)}}},
            {"records", records}};
}

void printSensors(const QList<SensorHistory>& sensors, const Limits& limits, QDate today,
                  bool withRecords, const QString& ifNone)
{
    QList<QStringList> overview{sensorTitles()};
    for (const SensorHistory& sensor : sensors) {
        overview << sensorCells(sensor, dueFor(sensor, limits, today));
        if (!withRecords)
            continue;
        QList<QStringList> rows{QStringList(Tr::tr("Number")) + recordTitles()};
        for (const Record& record : sensor.records)
            rows << QStringList(record.number()) + recordCells(record);
        print(printable(sensor.title()));
        printTable(rows);
        print(describe(forecastFor(sensor, limits.slope)) + u'\n');
    }
    sensors.isEmpty() ? tell(ifNone) : printTable(overview);
}

Task<Exit> listHistory(Invocation call, QString verb, QString text)
{
    Mistakes mistakes;
    Limits limits = call.session.workspace().details().settings().limits;
    limits.slope = mistakes(call.read("slope-limit", parseNumber)).value_or(limits.slope);
    limits.intervalDays = mistakes(call.integer("interval-days", 1, Limits::longestInterval))
                              .value_or(limits.intervalDays);
    const csv::Dialect dialect = mistakes(call.dialect());
    if (const Result<> sound = checkLimits(limits); !sound || mistakes.first())
        co_return report(sound ? mistakes.first().value_or(Error()) : sound.error());
    Result<history::Contents> contents = co_await searchHistory(call, text);
    if (!contents)
        co_return report(contents.error());
    QList<SensorHistory>& sensors = contents->sensors;
    const QDate today = call.clock.wallTime().date();
    const QString ifNone =
        sensors.isEmpty() ? Tr::tr("No sensor fits the search.") : Tr::tr("No sensor is due.");
    sensors.removeIf([&](const SensorHistory& sensor) {
        return verb == u"due" && !dueFor(sensor, limits, today).now;
    });
    if (call.json()) {
        QJsonArray all;
        for (const SensorHistory& sensor : std::as_const(sensors))
            all << jsonOfSensor(sensor, limits, today);
        print(QJsonObject{{"sensors", all}, {"damaged_rows", contents->damagedRows}});
    } else {
        printSensors(sensors, limits, today, verb == u"list", ifNone);
    }
    co_return call.options.isSet("csv")
        ? save(call.options.value("csv"), historyCsv(sensors, dialect))
        : Exit::Done;
}

Task<Exit> exchangeHistory(Invocation call, bool merging, QString path)
{
    if (path.isEmpty())
        co_return report({Cause::BadInput, Tr::tr("Name a file.")});
    Archive& archive = call.session.workspace().archive();
    if (!merging) {
        // This tells of damaged rows, which the copy will lack.
        const Result<history::Contents> own = co_await searchHistory(call, QString());
        if (!own)
            co_return report(own.error());
        const Result<> saved = co_await archive.saveCopy(
            call.options.isSet("simulated") || call.options.isSet("demo"), path);
        co_return tellSaved(path, saved);
    }
    if (const Result<history::Contents> readable = history::read(path); !readable)
        co_return refuse(readable.error());
    const Result<history::Added> added = co_await archive.merge(path);
    if (!added)
        co_return report(added.error());
    call.json() ? print(QJsonObject{{"added", added->fresh},
                                    {"known", added->known},
                                    {"damaged_rows", added->damagedRows}})
                : print(describe(*added));
    co_return Exit::Done;
}

Task<Exit> annotate(Invocation call, QString text)
{
    const auto found = co_await findRecord(call, text);
    if (!found)
        co_return report(found.error());
    const std::optional<CalibrationRun>& attempt = found->second.attempt;
    if (!attempt)
        co_return report({Cause::BadInput,
                          Tr::tr("Only a calibration that was made with Lackmus has details.")});
    const Result<> saved = notesFrom(call, attempt->notes).and_then([&](const Notes& notes) {
        return history::setNotes(history::path(found->first.device.simulated), attempt->id, notes);
    });
    co_return saved ? Exit::Done : report(saved.error());
}

Task<Exit> runHistory(Invocation call)
{
    QStringList words = call.options.positionalArguments();
    const QStringList verbs{"list", "sensors", "due", "merge", "copy", "note"};
    const QString verb = verbs.contains(words.value(0)) ? words.takeFirst() : verbs.first();
    if (words.size() > 1)
        co_return report(
            {Cause::BadInput, Tr::tr("Unexpected argument “%1”.").arg(printable(words[1]))});
    const QString text = words.value(0);
    if (verb == u"merge" || verb == u"copy")
        co_return co_await exchangeHistory(call, verb == u"merge", text);
    if (verb == u"note")
        co_return co_await annotate(call, text);
    co_return co_await listHistory(call, verb, text);
}

} // namespace

Command historyCommand()
{
    return {.name = "history",
            .arguments = "[list|sensors|due] [SEARCH] | merge FILE | copy FILE | note NUMBER",
            .summary = Tr::tr("Show, export and merge the calibrations that Lackmus has kept."),
            .options =
                QList<QCommandLineOption>{
                    {"csv", Tr::tr("Also save the calibrations in this file."), "FILE"},
                    dialectOption(),
                    {"slope-limit",
                     Tr::tr("The least slope in percent, in place of the saved one."), "N"},
                    {"interval-days",
                     Tr::tr("The days between calibrations, in place of the saved ones."), "N"},
                    simulatedOption(),
                    {"demo", Tr::tr("The same as --simulated.")}}
                + notesOptions(),
            .example = "history \"Basin 3\" --csv history.csv",
            .run = runHistory};
}

} // namespace lackmus::cli
