#pragma once

#include "core/calibration/quantity.h"

namespace lackmus {

/// The slope of an ideal pH electrode in mV per pH, after Nernst: R · T · ln 10 / F.
constexpr double nernstSlope(double celsius)
{
    return 0.198421 * (celsius + 273.15);
}

/// The characteristic of a pH electrode.
struct PhLine {
    double zero = 7;    ///< The pH at which it gives 0 mV.
    double slope = 100; ///< In percent of the ideal slope.

    [[nodiscard]] constexpr double millivolts(double ph, double celsius) const
    {
        return (zero - ph) * nernstSlope(celsius) * slope / 100;
    }
    [[nodiscard]] constexpr double ph(double millivolts, double celsius) const
    {
        return zero - millivolts / (nernstSlope(celsius) * slope / 100);
    }
};

} // namespace lackmus
