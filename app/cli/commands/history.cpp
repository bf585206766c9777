#include "app/cli/own_records.h"
#include "app/cli/records.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/history/archive.h"
#include "core/history/history_export.h"
#include "core/history/record_settings.h"

#include "app/cli/session.h"
#include "app/cli/values.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

QJsonValue jsonOfDate(QDate date)
{
    return date.isValid() ? QJsonValue(date.toString(Qt::ISODate)) : QJsonValue();
}

QJsonObject jsonOfSensor(const SensorHistory& sensor, const RuleSet& rules, QDate today)
{
    const Due due = dueFor(sensor, rules, today);
    const Forecast forecast = forecastFor(sensor, rules.lowestSlope);
    QJsonArray records;
    for (const Record& record : sensor.records)
        records << jsonOfRecord(sensor, record, rules);
    return {
        {"serial_number", sensor.device.serialNumber},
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
        {"point", jsonOf(sensor.point())},
        {"replaced_by", sensor.replacedBy ? QJsonValue(sensor.replacedBy->sensor) : QJsonValue()},
        {"records", records},
        {"events", jsonOf(sensor.events)}};
}

void printRecords(const SensorHistory& sensor, const RuleSet& rules)
{
    printRecordTable(sensor, rules);
    print(describe(forecastFor(sensor, rules.lowestSlope)) + u'\n');
}

/// Each point's rule set, with what the options give in place of its limits.
Result<RulesOf> rulesFrom(const Invocation& call)
{
    Mistakes mistakes;
    const std::optional<double> slope = mistakes(call.read("slope-limit", parseNumber));
    const std::optional<int> days =
        mistakes(call.integer("interval-days", 1, RuleSet::longestInterval));
    if (const auto& mistake = mistakes.first())
        return fail(*mistake);
    RulesOf rulesOf = [slope, days, own = call.session.workspace().details().rulesOf()](
                          const MeasuringPoint& point) {
        RuleSet rules = own(point);
        rules.lowestSlope = slope.value_or(rules.lowestSlope);
        rules.intervalDays = days.value_or(rules.intervalDays);
        return rules;
    };
    return checkRules(rulesOf({})).map([&rulesOf] { return rulesOf; });
}

Task<Exit> listHistory(Invocation call, QString verb, QString text)
{
    const Result<RulesOf> rules = rulesFrom(call);
    const Result<csv::Dialect> dialect = call.dialect();
    if (!rules || !dialect)
        co_return report(rules ? dialect.error() : rules.error());
    const RulesOf& rulesOf = *rules;
    Result<history::Summaries> found = co_await searchHistory(call, text);
    if (!found)
        co_return report(found.error());

    const QDate today = call.clock.wallTime().date();
    const QString ifNone = found->sensors.isEmpty() ? Tr::tr("No sensor fits the search.")
                                                    : Tr::tr("No sensor is due.");
    const auto dueOf = [&](const history::Summary& one) {
        return dueFor(one.standing, rulesOf(one.sensor.point()), today);
    };
    if (verb == u"due")
        found->sensors.removeIf([&dueOf](const history::Summary& one) { return !dueOf(one).now; });
    // The short lists need no record.
    Result<history::Contents> contents;
    if (verb == u"list" || call.json() || call.has("csv"))
        contents = co_await loadRecords(call, *found);
    if (!contents)
        co_return report(contents.error());

    QJsonArray all;
    for (const SensorHistory& sensor : std::as_const(contents->sensors)) {
        if (call.json())
            all << jsonOfSensor(sensor, rulesOf(sensor.point()), today);
        else if (verb == u"list")
            printRecords(sensor, rulesOf(sensor.point()));
    }
    QList<QStringList> overview{sensorTitles()};
    for (const history::Summary& one : std::as_const(found->sensors))
        overview << sensorCells(one.sensor, dueOf(one));
    if (call.json())
        print(QJsonObject{{"sensors", all}, {"damaged_rows", contents->damagedRows}});
    else
        found->sensors.isEmpty() ? tell(ifNone) : printTable(overview);
    co_return call.has("csv")
        ? save(call.options.value("csv"), historyCsv(contents->sensors, *dialect, rulesOf))
        : Exit::Done;
}

Task<Exit> exchangeHistory(Invocation call, bool merging, QString path)
{
    if (path.isEmpty())
        co_return report({Cause::BadInput, Tr::tr("Name a file.")});
    Archive& archive = call.session.workspace().archive();
    if (!merging) {
        // This tells of damaged rows, which the copy will lack.
        const std::optional<QStringList> everySensor;
        const Result<history::Contents> own =
            co_await archive.load(wantsSimulated(call), everySensor);
        if (!own)
            co_return report(own.error());
        if (own->damagedRows > 0)
            tell(history::damageWarning(own->damagedRows));
        const Result<> saved = co_await archive.saveCopy(wantsSimulated(call), path);
        co_return tellSaved(path, saved);
    }
    if (const Result<history::Contents> readable = history::read(path, QStringList()); !readable)
        co_return refuse(readable.error());
    const Result<history::Added> added = co_await archive.merge(path);
    if (!added)
        co_return report(added.error());
    call.json() ? print(QJsonObject{{"added", added->fresh},
                                    {"known", added->known},
                                    {"writes", added->writes},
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
        return history::setNotes(history::path(found->first.device.simulated), attempt->id, notes,
                                 authorFrom(call));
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
                     Tr::tr("The minimum slope in percent, in place of the saved one."), "N"},
                    {"interval-days",
                     Tr::tr("The days between calibrations, in place of the saved ones."), "N"},
                    authorOption(),
                    simulatedOption(),
                    {"demo", Tr::tr("The same as --simulated.")}}
                + notesOptions(),
            .example = "history \"Basin 3\" --csv history.csv",
            .run = runHistory};
}

} // namespace lackmus::cli
