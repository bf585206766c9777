#pragma once

#include "core/calibration/caution.h"
#include "core/calibration/plan.h"

namespace lackmus {

/// What the sensor has computed, and what it thinks of it. For a device that does neither, both are
/// ours.
struct Proposal {
    Coefficients coefficients;
    Rating zeroRating = Rating::None;  ///< Or that of the cell constant.
    std::optional<Rating> slopeRating; ///< A zero-point calibration keeps the slope.
    bool mayBeOld = false;             ///< It cannot be told from the sensor's previous result.

    bool operator==(const Proposal&) const = default;
    /// The worse of the two.
    [[nodiscard]] Rating rating() const;
    /// Whether a value that it has computed is the same as in `earlier`.
    [[nodiscard]] bool repeats(const Coefficients& earlier) const;
};

/// Those that a check can have too.
QList<Caution> cautionsAbout(const Quantity& quantity, const QList<Point>& points);
/// All but a failure of the sensor.
QList<Caution> cautionsAbout(const SensorState& before, const Plan& plan,
                             const QList<Point>& points, const Proposal& proposal);

} // namespace lackmus
