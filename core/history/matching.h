#pragma once

#include "core/history/sensor_history.h"

/// Which of the things that the history knows are one and the same.
namespace lackmus {

/// A sensor without a serial number, under the key of the one among `known` whose logbook it
/// continues, or else under a new one.
SensorHistory filedAmong(const QList<SensorHistory>& known, SensorHistory sensor);

/// The entry that shows an unconfirmed attempt to be stored, if the sensor has one.
const Record* entryConfirming(const SensorHistory& sensor, const CalibrationRun& attempt);
/// Whether the sensor, as read just now, shows that nothing came of it.
bool showsUnstored(const SensorHistory& sensor, const CalibrationRun& attempt);

/// Whether it shows that the sensor has taken the attempt's values, with no entry for them.
bool showsStoredWithoutEntry(const SensorHistory& sensor, const CalibrationRun& attempt);

} // namespace lackmus
