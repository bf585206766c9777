#pragma once

#include "core/calibration/measure.h"
#include "core/profile/profile.h"
#include <cmath>

namespace lackmus {

/// A sensor's signal in a solution.
struct Signal {
    double value = 0;    ///< In its quantity's signal unit.
    double celsius = 25; ///< NaN where it is not known, and not needed.
    /// For a value that the device brings to a reference temperature: the factor by which it does.
    std::optional<double> compensation;
};

/// A signal, and the value that the solution is known to have.
struct Anchor {
    Signal signal;
    double reference = 0;
};

/// The type of a record, which also tells what the six values of a logbook's entry mean.
enum class Layout { PhZero, PhTwoPoint, OrpZero, OrpTwoPoint, Check, CellConstant, Unknown };

/// What references may be.
struct Scale {
    QString unit;
    Interval range;
    double smallestSpan = 0; ///< Closer points turn small errors into a wrong slope.
    /// How much of it a plot shows at least. Nothing to show all of it.
    std::optional<double> leastShown;
};

/// Something that is calibrated, such as pH: its units, its standards and its arithmetic.
struct Quantity {
    Scale scale;
    /// Whether the resolution, the band and the other widths below are shares of the value.
    bool isRelative = false;
    /// Whether its readings are brought to a reference temperature.
    bool isCompensated = false;
    /// The quantity whose standards serve, where this is the same in another unit or by another
    /// signal.
    const Quantity* base = nullptr;
    double perBaseUnit = 1;
    /// How close a value must come to another to count as the same.
    double resolution = 0;
    double leastDrift = 0; ///< A plot of zero points shows this much at least.

    QString signalUnit;
    double steadyBand = 0;       ///< A signal that stays within this width is steady.
    double smallestResponse = 0; ///< A smaller step of the signal tells no response time.
    double smallestDistance = 0; ///< Two signals closer than this come from one solution.

    QString usualStandards;   ///< The id of a buffer set.
    int nominalDecimals = -1; ///< As the standards' bottles have them.
    double widestDrift = 0;   ///< How far temperature can take a standard from its nominal value.
    /// With one point, only a standard in this range can be recognised. Nothing for any.
    std::optional<Interval> recognisedAlone;
    /// If the slope falls by more, a standard may have passed for another one.
    std::optional<double> largestSlopeFall;
    std::optional<double> largestZeroJump; ///< The same for the zero point.

    Layout zeroLayout = Layout::Unknown;
    Layout twoPointLayout = Layout::Unknown;

    /// Whether a usable sensor could give this signal in a solution of this value.
    bool (*isPlausible)(double value, const Signal& signal,
                        const std::optional<Anchor>& first) = nullptr;
    /// What a sensor with these coefficients makes of the signal. Nothing if that is not known.
    std::optional<double> (*valueOf)(const Signal& signal,
                                     const Coefficients& coefficients) = nullptr;
    double (*idealSignal)(double value, double celsius) = nullptr;
    /// By how much the signal rises with each unit of the value.
    double (*gradient)(const Coefficients& coefficients, double celsius) = nullptr;
    /// The signal in the neutral solution, which a rule set limits. Null where it has no limits for
    /// zero point and slope.
    double (*offsetOf)(double zero, double slope) = nullptr;

    [[nodiscard]] const Quantity& standards() const { return base != nullptr ? *base : *this; }
    /// Whether a sensor with these coefficients would clearly not show that reading for the signal.
    [[nodiscard]] bool contradicts(double reading, const Signal& signal,
                                   const Coefficients& coefficients) const;
    /// One of its widths, in its unit, at about this value.
    [[nodiscard]] double widthAt(double width, double near) const
    {
        return isRelative ? width * std::abs(near) : width;
    }
    [[nodiscard]] Layout layoutFor(Method method) const
    {
        if (method == Method::CellConstant)
            return Layout::CellConstant;
        if (method == Method::Check)
            return Layout::Check;
        return method == Method::TwoPoint ? twoPointLayout : zeroLayout;
    }
};

const Quantity& phQuantity();
const Quantity& orpQuantity();
/// For a device that gives no signal, only its reading.
const Quantity& phReadingQuantity();

inline constexpr QStringView microsiemens = u"µS/cm";
inline constexpr QStringView millisiemens = u"mS/cm";
/// For a device that does not tell which of the two it shows. It has no standards.
inline constexpr QStringView anySiemens = u"µS|mS/cm";
inline constexpr QStringView megohms = u"MΩ·cm";
/// In µS/cm first, and then in the other units above.
QList<const Quantity*> conductivityQuantities();

/// Those that have standards. A buffer set names one by its unit, so no two have the same.
QList<const Quantity*> allQuantities();
/// Null if Lackmus knows none. Without a `signalUnit`, it is the one with the usual signal.
const Quantity* quantityWithUnit(const QString& unit, const QString& signalUnit = {});
/// For any value that a device shows. One that Lackmus does not know has no standards.
const Quantity& quantityOfReading(const QString& unit);

/// In another unit, without the noise that multiplying leaves in the last digits.
double convertedBy(double factor, double value);
/// To how many decimals readings and deviations count: one more than a device shows.
int decimalsOf(const QString& unit, double near);
double roundedAs(const QString& unit, double value, double near);
/// "pH 7.00"
QString nameOfStandard(const Quantity& quantity, double nominal, Language in = language());

} // namespace lackmus
