#include "core/calibration/grab.h"
#include "tests/support/suite.h"
#include "tests/support/workshop.h"

namespace lackmus::test {
namespace {

Plan correction(Workshop& shop, double value)
{
    Plan plan = shop.prepare(Method::ZeroPoint);
    plan.grab = {.sample =
                     loadGrabSample(shop.open.device.identity()).value().value_or(GrabSample()),
                 .value = value,
                 .instrument = "Meter 2"};
    return plan;
}

} // namespace

class GrabTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void theZeroMovesByTheDifferenceAlsoAfterARestart()
    {
        double reading = 0;
        {
            Workshop first;
            first.bench.immerse({sim::Bath::Kind::Buffer, 8.3, 27});
            first.clock.advance(1min);
            reading = resultOf(first.clock, first.open.takeGrabSample())
                          .value()
                          .reading.value.value_or(0);
            QCOMPARE(first.writes, 0);
        }
        // By now the process is somewhere else, and does not stand still.
        Workshop shop;
        shop.bench.setFollowing(false);
        shop.bench.immerse({sim::Bath::Kind::Process, 5.5, 40});
        shop.clock.advance(1min);
        QVERIFY(shop.adjusts(correction(shop, 8.3)));
        QCOMPARE(shop.open.calibration.outcome().state, Outcome::State::Stored);
        VERIFY_NEAR(shop.bench.sensor().number("ph_zero") - 7.06, 8.3 - reading, 0.01);
        VERIFY_NEAR(shop.bench.sensor().number("ph_slope"), 97.9, 1e-4);
        QVERIFY(shop.open.calibration.cautions().isEmpty()
                && shop.bench.sensor().faultySteps() == 0);
        QVERIFY(!loadGrabSample(shop.open.device.identity()).value());

        const QString text = wordsOn(shop.certificate());
        for (const char* part : {"by grab sample", "Meter 2", "pH 8.300"})
            VERIFY_CONTAINS(text, part);
        QVERIFY(!text.contains("Lot"));
    }

    static void aSampleThatNoLongerFitsIsRefusedBeforeAnyWrite()
    {
        Workshop shop;
        QVERIFY(resultOf(shop.clock, shop.open.takeGrabSample()));
        VERIFY_CONTAINS(errorOf(shop.open.calibration.start(correction(shop, 3.8))),
                        "is more than 1 pH");
        const Plan plan = correction(shop, 8.3);
        shop.bench.sensor().set("ph_zero", 7.2);
        VERIFY_CONTAINS(errorOf(shop.open.calibration.start(correction(shop, 8.3))),
                        "calibrated after the sample");
        shop.bench.swapSensor();
        shop.prepare();
        VERIFY_CONTAINS(errorOf(shop.open.calibration.start(plan)), "not taken with this sensor");
        QCOMPARE(shop.writes, 0);
    }

    static void noneIsTakenDuringAFailure()
    {
        Workshop shop;
        shop.bench.sensor().set("temperature_alarm", qint64{1});
        VERIFY_CONTAINS(errorOf(resultOf(shop.clock, shop.open.takeGrabSample())),
                        "reported a failure");
        QVERIFY(!loadGrabSample(shop.open.device.identity()).value());
    }

    static void noneIsTakenOfAFrozenReading()
    {
        Workshop shop;
        shop.bench.sensor().holdReading(5.5);
        QCOMPARE(errorOf(resultOf(shop.clock, shop.open.takeGrabSample())),
                 frozenReading().error.text());
    }

    static void theDueDateCountsFromTheSample()
    {
        Workshop shop;
        const Result<GrabSample> sample = resultOf(shop.clock, shop.open.takeGrabSample());
        QVERIFY(sample);
        shop.clock.advance(240h);
        QVERIFY(shop.adjusts(correction(shop, sample->reading.value.value_or(0) + 0.1)));
        QCOMPARE(shop.due().next, sample->time.date().addDays(30));
    }

    static void aProcessThatRunsAwayIsACaution()
    {
        Workshop shop;
        shop.bench.setFollowing(false);
        QVERIFY(resultOf(shop.clock, shop.open.takeGrabSample()));
        shop.bench.sensor().setManners({.step = 3s});
        QObject::connect(&shop.bench.sensor(), &sim::DigiLine::stepChanged, [&shop](int step) {
            if (step == 1)
                shop.clock.schedule(shop.clock.now() + 2s, [&shop] {
                    shop.bench.immerse({sim::Bath::Kind::Buffer, 8.6, 27});
                });
        });
        QVERIFY(shop.open.calibration.start(correction(shop, 8.3))
                && shop.driveTo(shop.open.calibration, Sequence::Phase::Review));
        QVERIFY(shop.open.calibration.cautions().contains(Caution::GrabMisfit));
    }
};

LACKMUS_TEST(GrabTest)

} // namespace lackmus::test

#include "grab_test.moc"
