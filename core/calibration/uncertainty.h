#pragma once

#include "core/calibration/plan.h"

namespace lackmus {

/// The uncertainty of checks and adjustments, propagated as the GUM does it. It counts each
/// standard's stated uncertainty, the scatter and the remaining drift of each signal, the
/// resolution, and the temperature through the standard's table. It leaves out the junction
/// potential in the process.

/// A value with its standard uncertainty.
struct Estimate {
    double value = 0;
    double uncertainty = 0;
};

struct UncertainAnchor {
    Estimate reference;
    Estimate signal;
};

constexpr double coverageFactor = 2;
/// A buffer's temperature is taken to be known within this, in kelvins.
constexpr double temperatureLimit = 0.5;

/// What the line through two anchors makes of a signal.
Estimate valueOnLine(const UncertainAnchor& first, const UncertainAnchor& second,
                     const Estimate& signal);

// These give the expanded uncertainty, and nothing without that of each standard.
/// Of a point's deviation.
std::optional<double> uncertaintyOfDeviation(const Quantity& quantity,
                                             const Coefficients& coefficients, const Point& point);
/// Of a reading of `value` after an adjustment in these points. After one with a single point, only
/// readings at that point have one, since the slope is not known.
std::optional<double> uncertaintyOfReading(const Quantity& quantity,
                                           const Coefficients& coefficients,
                                           const QList<Point>& points, double value);

} // namespace lackmus
