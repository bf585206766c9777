#pragma once

#include "core/calibration/measure.h"
#include "core/profile/profile.h"

namespace lackmus {

/// A sensor's signal in a solution.
struct Signal {
    double value = 0; ///< In its quantity's signal unit.
    double celsius = 25;
};

/// A signal, and the value that the solution is known to have.
struct Anchor {
    Signal signal;
    double reference = 0;
};

/// The type of a record, which also tells what the six values of a logbook's entry mean.
enum class Layout { PhZero, PhTwoPoint, OrpZero, OrpTwoPoint, Check, Unknown };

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

    [[nodiscard]] Layout layoutFor(Method method) const
    {
        if (method == Method::Check)
            return Layout::Check;
        return method == Method::TwoPoint ? twoPointLayout : zeroLayout;
    }
};

const Quantity& phQuantity();
const Quantity& orpQuantity();
/// A buffer set names its quantity by the unit, so no two of them have the same.
QList<const Quantity*> allQuantities();
/// Null if there is none.
const Quantity* quantityWithUnit(const QString& unit);
/// "pH 7.00"
QString nameOfStandard(const Quantity& quantity, double nominal, Language in = language());

} // namespace lackmus
