#pragma once

#include "core/device/reading.h"

namespace lackmus {

/// Works out a calculated parameter from the readings of its inputs.
Result<double> calculate(Formula formula, const Snapshot& inputs);

} // namespace lackmus
