#pragma once

#include "core/history/record.h"

/// The history as an SQLite file. These calls block; the window goes through an Archive.
namespace lackmus::history {

constexpr int format = 1;
constexpr qint64 largestFile = qint64{1024} * 1024 * 1024;

/// Simulated sensors have a file of their own.
QString path(bool simulated);

/// By title. The file must exist.
Result<QList<SensorHistory>> read(const QString& path);

struct Added {
    int fresh = 0; ///< Records that are new, or that were only a logbook entry so far.
    int known = 0;
};

QString describe(const Added& added);

/// Adds what the file lacks, all or nothing. Nothing in it is overwritten, except that empty notes
/// are filled, and that an open outcome gives way to a known one.
Result<Added> add(const QString& path, const QList<SensorHistory>& sensors);
Result<> setNotes(const QString& path, const QString& attemptId, const Notes& notes);

} // namespace lackmus::history
