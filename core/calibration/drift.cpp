#include "core/calibration/drift.h"

#include <cmath>
#include <numeric>
#include <vector>

namespace lackmus {
namespace {

constexpr qsizetype mostBins = 48;
constexpr qsizetype fewestBins = 6;

// In units of the noise's variance: by how much a fit must be better for the difference to count.
constexpr double anyDriftGain = 6;
constexpr double tailGain = 6;
constexpr double asGoodAsBest = 2;
constexpr double asGoodAsBestTail = 4;

/// A value for each bin, less their mean.
using Centred = std::vector<double>;

Centred centred(std::vector<double> values)
{
    const double mean = std::reduce(values.begin(), values.end()) / double(values.size());
    for (double& value : values)
        value -= mean;
    return values;
}

double product(const Centred& one, const Centred& other)
{
    return std::inner_product(one.data(), one.data() + one.size(), other.data(), 0.0);
}

struct DriftFit {
    double residual = qInf(); ///< The sum of squares.
    double left = 0;
    double timeConstant = 0;
};

/// Least-squares fits to the means of equal numbers of samples.
class DriftFitter
{
public:
    explicit DriftFitter(const QList<QPointF>& samples)
    {
        const qsizetype size = samples.size() / mostBins + 1;
        for (qsizetype end = samples.size(); end >= size; end -= size) {
            const QPointF mean =
                std::reduce(samples.begin() + end - size, samples.begin() + end) / double(size);
            m_ages.push_back(samples.last().x() - mean.x());
            m_signal.push_back(mean.y());
        }
        m_signal = centred(m_signal);
        m_squares = product(m_signal, m_signal);
    }

    [[nodiscard]] double span() const { return m_ages.back(); }
    [[nodiscard]] double count() const { return double(m_ages.size()); }
    /// The residual of a signal that does not move.
    [[nodiscard]] double squares() const { return m_squares; }

    /// An exponential that has 1 left at the last sample.
    [[nodiscard]] Centred decay(double timeConstant) const
    {
        std::vector<double> values = m_ages;
        for (double& value : values)
            value = std::exp(value / timeConstant);
        return centred(std::move(values));
    }

    /// With one exponential, or with a `tail` beneath it.
    [[nodiscard]] DriftFit fit(double timeConstant, const Centred& tail) const
    {
        const Centred quick = decay(timeConstant);
        const double qq = product(quick, quick);
        const double qy = product(quick, m_signal);
        if (tail.empty())
            return {.residual = m_squares - qy * qy / qq,
                    .left = std::abs(qy / qq),
                    .timeConstant = timeConstant};
        const double tt = product(tail, tail);
        const double ty = product(tail, m_signal);
        const double qt = product(quick, tail);
        const double ofQuick = (qy * tt - ty * qt) / (qq * tt - qt * qt);
        const double ofTail = (ty * qq - qy * qt) / (qq * tt - qt * qt);
        return {.residual = m_squares - ofQuick * qy - ofTail * ty,
                .left = std::abs(ofQuick + ofTail),
                .timeConstant = timeConstant};
    }

    /// Tries time constants up to `longest`: coarsely, and then more and more finely about the
    /// best.
    [[nodiscard]] std::vector<DriftFit> scan(double longest, const Centred& tail = {}) const
    {
        double step = 1.3;
        std::vector<DriftFit> fits{fit(longest, tail)};
        while (fits.back().timeConstant / step > span() / 50)
            fits.push_back(fit(fits.back().timeConstant / step, tail));
        for (int round = 0; round < 10; ++round) {
            step = std::sqrt(step);
            const double best = std::ranges::min(fits, {}, &DriftFit::residual).timeConstant;
            fits.push_back(fit(best / step, tail));
            fits.push_back(fit(std::min(best * step, longest), tail));
        }
        return fits;
    }

private:
    std::vector<double> m_ages; ///< In seconds before the last sample.
    Centred m_signal;
    double m_squares = 0;
};

/// Of the fits whose residual is no more than this.
double mostLeft(const std::vector<DriftFit>& fits, double residual)
{
    double most = 0;
    for (const DriftFit& fit : fits)
        most = fit.residual <= residual ? std::max(most, fit.left) : most;
    return most;
}

} // namespace

Drift estimateDrift(const QList<QPointF>& samples, double slowest, double band)
{
    if (samples.size() < fewestBins)
        return {};
    const DriftFitter fitter(samples);
    if (fitter.span() <= 0)
        return {};
    const std::vector<DriftFit> plain = fitter.scan(slowest);
    const DriftFit best = std::ranges::min(plain, {}, &DriftFit::residual);
    std::vector<DriftFit> tailed;
    // A signal that is far from rest needs no closer look.
    for (int index = 0; index < 6 && best.left < 5 * band; ++index) {
        const double tail = slowest / std::pow(1.36, index);
        // Two exponentials can be told apart only if their time constants differ enough.
        DriftFit& fit = tailed.emplace_back(
            std::ranges::min(fitter.scan(tail / 2.5, fitter.decay(tail)), {}, &DriftFit::residual));
        fit.timeConstant = tail;
    }
    const DriftFit bestTailed =
        tailed.empty() ? DriftFit() : std::ranges::min(tailed, {}, &DriftFit::residual);

    // A signal without noise must not make every rounding error count.
    const double variance =
        std::max(std::min(best.residual, bestTailed.residual) / (fitter.count() - 4),
                 std::pow(band / 300, 2));
    if (fitter.squares() - best.residual <= anyDriftGain * variance)
        return {};
    Drift drift{.left = mostLeft(plain, best.residual + asGoodAsBest * variance)};
    const bool hasTail = best.residual - bestTailed.residual > tailGain * variance;
    if (hasTail)
        drift.left = std::max(drift.left,
                              mostLeft(tailed, bestTailed.residual + asGoodAsBestTail * variance));
    if (const double found = (hasTail ? bestTailed : best).timeConstant;
        found < 0.95 * slowest && std::sqrt(variance) < band)
        drift.timeConstant = found;
    return drift;
}

} // namespace lackmus
