#include "app/cli/own_records.h"

#include "app/cli/records.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/history/history_export.h"

namespace lackmus::cli {

QJsonObject jsonOfRecord(const SensorHistory& sensor, const Record& record, const RuleSet& rules)
{
    const CalibrationRun attempt = record.attempt.value_or(CalibrationRun());
    const Proof proof = attempt.proof.value_or(Proof());
    QJsonArray asLeft;
    for (const CheckAsLeft& check : attempt.asLeft)
        asLeft << QJsonObject{{"time", withOffset(check.time).toString(Qt::ISODate)},
                              {"complete", check.isComplete},
                              {"points", jsonOf(check.points, check.tolerance)}};
    QJsonArray certificates;
    for (const CertificateIssue& issue : record.certificates)
        certificates << jsonOf(issue);
    return merged(jsonOf(historyColumns(), historyRow(sensor, record, rules, false)),
                  {{"simulated", sensor.device.simulated},
                   {"misdated", record.isMisdated},
                   {"cautions", jsonOf(record.cautions())},
                   {"as_found", jsonOf(proof.asFound, proof.tolerance)},
                   {"as_left", asLeft},
                   {"revisions", jsonOf(attempt.revisions)},
                   {"certificates", certificates}});
}

void printRecordTable(const SensorHistory& sensor, const RuleSet& rules)
{
    QList<QStringList> rows = recordRows(sensor, rules);
    for (qsizetype index = 0; index < rows.size(); ++index)
        rows[index].prepend(sensor.records[index].number());
    rows.prepend(QStringList(Tr::tr("Number")) + recordTitles(sensor));
    print(printable(sensor.title()));
    if (!sensor.records.isEmpty() || sensor.events.isEmpty())
        printTable(rows);
    if (!sensor.events.isEmpty())
        printTable(eventRows(sensor.events));
}

Task<Result<QList<SensorHistory>>> loadOwnRecords(Invocation call)
{
    QList<SensorHistory> sensors;
    const QList<OpenDevice*> devices = call.session.workspace().devices();
    for (OpenDevice* open : devices) {
        const Result<history::Contents> contents = co_await open->ownRecords();
        if (!contents)
            co_return fail(contents.error());
        if (contents->damagedRows > 0)
            tell(history::damageWarning(contents->damagedRows));
        sensors << contents->sensors;
    }
    co_return sensors;
}

Result<> saveOwnRecords(const Invocation& call, const QList<SensorHistory>& sensors)
{
    if (!call.has("csv"))
        return {};
    const QString path = call.options.value("csv");
    const RulesOf rulesOf = call.session.workspace().details().rulesOf();
    return call.dialect()
        .and_then([&](csv::Dialect dialect) {
            return exportFile(path, historyCsv(sensors, dialect, rulesOf));
        })
        .map([&path] { tell(Tr::tr("Lackmus's records are saved as %1.").arg(printable(path))); });
}

} // namespace lackmus::cli
