#pragma once

#include "core/history/ageing.h"
#include "core/history/history_file.h"
#include "core/storage/csv.h"

namespace lackmus {

/// Those of a logbook, and then those of the history.
QList<csv::Column> historyColumns();
csv::Row historyRow(const SensorHistory& sensor, const Record& record, const RuleSet& rules,
                    bool forPeople);
/// Without `rulesOf`, the general rule set counts.
QByteArray historyCsv(const QList<SensorHistory>& sensors, csv::Dialect dialect,
                      const RulesOf& rulesOf = {});

QList<csv::Column> writeColumns();
csv::Row writeRow(const WriteReport& write, bool forPeople);
QByteArray writesCsv(const QList<history::KeptWrite>& writes, csv::Dialect dialect);

// Short tables for people.
QStringList sensorTitles();
QStringList sensorCells(const SensorHistory& sensor, const Due& due);
QStringList recordTitles(const SensorHistory& sensor);
QList<QStringList> recordRows(const SensorHistory& sensor, const RuleSet& rules);
QStringList writeTitles();
QStringList writeCells(const WriteReport& write);

/// For records that are shown in place of a logbook.
QString ownRecordsNotice();

} // namespace lackmus
