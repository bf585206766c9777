#pragma once

#include "core/history/record.h"
#include "core/storage/database.h"

/// The tables of a history file, and the way between their rows and our types.
namespace lackmus::history {

Database::Schema schema();
/// These came later. A file of the same format may lack them, and older programs pass them over.
void addSideTables(Database& database);

Database::Fields fieldsOf(const SensorHistory& sensor);
Database::Fields fieldsOf(const QString& sensor, const Record& record, const LogEntry& entry);
Database::Fields fieldsOf(const QString& sensor, const Record& record,
                          const CalibrationRun& attempt);
Database::Fields fieldsOf(const CalibrationRun& attempt, int point);
Database::Fields detailFieldsOf(const CalibrationRun& attempt);
/// False if there is no such attempt.
bool updateNotes(Database& database, const QString& attemptId, const Notes& notes);

/// Without its records.
SensorHistory sensorFrom(const QSqlRecord& row);
/// Refuses a row that does not fit its id, which is a checksum of the entry.
LogEntry entryFrom(const QSqlRecord& row);
/// Without its points.
CalibrationRun attemptFrom(const QSqlRecord& row);
/// Refuses an attempt that, with its points, does not fit the checksum there.
void takeDetails(const QSqlRecord& row, CalibrationRun& attempt);
CalibrationRun::Point pointFrom(const QSqlRecord& row);

} // namespace lackmus::history
