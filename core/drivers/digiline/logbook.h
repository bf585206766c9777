#pragma once

#include "core/calibration/logbook.h"
#include "core/drivers/digiline/keys.h"

namespace lackmus::digiline {

/// `snapshot` holds the logbook and the present calibration. The description is taken from the
/// latest readings.
Result<Logbook> logbookFrom(const Device& device, const Keys& keys, const Snapshot& snapshot);
Task<Result<Logbook>> fetchLogbook(Device& device, const Keys& keys, Progress progress);

} // namespace lackmus::digiline
