#pragma once

#include "core/base/yaml.h"
#include "core/profile/profile.h"

namespace lackmus {

/// Reads a profile's `calibration` block, once its parameters are known.
CalibrationKeys readCalibration(const yaml::Node& node, const Profile& profile);

} // namespace lackmus
