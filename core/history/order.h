#pragma once

#include "core/history/sensor_history.h"

namespace lackmus {

/// Puts the newest record first, and marks those whose dates do not fit. A date is only as good as
/// the clock that gave it, so it counts last: after the order in the sensor's ring, its counters,
/// and the entry that each of our attempts began from.
void sortRecords(SensorHistory& sensor);
/// The marking alone, for records that are in order.
void markMisdated(SensorHistory& sensor);

} // namespace lackmus
