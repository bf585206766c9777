#pragma once

#include "core/calibration/calibration.h"
#include "core/calibration/verification.h"
#include "core/history/record.h"

namespace lackmus {

/// What a sequence that has ended leaves in the history.

/// The settling curve of each point: seconds since immersion, and the signal.
using Curves = std::array<QList<QPointF>, Plan::mostPoints>;

/// Evenly thinned, with its last sample.
QList<QPointF> curveOf(const Stability& stability);

// These lack the id, the time and the notes.
/// `reviewed` tells whether the user has seen a result.
CalibrationRun runOf(const Calibration& calibration, const Curves& curves, bool reviewed);
CalibrationRun runOf(const Verification& check, const Curves& curves);

} // namespace lackmus
