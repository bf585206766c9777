#pragma once

#include <QList>
#include <QPointF>
#include <optional>

namespace lackmus {

/// What is left of a signal's approach to its final value.
struct Drift {
    double left = 0; ///< In the signal's unit. Where the data allow several sizes, the largest.
    /// In seconds. Nothing unless the signal clearly comes to rest.
    std::optional<double> timeConstant;
};

/// Fits an exponential to the samples: seconds and signal, the oldest first. Where a second, slower
/// one beneath it fits clearly better, that tail counts too. No time constant is taken to be
/// longer than `slowest`. Nothing is left where the samples show only noise, or are too few.
Drift estimateDrift(const QList<QPointF>& samples, double slowest, double band);

} // namespace lackmus
