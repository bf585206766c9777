#pragma once

#include <QString>

#include "core/base/language.h"
#include <optional>

namespace lackmus {

enum class Method {
    ZeroPoint,
    TwoPoint,
    Check, ///< Compares the readings with standards, and changes nothing.
};

/// The verdict on a result. Stored files hold these numbers.
enum class Rating { None, Ok, Warning, OutOfLimits, FaultySequence };

constexpr int pointCount(Method method)
{
    return method == Method::TwoPoint ? 2 : 1;
}

constexpr bool isAcceptable(Rating rating)
{
    return rating == Rating::Ok || rating == Rating::Warning;
}

/// A number that may be missing, with its unit.
struct Measure {
    std::optional<double> value;
    QString unit;

    bool operator==(const Measure&) const = default;
};

/// As many decimals as make sense for the unit. A dash for a missing number.
QString formatMeasure(const Measure& measure, Language in = language());

struct Coefficients {
    Measure zero;
    Measure slope;

    bool operator==(const Coefficients&) const = default;
};

/// The default tolerance, relative to the value, allows for a trip through a 32-bit float.
bool nearlyEqual(std::optional<double> one, std::optional<double> other, double tolerance = 1e-5);
/// Whether `held` is what becomes of `computed` in a sensor, which may store fewer digits.
inline bool isStoredAs(const Measure& computed, const Measure& held)
{
    return nearlyEqual(held.value, computed.value, 1e-3);
}
inline bool isStoredAs(const Coefficients& computed, const Coefficients& held)
{
    return isStoredAs(computed.zero, held.zero) && isStoredAs(computed.slope, held.slope);
}

} // namespace lackmus
