#include "core/calibration/stability.h"
#include "tests/support/suite.h"

#include "tests/support/electrodes.h"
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

    static void aCurveIsBrokenOnlyWhereSamplesAreMissing()
    {
        QVERIFY(unbrokenPartsOf({}).isEmpty());
        QCOMPARE(unbrokenPartsOf({{1, 7}, {11, 7}}).size(), 2);
        // The longer step is that of a long wait, thinned out for the history.
        for (const double step : {0.25, 3.25}) {
            QList<QPointF> curve;
            for (int index = 0; index < 300; ++index)
                curve.append({index * step + (index < 100 ? 0 : 5), 7});
            QCOMPARE(unbrokenPartsOf(curve), (QList{curve.first(100), curve.sliced(100)}));
        }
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

    static void littleDriftIsLeftAndLittleTimeIsLost()
    {
        for (const Response& electrode : {Response{2},
                                          {8},
                                          {45},
                                          {.lag = 2, .tail = 10, .tailLag = 60},
                                          {.lag = 2, .tail = 3, .tailLag = 60},
                                          {.lag = 2, .tail = 2, .tailLag = 120},
                                          {.lag = 3, .filter = 2},
                                          {.lag = 4, .tail = 3, .tailLag = 60, .filter = 2}}) {
            const double time = electrode.capturedAt(1);
            VERIFY_NEAR(electrode.leftAt(time), 0, 0.02);
            QVERIFY2(time <= electrode.allowedTime(), qPrintable(QString::number(time)));
        }
    }

    static void aSlowDriftWithoutEndIsNeverStable()
    {
        // 0.04 pH a minute keeps within the band.
        std::seed_seq seeds{1};
        std::mt19937 random(seeds);
        std::normal_distribution<double> noise(0, 0.06);
        Stability stability(phQuantity(), 10s);
        const auto drifting = [&](double time) {
            return Signal{170 * std::exp(-time / 2) + 0.04 * time + noise(random)};
        };
        QCOMPARE(stableAt(stability, drifting), std::nullopt);
    }

    static void theTimeLeftIsForeseen()
    {
        Stability stability(phQuantity(), 10s);
        double foreseen = 0;
        const std::optional<double> end = stableAt(stability, [&](double time) {
            if (time == 60)
                foreseen = time + toSeconds(stability.timeLeft().value_or(0s));
            return Signal{170 * std::exp(-time / 30)};
        });
        VERIFY_NEAR(end, foreseen, 10);
    }

    static void aLateMoveBeginsTheEstimateAnew()
    {
        Stability stability(phQuantity(), 10s);
        for (Duration time = 0s; time <= 125s; time += 250ms)
            stability.add(time, {170 * std::exp(-std::max(toSeconds(time) - 100, 0.0) / 2)});
        QVERIFY(stability.isStable());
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
