#pragma once

#include "core/device/write_report.h"
#include "core/history/due.h"
#include "core/history/sensor_history.h"

/// The history as an SQLite file. These calls block; the window goes through an Archive.
namespace lackmus::history {

constexpr int format = 3;
constexpr qint64 largestFile = qint64{1024} * 1024 * 1024;

/// Simulated sensors have a file of their own.
QString path(bool simulated);

struct Contents {
    QList<SensorHistory> sensors; ///< By title.
    int damagedRows = 0;          ///< They are left out.
};
/// A sensor without its records, and what they come to.
struct Summary {
    SensorHistory sensor;
    Standing standing;
};

struct Summaries {
    QList<Summary> sensors; ///< By title.
    int damagedRows = 0;
    bool isEmpty = true; ///< The history has no sensor at all.
};

/// What the history knows of a sensor that is about to be checked or adjusted.
struct Background {
    MeasuringPoint point;
    std::optional<double> measuredSlope; ///< The lowest that the due list goes by.
    Misses misses;
};

/// A write to a device as the history has it.
struct KeptWrite {
    QString id;
    WriteReport report;
};

struct Writes {
    QList<KeptWrite> writes; ///< The newest first.
    int damagedRows = 0;
};

// For these the file must exist. They never change it.
/// All sensors, or those with these keys.
Result<Contents> read(const QString& path, const std::optional<QStringList>& sensors = {});
/// The sensors that match the text. In a large file it reads no record.
Result<Summaries> search(const QString& path, const QString& text);
/// The keys of the sensors that have a record with this number.
Result<QStringList> ownersOf(const QString& path, const QString& number);
/// Of a sensor that was read just now.
Result<Background> backgroundOf(const QString& path, const SensorHistory& sensor);
/// Those whose device, line, parameter or technician match the text.
Result<Writes> readWrites(const QString& path, const QString& text = {});

/// Empty if there are none.
QString damageWarning(int damagedRows);

struct Added {
    int fresh = 0; ///< Records that are new, or that were only a logbook entry so far.
    int known = 0;
    int damagedRows = 0; ///< Of the file that they came from.
    int writes = 0;      ///< That are new.
};
QString describe(const Added& added);

/// Migrates a file of an older format, which a search would have to read whole each time.
Result<> upgrade(const QString& path);
/// Adds what the file lacks, all or nothing. Nothing in it is overwritten, except that what is
/// damaged is mended, and that an open outcome gives way to a known one.
Result<Added> add(const QString& path, const QList<SensorHistory>& sensors,
                  const QList<KeptWrite>& writes = {});
/// The same for all that a file holds. Each sensor goes into the history of its kind, real or
/// simulated.
Result<Added> mergeIntoOwn(const QString& path);
/// Like `add`, for a sensor that was read just now, whose tag and measuring point count from now
/// on. Gives it with the ids that it is filed under.
Result<SensorHistory> keep(const QString& path, const SensorHistory& sensor);
// These two add a revision for each detail that differs.
Result<> setNotes(const QString& path, const QString& attemptId, const Notes& notes,
                  const Author& author);
/// If the sensor is not at that point yet, it is from now on.
Result<> setPoint(const QString& path, const SensorHistory& sensor, const MeasuringPoint& point,
                  const Author& author);
/// The same for a point as it was read, whichever sensor is there.
Result<> changePoint(const QString& path, const MeasuringPoint& point, const Details& wanted,
                     const Author& author);
/// Keeps a sensor that was read just now, even without a record. `choose` is given the point where
/// it is at work, and names the one where it is from `time` on. Gives it as it is filed.
Result<SensorHistory> place(const QString& path, const SensorHistory& sensor,
                            const std::function<QString(const MeasuringPoint&)>& choose,
                            const QDateTime& time);
/// From `time` on, `successor` is at the point of the sensor with the key `old`. Gives false, and
/// changes nothing, if the history does not know that one.
Result<bool> replaceSensor(const QString& path, const QString& old, const SensorHistory& successor,
                           const QDateTime& time);
/// The record's latest certificate if it has this fingerprint, and otherwise a new one that
/// replaces it.
Result<CertificateIssue> issueCertificate(const QString& path, const QString& sensor,
                                          const QString& lastingId, const QString& fingerprint,
                                          const QDateTime& now);

} // namespace lackmus::history
