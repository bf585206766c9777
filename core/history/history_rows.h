#pragma once

#include "core/history/sensor_history.h"
#include "core/storage/database.h"

/// The tables of a history file, and the way between their rows and our types.
namespace lackmus::history {

Database::Schema schema();

Database::Fields fieldsOf(const SensorHistory& sensor);
Database::Fields fieldsOf(const QString& sensor, const Record& record, const LogEntry& entry);
Database::Fields fieldsOf(const QString& sensor, const Record& record,
                          const CalibrationRun& attempt);
Database::Fields fieldsOf(const CalibrationRun& attempt, int point);
Database::Fields detailFieldsOf(const CalibrationRun& attempt);

/// The value whose `codeOf` this is. Any other code is refused as damage.
template <typename T>
T decoded(const QString& code, T last)
{
    for (int number = 0; number <= static_cast<int>(last); ++number) {
        if (codeOf(static_cast<T>(number)) == code)
            return static_cast<T>(number);
    }
    Database::refuseAsDamaged();
}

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
