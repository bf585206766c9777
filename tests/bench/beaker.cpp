#include "tests/bench/figures.h"
#include "tests/support/beaker_shop.h"

namespace lackmus::test {

/// In the simulator's time, which has that of each byte on the wire at 9600 baud.
class BeakerBench : public Suite
{
    Q_OBJECT

    struct Times {
        double reading = 0; ///< Of the sensors, which the wizard does while the user prepares.
        double work = 0;    ///< From the start until all are stored.
    };

    /// In seconds, for two points with the usual settings. The lags are from `slowest` down to half
    /// of that.
    static std::optional<Times> timesFor(int sensors, Duration slowest)
    {
        BeakerShop shop(BeakerShop::digiLines(sensors), {}, Monitor::Polling::On);
        const QList<OpenDevice*> all = shop.workspace->devices();
        for (int index = 0; index < sensors; ++index) {
            shop.server(index).probe()->setTraits(
                {.lag = slowest - slowest * index / (2 * sensors)});
            all[index]->monitor.setUnattended(index > 0);
        }
        Plan plan = shop.prepare(Method::TwoPoint);
        plan.stableFor = Plan().stableFor;
        shop.clock.advance(2min);

        const Instant picked = shop.clock.now();
        for (OpenDevice* open : all)
            open->calibration.prepare();
        shop.clock.advanceUntil(
            [&all] {
                return std::ranges::all_of(all, [](const OpenDevice* open) {
                    return open->calibration.phase() == Sequence::Phase::Ready;
                });
            },
            5min);
        // The history takes real time, during which the simulator's must stand still.
        static_cast<void>(QTest::qWaitFor(
            [&all] {
                return std::ranges::all_of(
                    all, [](const OpenDevice* open) { return open->keeper.point().has_value(); });
            },
            60'000));
        const Instant started = shop.clock.now();
        if (!shop.start(plan) || !shop.reaches(Beaker::Phase::Done))
            return std::nullopt;
        for (int index = 0; index < sensors; ++index) {
            if (shop.outcome(index) != Outcome::State::Stored)
                return std::nullopt;
        }
        return Times{toSeconds(started - picked), toSeconds(shop.clock.now() - started)};
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void eightAgainstTheSlowestAlone()
    {
        for (const Duration slowest : {2s, 4s, 8s, 16s}) {
            const Times alone = timesFor(1, slowest).value_or(Times());
            const Times together = timesFor(8, slowest).value_or(Times());
            QVERIFY(alone.work > 0 && together.work > 0);
            printFigure(QString("Lags up to %1 s: the slowest alone %2 s, eight together %3 s, %4 "
                                "× (limit 1.3); with their reading %5 ×")
                            .arg(toSeconds(slowest))
                            .arg(alone.work, 0, 'f', 0)
                            .arg(together.work, 0, 'f', 0)
                            .arg(together.work / alone.work, 0, 'f', 2)
                            .arg((together.reading + together.work) / (alone.reading + alone.work),
                                 0, 'f', 2));
        }
    }

    static void theLargestGroup()
    {
        BeakerShop shop(BeakerShop::digiLines(1));
        static_cast<void>(shop.prepare(Method::TwoPoint));
        const int most = int(longestSampleCycle / sampleTimeOf(shop.open()));
        const double seconds = timesFor(most, 4s).value_or(Times()).work;
        QVERIFY(seconds > 0 && !timesFor(most + 1, 4s));
        printFigure(QString("The largest group of digiLines: %1, all stored in %2 s")
                        .arg(most)
                        .arg(seconds, 0, 'f', 0));
    }
};

LACKMUS_TEST(BeakerBench)

} // namespace lackmus::test

#include "beaker.moc"
