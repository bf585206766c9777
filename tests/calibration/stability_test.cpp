#include "core/calibration/stability.h"
#include "tests/support/suite.h"

#include <cmath>

namespace lackmus::test {
namespace {

/// Samples the curve four times a second, and gives the time in seconds at which it is stable.
std::optional<double> stableAt(Stability& stability, const std::function<Signal(double)>& curve)
{
    for (Duration time = 0s; time < 5min; time += 250ms) {
        stability.add(time, curve(toSeconds(time)));
        if (stability.isStable())
            return toSeconds(time);
    }
    return std::nullopt;
}

} // namespace

class StabilityTest : public Suite
{
    Q_OBJECT

private slots:
    static void theFirstInstantIsNotStable()
    {
        Stability usual(phQuantity(), 10s);
        QCOMPARE(stableAt(usual, [](double) { return Signal{5}; }), 11.0);
        Stability hasty(phQuantity(), 100ms);
        QCOMPARE(stableAt(hasty, [](double) { return Signal{5}; }), 1.5);
    }

    static void aLaggingElectrodeIsWaitedFor()
    {
        Stability stability(phQuantity(), 10s);
        QVERIFY(stableAt(stability,
                         [](double time) { return Signal{177 * (1 - std::exp(-time / 5))}; }));
        VERIFY_NEAR(stability.samples().last().signal.value, 177, 0.15);
        VERIFY_NEAR(toSeconds(stability.responseTime().value_or(0s)), 5 * std::log(10), 0.3);
    }

    static void driftInSignalOrTemperatureNeverCounts()
    {
        Stability signal(phQuantity(), 10s);
        QCOMPARE(stableAt(signal, [](double time) { return Signal{0.07 * time}; }), std::nullopt);
        Stability temperature(phQuantity(), 10s);
        QCOMPARE(stableAt(temperature, [](double time) { return Signal{0, 10 + 0.06 * time}; }),
                 std::nullopt);
    }

    static void aGapDoesNotCountAsSteady()
    {
        Stability stability(phQuantity(), 10s);
        for (const Duration time : {2s, 3s, 4s, 20s})
            stability.add(time, {5});
        QCOMPARE(stability.progress(), 0);
        QCOMPARE(stability.responseTime(), std::nullopt);
    }
};

LACKMUS_TEST(StabilityTest)

} // namespace lackmus::test

#include "stability_test.moc"
