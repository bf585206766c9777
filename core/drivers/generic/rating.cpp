#include "core/drivers/generic/rating.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/formulas.h"
#include "core/calibration/judgement.h"
#include "core/device/plausibility.h"

namespace lackmus {
namespace {

/// The profile's usual range, or else that of a JUMO 2025xx with a standard sensor.
Interval limitsOf(const Device& device, const Binding& binding,
                  const Binding::Coefficient& coefficient, double old)
{
    const Expectation expected = expectationFor(device.readings(), *coefficient.parameter);
    Interval limits{75, 110};
    if (coefficient.field == &Coefficients::zero)
        limits = binding.formula == Formula::Ph ? Interval{5, 9} : Interval{-199.9, 199.9};
    else if (binding.formula == Formula::CellConstant)
        limits = coefficient.unit == u"%" ? Interval{80, 120} : Interval{0.8 * old, 1.2 * old};
    limits = expected.usual.value_or(limits);
    const Interval possible = expected.possible.value_or(limits);
    return {std::max(
                {limits.lowest, possible.lowest, coefficient.parameter->minimum.value_or(-qInf())}),
            std::min({limits.highest, possible.highest,
                      coefficient.parameter->maximum.value_or(qInf())})};
}

bool suits(Formula formula, const Quantity& quantity)
{
    if (formula == Formula::CellConstant)
        return quantity.isCompensated;
    return &quantity.standards() == (formula == Formula::Ph ? &phQuantity() : &orpQuantity());
}

bool isUsed(const Binding& binding, Coefficients::Field field)
{
    if (binding.formula == Formula::CellConstant)
        return field == binding.cellInUse;
    return field == &Coefficients::zero
           || (binding.formula == Formula::Ph
               && (field == &Coefficients::slope || field == &Coefficients::alkalineSlope));
}

Coefficients adjusted(const Binding& binding, const SensorState& before, const QList<Point>& points)
{
    Coefficients fresh = before.coefficients;
    if (binding.formula == Formula::Ph)
        return adjustedPh(fresh, points);
    if (binding.formula == Formula::Orp)
        return adjustedOrp(fresh, points.first());
    std::optional<double>& cell = (fresh.*binding.cellInUse).value;
    cell = adjustedCell(cell.value_or(qQNaN()), points.first(),
                        before.quantity->scale.unit == megohms);
    return fresh;
}

} // namespace

std::optional<Error> obstacleTo(const Device& device, const Binding& binding,
                                const Quantity& quantity, const Coefficients& held)
{
    if (binding.obstacle || binding.formula == Formula::None)
        return binding.obstacle.value_or(onlyAtKeypad());
    if (!suits(binding.formula, quantity))
        return quantity.scale.unit.isEmpty() && !binding.possibleUnits.isEmpty()
                   ? Error{Cause::BadInput, Tr::tr("The device does not report its unit."),
                           Tr::tr("Say which one its display shows: %1.")
                               .arg(binding.possibleUnits.join(" / "))}
                   : unsuitableUnit(quantity.scale.unit);
    for (const Binding::Coefficient& coefficient : binding.coefficients) {
        const Measure& measure = held.*coefficient.field;
        if (!isUsed(binding, coefficient.field))
            continue;
        const double value = measure.value.value_or(qQNaN());
        if (const Interval limits = limitsOf(device, binding, coefficient, value);
            !limits.contains(value) || limits.lowest == limits.highest)
            return Error{
                Cause::Calibration,
                Tr::tr("“%1” is %2, outside %3 to %4.")
                    .arg(coefficient.parameter->label.get(), formatMeasure(measure),
                         formatNumber(limits.lowest), formatNumber(limits.highest)),
                Tr::tr("It may be a special electrode, or another unit than Lackmus assumes.")
                    + u' ' + onlyAtKeypad().advice};
        // The device's type may only be assumed.
        if (const Result<Value> writable = device.check(*coefficient.parameter, value); !writable)
            return writable.error();
    }
    return std::nullopt;
}

QList<Method> methodsOf(Formula formula)
{
    switch (formula) {
    case Formula::Ph:
        return {Method::TwoPoint, Method::ZeroPoint};
    case Formula::Orp:
        return {Method::ZeroPoint};
    case Formula::CellConstant:
        return {Method::CellConstant};
    case Formula::None:
        break;
    }
    return {};
}

Proposal proposalFor(const Device& device, const Binding& binding, const SensorState& before,
                     const QList<Point>& points, const RuleSet& rules)
{
    Proposal proposal{.coefficients = adjusted(binding, before, points), .zeroRating = Rating::Ok};
    if (points.size() > 1)
        proposal.slopeRating = Rating::Ok;
    const QList<Breach> breaches =
        judge({.rules = rules, .coefficients = proposal.coefficients}).breaches;
    if (breaches.contains(Breach::Offset))
        proposal.zeroRating = Rating::Warning;
    if (proposal.slopeRating
        && (breaches.contains(Breach::SlopeTooLow) || breaches.contains(Breach::SlopeTooHigh)))
        proposal.slopeRating = Rating::Warning;
    for (const Binding::Coefficient& coefficient : binding.coefficients) {
        std::optional<double>& value = (proposal.coefficients.*coefficient.field).value;
        const std::optional<double>& old = (before.coefficients.*coefficient.field).value;
        if (value == old || !value)
            continue;
        const bool fits = limitsOf(device, binding, coefficient, old.value_or(0)).contains(*value);
        // A register for whole numbers holds fewer digits.
        if (fits && !coefficient.parameter->isReal())
            value =
                coefficient.parameter->fromRaw(std::round(coefficient.parameter->toRaw(*value)));
        if (fits)
            continue;
        const bool isSlope = coefficient.field == &Coefficients::slope
                             || coefficient.field == &Coefficients::alkalineSlope;
        (isSlope ? proposal.slopeRating.emplace() : proposal.zeroRating) = Rating::OutOfLimits;
        if (!std::isfinite(*value))
            value.reset();
    }
    return proposal;
}

} // namespace lackmus
