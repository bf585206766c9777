#pragma once

#include "core/history/ageing.h"
#include "core/storage/csv.h"

namespace lackmus {

/// Those of a logbook, and then those of the history.
QList<csv::Column> historyColumns();
csv::Row historyRow(const SensorHistory& sensor, const Record& record, bool forPeople);
QByteArray historyCsv(const QList<SensorHistory>& sensors, csv::Dialect dialect);

// Two short tables for people.
QStringList sensorTitles();
QStringList sensorCells(const SensorHistory& sensor, const Due& due);
QStringList recordTitles();
QStringList recordCells(const Record& record);

} // namespace lackmus
