#pragma once

#include "core/calibration/logbook.h"
#include "core/storage/csv.h"

namespace lackmus {

QList<csv::Column> logbookColumns();
/// One cell for each column. With `forPeople`, words are in the current language, not fixed codes.
csv::Row logbookRow(const Identity& device, const LogEntry& entry, bool forPeople);

QByteArray logbookCsv(const Logbook& logbook, csv::Dialect dialect);
/// Replaces the file atomically.
Result<> exportLogbook(const Logbook& logbook, const QString& path, csv::Dialect dialect);

} // namespace lackmus
