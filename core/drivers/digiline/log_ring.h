#pragma once

#include "core/calibration/logbook.h"

namespace lackmus::digiline {

constexpr int logbookSlots = 10;
using LogRing = std::array<std::optional<LogEntry>, logbookSlots>;

/// The type codes are not documented, but the units tell the layouts apart.
Layout layoutOf(const Quantity& quantity, const std::array<Measure, 6>& values);

/// Unrolls the ring. Whether `nextIndex` counts from 0 or from 1 is not documented, so the empty
/// slots, the operating counters, the zero point that the sensor holds and last of all the dates
/// decide between the two.
Logbook unroll(const LogRing& ring, int nextIndex, const Measure& heldZero = {});

} // namespace lackmus::digiline
