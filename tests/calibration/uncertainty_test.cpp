#include "core/calibration/uncertainty.h"
#include "tests/bench/figures.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"
#include <random>

namespace lackmus::test {
namespace {

constexpr UncertainAnchor acid{{4.005, 0.002}, {174.64, 2}};
constexpr UncertainAnchor alkaline{{9.184, 0.002}, {-130.57, 2}};

} // namespace

class UncertaintyTest : public Suite
{
    Q_OBJECT

private slots:
    static void theWorkedExampleComesOut()
    {
        const Estimate found = valueOnLine(acid, alkaline, {-47.090, 2});
        VERIFY_NEAR(found.value, 7.7675, 5e-5);
        VERIFY_NEAR(found.uncertainty, 0.0430, 5e-5);
    }

    static void itAgreesWithAMonteCarloRun()
    {
        std::seed_seq seed{1};
        std::mt19937 random(seed);
        const auto draw = [&random](const Estimate& from) {
            return std::normal_distribution(from.value, from.uncertainty)(random);
        };
        // Between the standards and beyond them, and with standards that matter more than the
        // signals.
        for (const double signal : {-47.09, 174.64, -300.0}) {
            for (const double standards : {0.002, 0.05}) {
                const UncertainAnchor first{{acid.reference.value, standards}, acid.signal};
                const UncertainAnchor second{{alkaline.reference.value, standards / 2},
                                             alkaline.signal};
                const Estimate ours = valueOnLine(first, second, {signal, 2});
                constexpr int runs = 20'000;
                double squares = 0;
                for (int run = 0; run < runs; ++run) {
                    const double one = draw(first.reference);
                    const double atOne = draw(first.signal);
                    const double span = draw(second.reference) - one;
                    const double step = atOne - draw(second.signal);
                    squares +=
                        std::pow(one + span * (atOne - draw({signal, 2})) / step - ours.value, 2);
                }
                VERIFY_NEAR(std::sqrt(squares / runs) / ours.uncertainty, 1, 0.02);
            }
        }
    }

    static void withoutTheStandardsOwnThereIsNone()
    {
        const Point bare{.signal = {0}, .reference = {.value = 7, .bottle = Bottle()}};
        const Point known{.signal = {170},
                          .reference = {.value = 4, .bottle = Bottle{.uncertainty = 0.02}}};
        QVERIFY(!uncertaintyOfDeviation(phQuantity(), {}, bare)
                && !uncertaintyOfReading(phQuantity(), {}, {bare, known}, 5));
        VERIFY_NEAR(uncertaintyOfDeviation(phQuantity(), {}, known),
                    2 * std::hypot(0.01, 0.005 / std::sqrt(3)), 1e-9);
        QVERIFY(uncertaintyOfReading(phQuantity(), {}, {known}, 4)
                && !uncertaintyOfReading(phQuantity(), {}, {known}, 5));
    }

    /// The bottles hold a little more or less than their labels say, as their certificates allow.
    static void theHiddenTruthIsInsideItAbout95TimesIn100()
    {
        constexpr double stated = 0.03;
        std::seed_seq seed{2};
        std::mt19937 random(seed);
        std::normal_distribution<double> error(0, stated / 2);
        Wizard rig;
        rig.bench.setFollowing(false);
        constexpr int runs = 100;
        QMap<double, int> inside;
        for (int run = 0; run < runs; ++run) {
            const PhLine truth{6.9 + 0.002 * run, 93 + 0.07 * run};
            rig.sensor.electrode().setTraits({.line = truth, .lag = 50ms, .noise = 0.06});
            Plan plan = rig.plan(Method::TwoPoint);
            plan.stableFor = 2s;
            plan.bottles = {{.value = 4, .unit = "pH", .uncertainty = stated},
                            {.value = 7, .unit = "pH", .uncertainty = stated}};
            QVERIFY(rig.start(plan));
            for (const double label : {7.0, 4.0}) {
                QVERIFY(rig.reaches(Sequence::Phase::Immerse));
                rig.bench.immerse({sim::Bath::Kind::Buffer, label + error(random)});
                QVERIFY(rig.driveTo(Sequence::Phase::Captured));
                rig.calibration.proceed();
            }
            QVERIFY(rig.reaches(Sequence::Phase::Review));
            const Coefficients found = rig.calibration.proposal().coefficients;
            for (const double value : {4.0, 5.5, 7.0, 10.0}) {
                const double reading =
                    phQuantity().valueOf({truth.millivolts(value, 25)}, found).value_or(0);
                inside[value] += int(std::abs(reading - value) <= uncertaintyOfReading(
                                         phQuantity(), found, rig.calibration.points(), value));
            }
            rig.calibration.cancel();
            QVERIFY(rig.reaches(Sequence::Phase::Done));
            rig.requests.clear();
        }
        for (const auto& [value, count] : inside.toStdMap()) {
            printFigure(QString("Inside U at pH %1: %2 of %3").arg(value).arg(count).arg(runs));
            QVERIFY(count >= 90 && count < runs);
        }
    }
};

LACKMUS_TEST(UncertaintyTest)

} // namespace lackmus::test

#include "uncertainty_test.moc"
