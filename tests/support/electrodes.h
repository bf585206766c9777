#pragma once

#include "core/calibration/ph.h"
#include "core/calibration/stability.h"
#include <random>

namespace lackmus::test {

/// An electrode's way through a step of 170 mV.
struct Response {
    double lag = 1;  ///< In seconds.
    double tail = 0; ///< The millivolts that follow with `tailLag`.
    double tailLag = 60;
    double filter = 0; ///< The time constant of the device's filter, which must differ from `lag`.

    /// In pH.
    [[nodiscard]] double leftAt(double seconds) const
    {
        const double filtered = filter > 0 ? filter * std::exp(-seconds / filter) : 0;
        const double quick = (lag * std::exp(-seconds / lag) - filtered) / (lag - filter);
        return ((170 - tail) * quick + tail * std::exp(-seconds / tailLag)) / nernstSlope(25);
    }

    /// 1.25 × its time to come within 0.01 pH, and the steady time of 10 s.
    [[nodiscard]] double allowedTime() const
    {
        double seconds = 0;
        while (leftAt(seconds) > 0.01)
            seconds += 0.01;
        return 1.25 * seconds + 10;
    }

    /// When it is found stable, at four samples a second with 0.06 mV of noise.
    [[nodiscard]] double capturedAt(int seed) const
    {
        std::seed_seq seeds{seed};
        std::mt19937 random(seeds);
        std::normal_distribution<double> noise(0, 0.06);
        Stability stability(phQuantity(), 10s);
        Duration time = 0s;
        for (; time < 30min; time += 250ms) {
            stability.add(time, {leftAt(toSeconds(time)) * nernstSlope(25) + noise(random)});
            if (stability.isStable())
                break;
        }
        return toSeconds(time);
    }
};

} // namespace lackmus::test
