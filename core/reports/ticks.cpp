#include "core/reports/ticks.h"

#include <cmath>

namespace lackmus {

double roundStep(double length, int count)
{
    const double rough = length / count;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    double step = 10 * power;
    for (const double factor : {5.0, 2.0, 1.0})
        step = factor * power >= rough ? factor * power : step;
    return step;
}

qint64 roundTimeStep(qint64 length, int count)
{
    constexpr qint64 day = 86'400'000;
    count = std::max(count, 1);
    for (const qint64 seconds : {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200,
                                 10'800, 21'600, 43'200, 86'400}) {
        if (seconds * 1000 * count >= length)
            return seconds * 1000;
    }
    return qint64(roundStep(double(length) / day, count)) * day;
}

int decimalsOf(double step)
{
    return std::max(0, -int(std::floor(std::log10(step) + 1e-9)));
}

} // namespace lackmus
