#include "core/calibration/drift.h"

#include <cmath>
#include <vector>

namespace lackmus {
namespace {

constexpr qsizetype mostBins = 48;
constexpr qsizetype fewestBins = 6;

// In units of the noise's variance: by how much a fit must be better for the difference to count.
constexpr double anyDriftGain = 6;
constexpr double tailGain = 5;
constexpr double asGoodAsBest = 2;

/// Means of equal numbers of samples. The time is 0 at the last sample.
std::vector<QPointF> binned(const QList<QPointF>& samples)
{
    const qsizetype size = samples.size() / mostBins + 1;
    std::vector<QPointF> bins;
    for (qsizetype end = samples.size(); end >= size; end -= size) {
        QPointF sum;
        for (qsizetype index = end - size; index < end; ++index)
            sum += samples[index];
        bins.push_back(sum / double(size) - samples.last());
    }
    return bins;
}

/// The sums of products about the means that a least-squares fit of the signal (y) needs, to a
/// decay (e) and to the time (t).
struct Moments {
    Moments(const std::vector<QPointF>& bins, double timeConstant)
    {
        const auto count = double(bins.size());
        double e = 0;
        QPointF sum;
        for (const QPointF& bin : bins) {
            const double decay = std::exp(-bin.x() / timeConstant);
            e += decay;
            sum += bin;
            ee += decay * decay;
            et += decay * bin.x();
            ey += decay * bin.y();
            tt += bin.x() * bin.x();
            ty += bin.x() * bin.y();
            yy += bin.y() * bin.y();
        }
        ee -= e * e / count;
        et -= e * sum.x() / count;
        ey -= e * sum.y() / count;
        tt -= sum.x() * sum.x() / count;
        ty -= sum.x() * sum.y() / count;
        yy -= sum.y() * sum.y() / count;
    }

    double ee = 0;
    double et = 0;
    double ey = 0;
    double tt = 0;
    double ty = 0;
    double yy = 0;
};

struct DriftFit {
    double residual = qInf(); ///< The sum of squares.
    double left = 0;
    double timeConstant = 0;
};

DriftFit fitDecay(const Moments& sums, double timeConstant)
{
    return {.residual = sums.yy - sums.ey * sums.ey / sums.ee,
            .left = std::abs(sums.ey / sums.ee),
            .timeConstant = timeConstant};
}

DriftFit fitDecayAndTail(const Moments& sums, double slowest)
{
    const double determinant = sums.ee * sums.tt - sums.et * sums.et;
    const double decay = (sums.ey * sums.tt - sums.ty * sums.et) / determinant;
    const double slope = (sums.ty * sums.ee - sums.ey * sums.et) / determinant;
    return {.residual = sums.yy - decay * sums.ey - slope * sums.ty,
            .left = std::abs(decay - slope * slowest),
            .timeConstant = slowest};
}

} // namespace

Drift estimateDrift(const QList<QPointF>& samples, double slowest, double band)
{
    if (samples.size() < fewestBins)
        return {};
    const std::vector<QPointF> bins = binned(samples);
    const double span = -bins.back().x();
    if (span <= 0)
        return {};

    std::vector<DriftFit> decays;
    DriftFit tail;
    constexpr double step = 1.05;
    for (int index = 0; index == 0 || decays.back().timeConstant > span / 12; ++index) {
        const double timeConstant = slowest / std::pow(step, index);
        const Moments sums(bins, timeConstant);
        decays.push_back(fitDecay(sums, timeConstant));
        if (const DriftFit fit = fitDecayAndTail(sums, slowest);
            timeConstant < span && fit.residual < tail.residual)
            tail = fit;
    }
    const DriftFit best = std::ranges::min(decays, {}, &DriftFit::residual);
    // A signal without noise must not make every rounding error count.
    const double variance = std::max(
        std::min(best.residual, tail.residual) / double(bins.size() - 4), std::pow(band / 1000, 2));
    if (Moments(bins, slowest).yy - best.residual <= anyDriftGain * variance)
        return {};

    Drift drift{.left = best.residual - tail.residual > tailGain * variance ? tail.left : 0};
    for (const DriftFit& fit : decays) {
        if (fit.residual <= best.residual + asGoodAsBest * variance)
            drift.left = std::max(drift.left, fit.left);
    }
    if (best.timeConstant < slowest / step && std::sqrt(variance) < band)
        drift.timeConstant = best.timeConstant;
    return drift;
}

} // namespace lackmus
