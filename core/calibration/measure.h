#pragma once

#include <QString>

#include "core/base/language.h"
#include <QList>
#include <array>
#include <optional>

namespace lackmus {

enum class Method {
    ZeroPoint,
    TwoPoint,
    Check, ///< Compares the readings with standards, and changes nothing.
    CellConstant,
};

/// The verdict on a result. Stored files hold these numbers.
enum class Rating { None, Ok, Warning, OutOfLimits, FaultySequence };

QString nameOf(Method method);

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

/// How many decimals show a number of about this size with so many digits.
int decimalsFor(int digits, double near);
/// As many decimals as make sense for the unit. A dash for a missing number.
QString formatMeasure(const Measure& measure, Language in = language());

/// Each is empty where the device has none.
struct Coefficients {
    Measure zero;
    Measure slope;
    Measure alkalineSlope; ///< With this, `slope` is that of the acid range.
    Measure cell;
    Measure secondCell; ///< Of a second measuring range.

    using Field = Measure Coefficients::*;
    static constexpr std::array<Field, 5> fields{&Coefficients::zero, &Coefficients::slope,
                                                 &Coefficients::alkalineSlope, &Coefficients::cell,
                                                 &Coefficients::secondCell};

    bool operator==(const Coefficients&) const = default;
};

/// "cell_constant", whatever the language. Stored files hold these.
QString codeOf(Coefficients::Field field);
QString nameOf(Coefficients::Field field, Language in = language());
/// Those that either has. An alkaline slope that is the same as the other one is left out.
QList<Coefficients::Field> fieldsToShow(const Coefficients& one, const Coefficients& other = {});

/// The default tolerance, relative to the value, allows for a trip through a 32-bit float.
bool nearlyEqual(std::optional<double> one, std::optional<double> other, double tolerance = 1e-5);
/// Whether each value is nearly equal.
bool isSame(const Coefficients& one, const Coefficients& other);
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
