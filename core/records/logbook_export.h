#pragma once

#include "core/calibration/logbook.h"
#include "core/records/csv.h"

namespace lackmus {

QList<csv::Column> logbookColumns();
/// One cell for each column. With `forPeople`, words are in the current language, not fixed codes.
csv::Row logbookRow(const Identity& device, const LogEntry& entry, bool forPeople);

QByteArray logbookCsv(const Logbook& logbook, csv::Dialect dialect);
/// Replaces the file atomically.
Result<> exportLogbook(const Logbook& logbook, const QString& path, csv::Dialect dialect);
/// A file name, without its ending, from what it holds and the device's tag and serial number.
QString exportFileName(const QString& kind, const Identity& device, QDate today);

} // namespace lackmus
