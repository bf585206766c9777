#include "core/calibration/proposal.h"

namespace lackmus {

namespace {

Rating ratingIn(const Reading& reading)
{
    const auto code = int(reading.number().value_or(0));
    return code <= int(Rating::FaultySequence) ? Rating(code) : Rating::FaultySequence;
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

QStringList proposalKeys()
{
    return {"new_zero", "new_slope", "zero_rating", "slope_rating"};
}

Proposal proposalFrom(const Snapshot& result, Method method, const Coefficients& old)
{
    Proposal proposal{old, ratingIn(result["zero_rating"])};
    proposal.coefficients.zero.value = result["new_zero"].number();
    if (!proposal.coefficients.zero.value && isAcceptable(proposal.zeroRating))
        proposal.zeroRating = Rating::None;
    if (method == Method::TwoPoint) {
        proposal.coefficients.slope.value = result["new_slope"].number();
        const Rating rating = ratingIn(result["slope_rating"]);
        proposal.slopeRating =
            !proposal.coefficients.slope.value && isAcceptable(rating) ? Rating::None : rating;
    }
    return proposal;
}

QList<Caution> cautionsAbout(Electrode electrode, const QList<Point>& points,
                             const Proposal& proposal)
{
    QList<Caution> found;
    if (proposal.mayBeOld)
        found << Caution::ResultMayBeOld;
    if (isAcceptable(proposal.rating())
        && largestMiss(electrode, proposal.coefficients, points) >= 0.1)
        found << Caution::ResultMisfit;
    if (!std::ranges::all_of(points, [](const Point& point) { return point.reference.fitsSignal; }))
        found << Caution::SignalMisfit;
    if (!std::ranges::all_of(points, &Point::wasStable))
        found << Caution::Unstable;
    if (points.size() == 2 && std::abs(points[0].signal.celsius - points[1].signal.celsius) > 5)
        found << Caution::TemperatureGap;
    if (slowestResponse(points) > 30s)
        found << Caution::SlowResponse;
    return found;
}

} // namespace lackmus
