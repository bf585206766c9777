#include "core/history/matching.h"

#include <QHash>

namespace lackmus {

namespace {

const Record* newestEntry(const SensorHistory& sensor)
{
    const auto found = std::ranges::find_if(
        sensor.records, [](const Record& record) { return record.entry.has_value(); });
    return found == sensor.records.end() ? nullptr : &*found;
}

bool hasNewestEntryOf(const SensorHistory& holder, const SensorHistory& other)
{
    const Record* newest = newestEntry(other);
    return newest != nullptr && std::ranges::count(holder.records, newest->id, &Record::id) > 0;
}

/// The ids of entries hold the sensor's key.
SensorHistory underKey(SensorHistory sensor, const QString& key)
{
    if (key == sensor.key())
        return sensor;
    sensor.id = key;
    QHash<QString, QString> renamed;
    for (Record& record : sensor.records) {
        if (record.entry)
            record.id = renamed[record.id] = idOf(key, *record.entry);
    }
    for (Record& record : sensor.records) {
        record.follows = renamed.value(record.follows);
        if (record.attempt && record.attempt->follows)
            record.attempt->follows =
                renamed.value(*record.attempt->follows, *record.attempt->follows);
    }
    return sensor;
}

bool isSameSensor(const SensorHistory& known, const SensorHistory& sensor)
{
    return hasNewestEntryOf(known, sensor) || hasNewestEntryOf(sensor, known)
           || std::ranges::any_of(known.records, [&sensor](const Record& own) {
                  if (!own.attempt)
                      return false;
                  const CalibrationRun& attempt = *own.attempt;
                  return (attempt.verdict == Verdict::Unconfirmed
                          && entryConfirming(sensor, attempt) != nullptr)
                         || std::ranges::any_of(sensor.records, [&attempt](const Record& record) {
                                return record.attempt && record.attempt->id == attempt.id;
                            });
              });
}

bool isEntryOf(const Record& record, const CalibrationRun& attempt)
{
    if (!record.entry || record.attempt)
        return false;
    const LogEntry& entry = *record.entry;
    const Measure slope = entry.slope();
    // Every layout begins with the zero point.
    if ((entry.layout != attempt.layout && entry.layout != Layout::Unknown)
        || !isStoredAs(attempt.after.zero, entry.values[0])
        || (slope.value && !isStoredAs(attempt.after.slope, slope)))
        return false;
    // The sensor got its date before the attempt was given up.
    const qint64 earlier = entry.time.isValid() ? secondsBetween(entry.time, attempt.time) : -1;
    const bool datedThen = earlier >= 0 && earlier <= 3600;
    const bool isNews = !nearlyEqual(entry.values[0].value, attempt.before.zero.value);
    const bool isExact = nearlyEqual(entry.values[0].value, attempt.after.zero.value);
    if (datedThen && isNews && (isExact || !attempt.follows))
        return true;
    return attempt.verdict != Verdict::Aborted && record.follows == attempt.follows
           && (datedThen || !entry.time.isValid() || isExact);
}

/// Whether the sensor was read long after the attempt, and has logged nothing since it began.
bool hasLoggedNothing(const SensorHistory& sensor, const CalibrationRun& attempt)
{
    constexpr qint64 ampleSeconds = 60;
    const Record* newest = newestEntry(sensor);
    return attempt.moment().secsTo(sensor.seen) >= ampleSeconds
           && attempt.follows == (newest != nullptr ? newest->id : QString());
}

/// Factory entries may be alike in two sensors. Measured ones are not.
bool endsMeasured(const SensorHistory& sensor)
{
    const Record* newest = newestEntry(sensor);
    return newest != nullptr && newest->entry.value_or(LogEntry()).originCode == 1;
}

} // namespace

SensorHistory filedAmong(const QList<SensorHistory>& known, SensorHistory sensor)
{
    for (const SensorHistory& other : known) {
        if (!other.device.serialNumber.isEmpty()
            || (other.device.tag != sensor.device.tag
                && !(endsMeasured(other) && endsMeasured(sensor))))
            continue;
        if (SensorHistory filed = underKey(sensor, other.key()); isSameSensor(other, filed))
            return filed;
    }
    QString key = sensor.key();
    for (int number = 2; std::ranges::count(known, key, &SensorHistory::key) > 0; ++number)
        key = QString("tag %1 (%2)").arg(sensor.device.tag, QString::number(number));
    return underKey(std::move(sensor), key);
}

const Record* entryConfirming(const SensorHistory& sensor, const CalibrationRun& attempt)
{
    const auto found = std::ranges::find_if(
        sensor.records, [&attempt](const Record& record) { return isEntryOf(record, attempt); });
    return found == sensor.records.end() ? nullptr : &*found;
}

bool showsUnstored(const SensorHistory& sensor, const CalibrationRun& attempt)
{
    return sensor.held == attempt.before && hasLoggedNothing(sensor, attempt);
}

bool showsStoredWithoutEntry(const SensorHistory& sensor, const CalibrationRun& attempt)
{
    return sensor.held && sensor.held != attempt.before && isStoredAs(attempt.after, *sensor.held)
           && hasLoggedNothing(sensor, attempt);
}

} // namespace lackmus
