#include "core/calibration/drift.h"

#include <array>
#include <cmath>
#include <numeric>
#include <span>
#include <vector>

namespace lackmus {
namespace {

constexpr qsizetype mostBins = 48;
constexpr qsizetype fewestBins = 7;
constexpr double mostUnknowns = 5;

// In units of the noise's variance: by how much a fit must be better for the difference to count.
// They are high, since the question is asked anew at each sample.
constexpr double anyDriftGain = 6;
constexpr double tailGain = 10;
constexpr double sizeGain = 7;
constexpr double lagGain = 4;
constexpr double hiddenTailGain = 9;
constexpr double tailLagGain = 40;

/// A value for each bin, less their mean.
struct BinnedCurve {
    std::array<double, mostBins> values{};
    double left = 0; ///< What is left of it at the last sample.

    [[nodiscard]] double times(const BinnedCurve& other) const
    {
        return std::inner_product(values.begin(), values.end(), other.values.begin(), 0.0);
    }

    void subtract(double amount, const BinnedCurve& other)
    {
        const double* others = other.values.data();
        for (double& value : values)
            value -= amount * *others++;
        left -= amount * other.left;
    }
};

struct DriftFit {
    double residual = qInf(); ///< The sum of squares.
    double left = 0;
    double spread = 0; ///< The variance of `left`, in units of the noise's.
    double lag = 0;
    double tailLag = 0;
};

using DriftFits = std::vector<DriftFit>;

DriftFit bestOf(const DriftFits& fits)
{
    return fits.empty() ? DriftFit() : std::ranges::min(fits, {}, &DriftFit::residual);
}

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
            m_signal.values.at(m_ages.size()) = mean.y();
            m_ages.push_back(samples.last().x() - mean.x());
        }
        centre(m_signal);
        m_squares = m_signal.times(m_signal);
    }

    [[nodiscard]] double span() const { return m_ages.back(); }
    [[nodiscard]] double count() const { return double(m_ages.size()); }
    /// The residual of a signal that does not move.
    [[nodiscard]] double squares() const { return m_squares; }

    /// Tries lags up to `longest`: coarsely, and then more and more finely about the best.
    [[nodiscard]] DriftFits scan(double longest, double tailLag = 0) const
    {
        const BinnedCurve tail = tailLag > 0 ? decay(tailLag) : BinnedCurve();
        double step = 1.3;
        DriftFits fits{fit(longest, tailLag, tail)};
        while (fits.back().lag / step > span() / 50)
            fits.push_back(fit(fits.back().lag / step, tailLag, tail));
        for (int round = 0; round < 10; ++round) {
            step = std::sqrt(step);
            const double best = bestOf(fits).lag;
            fits.push_back(fit(best / step, tailLag, tail));
            fits.push_back(fit(std::min(best * step, longest), tailLag, tail));
        }
        return fits;
    }

    [[nodiscard]] DriftFits scanTails(double slowest) const
    {
        DriftFits fits;
        for (const double share : {1.0, 0.6, 0.36, 0.22}) {
            // Two exponentials can be told apart only if their time constants differ enough.
            std::ranges::copy(scan(share * slowest / 2.5, share * slowest),
                              std::back_inserter(fits));
        }
        return fits;
    }

private:
    void centre(BinnedCurve& curve) const
    {
        const std::span used(curve.values.data(), m_ages.size());
        const double mean = std::reduce(used.begin(), used.end()) / count();
        for (double& value : used)
            value -= mean;
    }

    /// An exponential that has 1 left at the last sample.
    [[nodiscard]] BinnedCurve decay(double lag) const
    {
        BinnedCurve curve{.left = 1};
        std::ranges::transform(m_ages, curve.values.data(),
                               [lag](double age) { return std::exp(age / lag); });
        centre(curve);
        return curve;
    }

    /// A device's filter rounds off the start of the response: it adds a quicker exponential, with
    /// the opposite sign. Without that one, a filter and a tail would hide each other.
    [[nodiscard]] DriftFit fit(double lag, double tailLag, const BinnedCurve& tail) const
    {
        std::array<BinnedCurve, 3> all{decay(lag), tail};
        const std::span curves(all.data(), tailLag > 0 ? 3 : 2);
        curves.back() = decay(lag / 1.5);
        const BinnedCurve& filter = curves.back();
        const double direction = curves.front().times(m_signal);

        DriftFit found{.residual = m_squares, .lag = lag, .tailLag = tailLag};
        for (size_t index = 0; index < curves.size(); ++index) {
            const BinnedCurve& curve = curves[index];
            const double squares = curve.times(curve);
            const double amount = curve.times(m_signal) / squares;
            if (&curve == &filter && amount * direction >= 0)
                break;
            found.residual -= amount * amount * squares;
            found.left += amount * curve.left;
            found.spread += curve.left * curve.left / squares;
            // Cleared of those before it, each curve can be fitted by itself.
            for (BinnedCurve& later : curves.subspan(index + 1))
                later.subtract(later.times(curve) / squares, curve);
        }
        found.left = std::abs(found.left);
        return found;
    }

    std::vector<double> m_ages; ///< In seconds before the last sample.
    BinnedCurve m_signal;
    double m_squares = 0;
};

/// Over the fits that the best one does not beat by `gain`, each with the doubt about its size.
Drift rangeOf(const DriftFits& fits, double gain, double variance)
{
    const double worst = bestOf(fits).residual + gain * variance;
    Drift range{.least = qInf()};
    for (const DriftFit& fit : fits) {
        if (fit.residual > worst)
            continue;
        const double doubt =
            std::sqrt(std::min(worst - fit.residual, sizeGain * variance) * fit.spread);
        range.least = std::min(range.least, std::max(fit.left - doubt, 0.0));
        range.most = std::max(range.most, fit.left + doubt);
    }
    return range;
}

} // namespace

Drift estimateDrift(const QList<QPointF>& samples, double slowest, double band)
{
    if (samples.size() < fewestBins)
        return {};
    const DriftFitter fitter(samples);
    if (fitter.span() <= 0)
        return {};
    const DriftFits plain = fitter.scan(slowest);
    const DriftFit best = bestOf(plain);
    // A signal that is far from rest needs no closer look.
    const DriftFits tailed = best.left < 5 * band ? fitter.scanTails(slowest) : DriftFits();
    const DriftFit bestTailed = bestOf(tailed);

    // A signal without noise must not make every rounding error count.
    const double variance =
        std::max(std::min(best.residual, bestTailed.residual) / (fitter.count() - mostUnknowns),
                 std::pow(band / 300, 2));
    if (fitter.squares() - best.residual <= anyDriftGain * variance)
        return {};
    const bool hasTail = best.residual - bestTailed.residual > tailGain * variance;
    Drift drift =
        hasTail ? rangeOf(tailed, tailLagGain, variance) : rangeOf(plain, lagGain, variance);
    if (!hasTail) {
        drift.withHiddenTail = rangeOf(tailed, hiddenTailGain, variance).most;
        drift.withinBandFor = best.lag * std::log(band / best.left);
    }
    if (const double found = hasTail ? bestTailed.tailLag : best.lag;
        found < 0.95 * slowest && std::sqrt(variance) < band)
        drift.timeConstant = found;
    return drift;
}

} // namespace lackmus
