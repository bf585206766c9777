#include "core/calibration/proposal.h"

#include "core/calibration/stability.h"

namespace lackmus {

namespace {

/// A buffer that is not in the set can pass for its neighbour, with a result to match.
bool restsOnRecognition(const Plan& plan, const Proposal& proposal)
{
    return !plan.grab && isAcceptable(proposal.rating())
           && std::any_of(plan.choices.begin(), plan.choices.begin() + plan.points(),
                          [](const Choice& choice) { return !choice.buffer && !choice.typed; });
}

bool hasSlopeFallen(const SensorState& before, const Plan& plan, const Proposal& proposal)
{
    const auto largest = before.quantity->largestSlopeFall;
    const auto old = before.coefficients.slope.value;
    const auto fresh = proposal.coefficients.slope.value;
    return restsOnRecognition(plan, proposal) && largest && old && fresh
           && *old - *fresh > *largest;
}

bool hasZeroJumped(const SensorState& before, const Plan& plan, const Proposal& proposal)
{
    const auto largest = before.quantity->largestZeroJump;
    const auto old = before.coefficients.zero.value;
    const auto fresh = proposal.coefficients.zero.value;
    return restsOnRecognition(plan, proposal) && largest && old && fresh
           && std::abs(*old - *fresh) > *largest;
}

bool missesGrab(const SensorState& before, const Plan& plan, const Proposal& proposal)
{
    const auto old = before.coefficients.zero.value;
    const auto fresh = proposal.coefficients.zero.value;
    return plan.grab && old && fresh
           && std::abs(std::abs(*fresh - *old) - std::abs(plan.grab->difference()))
                  > 2 * before.quantity->resolution;
}

} // namespace

Rating Proposal::rating() const
{
    const Rating other = slopeRating.value_or(Rating::Ok);
    if (zeroRating == Rating::None || other == Rating::None)
        return Rating::None;
    return std::max(zeroRating, other);
}

bool Proposal::repeats(const Coefficients& earlier) const
{
    return coefficients.zero == earlier.zero
           || (slopeRating && coefficients.slope == earlier.slope);
}

QList<Caution> cautionsAbout(const Quantity& quantity, const QList<Point>& points)
{
    const auto any = [&points](auto holds) { return std::ranges::any_of(points, holds); };
    QList<Caution> found;
    if (any([](const Point& point) { return !point.reference.fitsSignal; }))
        found << Caution::SignalMisfit;
    if (any([](const Point& point) { return !point.wasStable; }))
        found << Caution::Unstable;
    // Only a point that ran out of time has more drift than that.
    if (any([&quantity](const Point& point) {
            return point.wasStable
                   && point.driftLeft
                          > Stability::mostDrift
                                * quantity.widthAt(quantity.steadyBand, point.signal.value);
        }))
        found << Caution::StillDrifting;
    if (any([](const Point& point) { return point.reference.isExpired; }))
        found << Caution::ExpiredStandard;
    if (any([](const Point& point) { return point.reference.isUnlisted; }))
        found << Caution::UnlistedStandard;
    if (any([](const Point& point) { return point.reference.restsOnCompensation; }))
        found << Caution::Compensation;
    return found;
}

QList<Caution> cautionsAbout(const SensorState& before, const Plan& plan,
                             const QList<Point>& points, const Proposal& proposal)
{
    const Quantity& quantity = *before.quantity;
    QList<Caution> found;
    if (proposal.mayBeOld)
        found << Caution::ResultMayBeOld;
    if (isAcceptable(proposal.rating())
        && largestMiss(quantity, proposal.coefficients, points)
               >= quantity.widthAt(10 * quantity.resolution, points.value(0).reference.value))
        found << Caution::ResultMisfit;
    found << cautionsAbout(quantity, points);
    if (points.size() == 2 && std::abs(points[0].signal.celsius - points[1].signal.celsius) > 5)
        found << Caution::TemperatureGap;
    if (slowestResponse(points) > 30s)
        found << Caution::SlowResponse;
    if (hasSlopeFallen(before, plan, proposal))
        found << Caution::SlopeFell;
    if (hasZeroJumped(before, plan, proposal))
        found << Caution::ZeroJumped;
    if (missesGrab(before, plan, proposal))
        found << Caution::GrabMisfit;
    if (before.goesByReadings && points.size() == 2
        && !showsSlope(points.last(), proposal.coefficients))
        found << Caution::SlopeUnproved;
    if (!before.forgetting.isEmpty())
        found << Caution::MayForget;
    return found;
}

} // namespace lackmus
