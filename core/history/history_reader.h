#pragma once

#include "core/history/documents.h"
#include "core/history/history_file.h"
#include "core/storage/database.h"

namespace lackmus::history {

/// All the sound rows, put together. A damaged row costs what it holds, and no more.
/// It leaves out the writes.
Contents readContents(Database& database, const Selection& sensors = {});
/// Each sensor without its records. Nothing if a sensor lacks its standing, or anything is damaged.
std::optional<QList<Summary>> readSummaries(Database& database);
/// Adds the installations and the successor of each. Gives how many rows are damaged.
int addPoints(Database& database, QList<SensorHistory>& sensors);
/// Only the records, which is what a standing rests on.
SensorHistory readRecords(Database& database, const QString& sensor);

} // namespace lackmus::history
