#include "app/cli/own_records.h"
#include "app/cli/records.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "app/cli/web_logbook.h"
#include "core/base/tr.h"
#include "core/calibration/logbook_export.h"
#include "core/calibration/logbook_model.h"
#include "core/history/history_export.h"

#include "core/drivers/liquiline/web_download.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

/// An entry has the keys that the CSV file has columns.
QJsonObject jsonOfLogbook(const Device& device, const Logbook& logbook)
{
    const QList<csv::Column> columns = logbookColumns();
    QJsonArray entries;
    for (const LogEntry& entry : logbook.entries) {
        const csv::Row row = logbookRow(logbook.device, entry, false);
        QJsonObject object;
        for (qsizetype index = 0; index < columns.size(); ++index)
            object[columns[index].key] = toJson(row[index]);
        object["simulated"] = logbook.device.simulated;
        entries << object;
    }
    return {{"device", device.profile().id},
            {"address", device.address()},
            {"order_certain", logbook.orderIsCertain},
            {"entries", entries}};
}

void printLogbook(const Logbook& logbook)
{
    QList<QStringList> rows{LogbookModel::titles()};
    for (const LogEntry& entry : logbook.entries)
        rows << LogbookModel::cells(entry);
    if (logbook.entries.isEmpty())
        tell(Tr::tr("The logbook holds no calibration."));
    else
        printTable(rows);
}

Task<Exit> showOwnRecords(Invocation call)
{
    const Result<QList<SensorHistory>> sensors = co_await loadOwnRecords(call);
    if (!sensors)
        co_return report(sensors.error());
    const Device& device = call.session.device();
    if (!hasLogbook(device))
        tell(ownRecordsNotice());
    const RulesOf rulesOf = call.session.workspace().details().rulesOf();
    QJsonArray entries;
    QList<ServiceEvent> events;
    for (const SensorHistory& sensor : *sensors) {
        events << sensor.events;
        const RuleSet rules = rulesOf(sensor.point());
        for (const Record& record : sensor.records)
            entries << jsonOfRecord(sensor, record, rules);
        if (!call.json())
            printRecordTable(sensor, rules);
    }
    if (call.json())
        print(QJsonObject{{"device", device.profile().id},
                          {"address", device.address()},
                          {"own_records", true},
                          {"entries", entries},
                          {"events", jsonOf(events)}});
    else if (entries.isEmpty() && events.isEmpty())
        tell(Tr::tr("Lackmus has no record of this device yet."));
    const Result<> saved = saveOwnRecords(call, *sensors);
    co_return saved ? Exit::Done : report(saved.error());
}

Task<Exit> showLogbook(Invocation call)
{
    const Result<csv::Dialect> dialect = call.dialect();
    if (!dialect)
        co_return report(dialect.error());
    Session& session = call.session;
    Identity identity;
    if (call.options.isSet("web") && !call.options.isSet("port") && !call.options.isSet("tcp")
        && !call.options.isSet("demo"))
        co_return co_await showWebLogbook(call, &session, identity);
    const Result<Device*> opened = co_await session.open(call);
    if (!opened)
        co_return report(opened.error());
    const bool hasWebLogbooks = abilityOf<liquiline::WebLogbooks>(**opened) != nullptr;
    if (call.has("records")
        || (!hasWebLogbooks && !hasLogbook(**opened) && abilityOf<Adjustable>(**opened) != nullptr))
        co_return co_await showOwnRecords(call);
    if (hasWebLogbooks) {
        const Parameters serial = (*opened)->parameters({(*opened)->profile().serialKey});
        co_await (*opened)->read(serial);
        identity = (*opened)->identity();
        co_return co_await showWebLogbook(call, &session, identity);
    }

    const std::function<bool(double)> noProgress;
    const Result<Logbook> logbook = co_await readLogbook(**opened, noProgress);
    if (!logbook)
        co_return report(logbook.error());

    if (call.json())
        print(jsonOfLogbook(**opened, *logbook));
    else
        printLogbook(*logbook);
    if (!logbook->orderIsCertain)
        tell(uncertainOrderNotice());

    if (const Result<SensorHistory> kept = co_await session.opened().keep(*logbook); !kept)
        tellUnkept(kept.error());
    if (call.options.isSet("csv")) {
        const QString path = call.options.value("csv");
        if (const Result<> exported = exportLogbook(*logbook, path, *dialect); !exported)
            co_return report(exported.error());
        tell(Tr::tr("The logbook is saved as %1.").arg(path));
    }
    co_return Exit::Done;
}

} // namespace

Command logbookCommand()
{
    return {
        .name = "logbook",
        .summary = Tr::tr("Show the sensor's calibration logbook, newest first."),
        .options =
            QList<QCommandLineOption>{
                {"csv", Tr::tr("Also save the logbook in this file."), "FILE"},
                dialectOption(),
                {"records",
                 Tr::tr("Show Lackmus's records. A device without a logbook always shows these.")}}
            + webOptions(),
        .connects = true,
        .example = "logbook --port /dev/ttyUSB0 --csv logbook.csv --dialect excel-de",
        .run = showLogbook};
}

} // namespace lackmus::cli
