#pragma once

#include <QList>
#include <QPointF>
#include <optional>

namespace lackmus {

/// What is left of a signal's approach to its final value, in the signal's unit.
struct Drift {
    double least = 0; ///< The smallest size that the samples allow.
    double most = 0;
    /// The largest, if there is a tail that does not yet stand out of the noise.
    double withHiddenTail = 0;
    /// For how many seconds the fitted curve has been within the band. Only where no tail shows.
    double withinBandFor = 0;
    /// In seconds. Nothing unless the signal clearly comes to rest.
    std::optional<double> timeConstant;
};

/// Fits an exponential to the samples: seconds and signal, the oldest first. Where a second, slower
/// one beneath it fits clearly better, that tail counts too. No time constant is taken to be
/// longer than `slowest`. Nothing is left where the samples show only noise, or are too few.
Drift estimateDrift(const QList<QPointF>& samples, double slowest, double band);

} // namespace lackmus
