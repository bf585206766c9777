#pragma once

#include "core/calibration/outcome.h"

namespace lackmus::digiline {

/// Compares the sensor before and after it was told to store `accepted`.
Outcome::State judge(const SensorState& before, const SensorState& after,
                     const Coefficients& accepted);
/// Whether a sensor could hold this on its way from the old calibration to the accepted one.
bool isHalfway(const SensorState& before, const SensorState& after, const Coefficients& accepted);
bool holdsTheSame(const SensorState& one, const SensorState& other);

} // namespace lackmus::digiline
