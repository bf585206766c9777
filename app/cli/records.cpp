#include "app/cli/records.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/history/archive.h"

#include "app/cli/session.h"
#include "app/cli/values.h"
#include <QFileInfo>
#include <QJsonObject>

namespace lackmus::cli {

QList<QCommandLineOption> notesOptions()
{
    return {{"technician", Tr::tr("For the record: who calibrates."), "NAME"},
            {"lot", Tr::tr("For the record: the lot of the buffers."), "TEXT"},
            {"expiry", Tr::tr("For the record: their use-by date."), "DATE"},
            {"note", Tr::tr("For the record: a note."), "TEXT"}};
}

Result<Notes> notesFrom(const Invocation& call, Notes notes)
{
    for (const auto& [name, field] : {std::pair("technician", &Notes::technician),
                                      {"lot", &Notes::lot},
                                      {"note", &Notes::note}}) {
        if (call.has(name))
            notes.*field = call.options.value(name).trimmed();
    }
    return call.read("expiry", parseExpiry).and_then([&notes](std::optional<QDate> expiry) {
        notes.expiry = expiry.value_or(notes.expiry);
        return checkNotes(notes).map([&notes] { return notes; });
    });
}

QCommandLineOption authorOption()
{
    return {"by", Tr::tr("For the record: who makes the change."), "NAME"};
}

Author authorFrom(const Invocation& call)
{
    const QDateTime now = call.clock.wallTime();
    return call.has("by") ? Author{call.options.value("by").trimmed().left(Notes::longestName), now}
                          : call.session.workspace().details().author(now);
}

QCommandLineOption simulatedOption()
{
    return {"simulated", Tr::tr("Use the history of simulated sensors.")};
}

bool wantsSimulated(const Invocation& call)
{
    return call.options.isSet("simulated") || call.options.isSet("demo");
}

Task<Result<history::Summaries>> searchHistory(Invocation call, QString text)
{
    const bool simulated = wantsSimulated(call);
    const Result<history::Summaries> found =
        co_await call.session.workspace().archive().search(simulated, text);
    if (found && found->damagedRows > 0)
        tell(history::damageWarning(found->damagedRows));
    if (found && found->sensors.isEmpty() && !simulated && QFileInfo::exists(history::path(true)))
        tell(Tr::tr("Simulated sensors have a history of their own: give --simulated."));
    co_return found;
}

Task<Result<history::Contents>> loadRecords(Invocation call, history::Summaries found)
{
    std::optional keys = QStringList();
    for (const history::Summary& summary : std::as_const(found.sensors))
        *keys << summary.sensor.key();
    Result<history::Contents> contents =
        co_await call.session.workspace().archive().load(wantsSimulated(call), keys);
    if (contents && contents->damagedRows > found.damagedRows)
        tell(history::damageWarning(contents->damagedRows));
    if (contents)
        contents->damagedRows = std::max(contents->damagedRows, found.damagedRows);
    co_return contents;
}

Task<Result<SensorHistory>> findSensor(Invocation call, QString text)
{
    Result<history::Summaries> found = co_await searchHistory(call, text);
    if (!found)
        co_return fail(found.error());
    QList<history::Summary>& sensors = found->sensors;
    // A name that is whole goes before one that is a part, and a sensor at work before a replaced
    // one.
    const auto prefer = [&sensors](auto isBetter) {
        if (std::ranges::any_of(sensors, isBetter))
            sensors.removeIf(std::not_fn(isBetter));
    };
    prefer([&text](const history::Summary& one) {
        return !text.isEmpty()
               && (one.sensor.device.serialNumber == text || one.sensor.device.tag == text);
    });
    prefer([](const history::Summary& one) { return !one.sensor.replacedBy; });
    if (sensors.size() == 1)
        co_return sensors.first().sensor;
    co_return fail(
        Cause::BadInput,
        sensors.isEmpty() ? Tr::tr("No sensor fits the search.") : Tr::tr("Several sensors fit."),
        Tr::tr("Give a serial number, or a calibration's number from “lackmus-cli history”."));
}

Task<Result<std::pair<SensorHistory, Record>>> findRecord(Invocation call, QString text)
{
    Archive& archive = call.session.workspace().archive();
    Result<QStringList> owners = QStringList();
    if (text.size() == Record::numberLength)
        owners = co_await archive.ownersOf(wantsSimulated(call), text);
    const bool isNumber = owners && !owners->isEmpty();
    if (owners && !isNumber) {
        const Result<SensorHistory> sensor = co_await findSensor(call, text);
        owners = sensor.map([](const SensorHistory& found) { return QStringList{found.key()}; });
    }
    if (!owners)
        co_return fail(owners.error());
    const std::optional keys = *owners;
    const Result<history::Contents> contents = co_await archive.load(wantsSimulated(call), keys);
    if (!contents)
        co_return fail(contents.error());
    if (isNumber && contents->damagedRows > 0)
        tell(history::damageWarning(contents->damagedRows));

    // An attempt that was confirmed later has the number of its entry now.
    const auto isWanted = [&](const Record& record) {
        return isNumber ? record.number() == text || record.lastingId().startsWith(text)
                        : record.evidence({}).has_value();
    };
    for (const SensorHistory& sensor : contents->sensors) {
        if (const auto record = std::ranges::find_if(sensor.records, isWanted);
            record != sensor.records.end())
            co_return std::pair(sensor, *record);
    }
    co_return fail(
        Cause::BadInput, Tr::tr("The history has no such calibration."),
        Tr::tr("Give a serial number, or a calibration's number from “lackmus-cli history”."));
}

Task<> awaitKeeper(Clock& clock, const RecordKeeper* keeper)
{
    Scope scope(clock);
    while (keeper->isWriting()) {
        auto pause = scope.sleep(10ms);
        co_await pause;
    }
}

Task<QString> awaitRecord(Clock& clock, const RecordKeeper* keeper, QString prefix)
{
    co_await awaitKeeper(clock, keeper);
    const auto& problem = keeper->problem();
    const auto& sensor = keeper->last();
    if (problem)
        tellUnkept(*problem, prefix);
    if (problem || !sensor)
        co_return QString();
    const QString number = sensor->records.first().number();
    tell(prefix + Tr::tr("It is kept in the history, as number %1.").arg(number));
    co_return number;
}

QJsonValue orNull(std::optional<double> value)
{
    return value ? QJsonValue(*value) : QJsonValue::Null;
}

QJsonObject jsonOf(const QList<csv::Column>& columns, const csv::Row& row)
{
    QJsonObject object;
    for (qsizetype index = 0; index < columns.size(); ++index)
        object[columns[index].key] = toJson(row[index]);
    return object;
}

QJsonArray jsonOf(const QList<Breach>& breaches)
{
    QJsonArray all;
    for (const Breach breach : breaches)
        all << codeOf(breach);
    return all;
}

QJsonObject jsonOf(const Bottle& bottle)
{
    return {{"value", bottle.value},
            {"unit", bottle.unit},
            {"maker", bottle.maker},
            {"lot", bottle.lot},
            {"use_by", bottle.useBy.isValid() ? QJsonValue(bottle.useBy.toString(Qt::ISODate))
                                              : QJsonValue()},
            {"certificate", bottle.certificate},
            {"uncertainty", orNull(bottle.uncertainty)}};
}

QJsonObject jsonOf(const Point& point, int number, const Tolerance& tolerance)
{
    const Conformity conformity = tolerance.judge(point);
    const std::optional<Bottle>& bottle = point.reference.bottle;
    return {{"point", number},
            {"reference", point.reference.value},
            {"reading", orNull(point.reading)},
            {"deviation", orNull(tolerance.deviationOf(point))},
            {"tolerance", orNull(tolerance.limit.at(point.reference.value))},
            {"unit", tolerance.unit},
            {"passed", conformity == Conformity::NotJudged
                           ? QJsonValue()
                           : QJsonValue(conformity == Conformity::Passed)},
            {"bottle", bottle ? QJsonValue(jsonOf(*bottle)) : QJsonValue()}};
}

QJsonArray jsonOf(const QList<Point>& points, const Tolerance& tolerance)
{
    QJsonArray all;
    for (const Point& point : points)
        all << jsonOf(point, int(all.size()) + 1, tolerance);
    return all;
}

QJsonArray jsonOf(const QList<Revision>& revisions)
{
    QJsonArray all;
    for (const Revision& revision : revisions)
        all << QJsonObject{{"time", withOffset(revision.author.time).toString(Qt::ISODate)},
                           {"name", revision.author.name},
                           {"detail", codeOf(revision.detail)},
                           {"old", revision.before},
                           {"new", revision.after}};
    return all;
}

QJsonObject jsonOf(const MeasuringPoint& point)
{
    return {{"id", point.id},
            {"name", point.name},
            {"customer", point.customer},
            {"site", point.site},
            {"rules", point.rules.isEmpty() ? RuleSet().id : point.rules},
            {"revisions", jsonOf(point.revisions)}};
}

QJsonObject jsonOf(const CertificateIssue& issue)
{
    return {{"number", issue.number},
            {"revision", issue.revision},
            {"replaces", issue.replaces.isEmpty() ? QJsonValue() : issue.replaces},
            {"time", withOffset(issue.time).toString(Qt::ISODate)}};
}

QJsonObject jsonOf(const OutputTest& test)
{
    QJsonArray steps;
    for (const OutputTest::Step& step : test.steps)
        steps << QJsonObject{{"level", step.level},
                             {"arrived", orNull(step.arrived)},
                             {"verdict", codeOf(test.judge(step))}};
    return {{"output", test.key},
            {"unit", test.unit},
            {"tolerance", test.tolerance},
            {"steps", steps},
            {"verdict", codeOf(test.conformity())}};
}

QJsonObject jsonOf(const DeviceCalibration& calibration)
{
    return {
        {"sensor", calibration.channel},
        {"serial_number", calibration.serialNumber},
        {"count", calibration.count},
        {"calibrated", calibration.time.isValid() ? toJson(Value(calibration.time)) : QJsonValue()},
        {"clock_off", calibration.isClockOff},
        {"method", calibration.method.get()},
        {"zero", orNull(calibration.coefficients.zero.value)},
        {"slope", orNull(calibration.coefficients.slope.value)}};
}

QJsonArray jsonOf(const QList<ServiceEvent>& events)
{
    QJsonArray all;
    for (const ServiceEvent& event : events) {
        QJsonObject details;
        if (const auto* test = event.as<OutputTest>())
            details = jsonOf(*test);
        if (const auto* calibration = event.as<DeviceCalibration>())
            details = jsonOf(*calibration);
        if (const auto* change = event.as<ElectrodeChange>())
            details["counter"] = change->counter;
        all << merged(details, {{"kind", codeOf(event)},
                                {"time", withOffset(event.time).toString(Qt::ISODate)},
                                {"technician", event.technician},
                                {"text", describe(event)}});
    }
    return all;
}

QJsonObject jsonOfEnding(const RecordKeeper& keeper, const QList<Caution>& cautions,
                         const QString& number)
{
    const std::optional<Evidence> evidence = keeper.evidence();
    const Judgement judgement = evidence ? judge(*evidence) : Judgement();
    return {{"event", "done"},
            {"verdict", codeOf(judgement.conformity)},
            {"breaches", jsonOf(judgement.breaches)},
            {"cautions", jsonOf(evidence ? evidence->cautions : cautions)},
            {"recorded", !number.isEmpty()},
            {"record", number.isEmpty() ? QJsonValue() : number}};
}

QJsonArray jsonOf(const QList<Caution>& cautions)
{
    QJsonArray all;
    for (const Caution caution : cautions)
        all << QJsonObject{{"code", codeOf(caution)}, {"text", describe(caution)}};
    return all;
}

void tellUnkept(const Error& error, const QString& prefix)
{
    tell(prefix + Tr::tr("It is not in the history.") + u' ' + error.text());
}

} // namespace lackmus::cli
