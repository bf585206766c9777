#pragma once

#include "core/history/record.h"

/// The history as an SQLite file. These calls block; the window goes through an Archive.
namespace lackmus::history {

constexpr int format = 1;
constexpr qint64 largestFile = qint64{1024} * 1024 * 1024;

/// Simulated sensors have a file of their own.
QString path(bool simulated);

struct Contents {
    QList<SensorHistory> sensors; ///< By title.
    int damagedRows = 0;          ///< They are left out.
};
/// The file must exist.
Result<Contents> read(const QString& path);
/// Empty if there are none.
QString damageWarning(int damagedRows);

struct Added {
    int fresh = 0; ///< Records that are new, or that were only a logbook entry so far.
    int known = 0;
    int damagedRows = 0; ///< Of the file that they came from.
};
QString describe(const Added& added);

/// Adds what the file lacks, all or nothing. Nothing in it is overwritten, except that what is
/// empty or damaged is filled, and that an open outcome gives way to a known one.
Result<Added> add(const QString& path, const QList<SensorHistory>& sensors);
/// The same for a sensor that was read just now, whose tag and measuring point count from now on.
/// Gives it with the ids that it is filed under.
Result<SensorHistory> keep(const QString& path, const SensorHistory& sensor);
Result<> setNotes(const QString& path, const QString& attemptId, const Notes& notes);

} // namespace lackmus::history
