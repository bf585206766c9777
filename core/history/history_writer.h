#pragma once

#include "core/history/history_file.h"
#include "core/storage/database.h"

namespace lackmus::history {

/// The changes to a history, inside a transaction.

enum class Source {
    Sensor, ///< It was read just now, so its tag and description count from now on.
    File,
};

/// All but its installations. Gives it with the ids that it is filed under.
SensorHistory addSensorHistory(Database& database, SensorHistory sensor, Source source,
                               Added& added);
/// The same with its key and its points, and without a change.
SensorHistory asFiled(Database& database, const SensorHistory& sensor);
/// Where it is at work now. One that was replaced and is back in use is at a new point.
MeasuringPoint pointInUse(const SensorHistory& filed);
/// From `time` on, the sensor is at that point.
void install(Database& database, const SensorHistory& filed, const QString& point, QDateTime time);
/// The sensor's own row, which it has even without a record.
void addSensor(Database& database, SensorHistory sensor, Source source);
void addPointRevisions(Database& database, const QString& id, const MeasuringPoint& point);
void addInstallations(Database& database, const SensorHistory& filed);
void renewStanding(Database& database, const QString& sensor);

} // namespace lackmus::history
