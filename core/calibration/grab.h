#pragma once

#include "core/calibration/procedure.h"

namespace lackmus {

/// A grab sample: the reading is taken now, and the zero point is corrected once the laboratory's
/// value is there.

constexpr int grabFormat = 1;

/// A write of ours is proved in a standard, so the other devices take none.
bool takesGrabSample(const Device& device);
Error noGrabSample();
/// Reads the device in the process, and writes nothing. The temperature may be unknown.
Task<Result<GrabSample>> takeGrabSample(Device& device);

// Each sensor has one sample at most, in a file in the data folder.
Result<> saveGrabSample(const GrabSample& sample);
Result<std::optional<GrabSample>> loadGrabSample(const Identity& device);
Result<> dropGrabSample(const Identity& device);

/// Whether the sensor has been calibrated since.
bool isOutdated(const GrabSample& sample, const SensorState& sensor);
/// Refuses a correction that is not for this sensor as it is now, or is too large. A plan without
/// one passes.
Result<> checkGrab(const Plan& plan, const SensorState& sensor);
/// The sample's reading against the laboratory's value.
Point comparisonOf(const GrabCorrection& grab);
/// The point that moves the zero by the difference, from what the sensor shows now.
Result<Point> processPoint(const Plan& plan, const SensorState& sensor, const Measurement& measured,
                           std::optional<double> reading);
/// "Sample of 2026-03-14 09:30:00: the sensor read pH 8.31."
QString describe(const GrabSample& sample);

} // namespace lackmus
