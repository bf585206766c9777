#include "core/workspace/beaker_text.h"
#include "tests/support/beaker_shop.h"

namespace lackmus::test {

class BeakerTest : public Suite
{
    Q_OBJECT

    using Phase = Beaker::Phase;
    using State = Outcome::State;

    static QString remarksOn(const BeakerShop& shop, int index)
    {
        return advice::remarksOn(shop.beaker(), shop.beaker().members().at(index));
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void eachFamilyGetsItsOwnResultAndRecord()
    {
        BeakerShop shop({"jumo-digiline@1", "kobold-apm1@2", "jumo-202530@3", "eh-liquiline@4"},
                        {.baud = 9600, .format = CharFormat()});
        for (int index = 0; index < 3; ++index)
            shop.server(index).probe()->setTraits({.line = {7.0 + 0.1 * index, 97.0 - index}});
        QCOMPARE(errorOf(shop.start(shop.prepare(Method::TwoPoint))), "no error");
        QVERIFY(shop.reaches(Phase::Done));
        VERIFY_NEAR(shop.server(0).number("ph_slope"), 97, 0.2);
        VERIFY_NEAR(shop.server(1).number("slope_acid"), 96, 0.2);
        VERIFY_NEAR(shop.server(2).number("zero"), 7.2, 0.01);
        QStringList numbers;
        for (int index = 0; index < 4; ++index) {
            const auto record = shop.certificate(index).record;
            QCOMPARE(record.verdict(), index < 3 ? Verdict::Stored : Verdict::Checked);
            numbers << record.number();
        }
        QCOMPARE(numbers.removeDuplicates(), 0);
        QCOMPARE(std::ranges::count(shop.writes, 4, &Frame::unit), 0);

        QVERIFY(shop.beaker().checkAsLeft() && shop.reaches(Phase::Done));
        QCOMPARE(shop.certificate(0).record.attempt.value_or(CalibrationRun()).asLeft.size(), 1);
        QCOMPARE(shop.beaker().records().size(), 4);
    }

    static void thoseThatFailDropOutAndTheOthersGoOn()
    {
        BeakerShop shop(BeakerShop::digiLines(5));
        shop.server(1).probe()->setTraits({.wander = 6});
        shop.server(2).probe()->setTraits({.broken = true});
        QVERIFY(shop.start(shop.prepare(Method::TwoPoint)) && shop.reaches(Phase::Captured));
        shop.server(3).setPowered(false);
        QVERIFY(shop.reaches(Phase::Done));
        for (int index = 0; index < 5; ++index) {
            const bool isSound = index == 0 || index == 4;
            QCOMPARE(dynamic_cast<sim::DigiLine&>(shop.server(index)).calibrationsStored(),
                     int(isSound));
            QCOMPARE(shop.outcome(index) == State::Stored, isSound);
            QCOMPARE(advice::needsAttention(shop.beaker(), shop.beaker().members()[index]),
                     !isSound);
        }
        VERIFY_CONTAINS(remarksOn(shop, 1), "settle");
        QCOMPARE(shop.outcome(1), State::Unchanged);
        QCOMPARE(shop.outcome(3), State::StillCalibrating);
    }

    static void oneThatStaysInTheProcessIsNotAdjusted()
    {
        BeakerShop shop(BeakerShop::digiLines(3));
        shop.leftAlone = {1};
        shop.server(1).probe()->install(4.1, 0, 25);
        QVERIFY(shop.start(shop.prepare(Method::ZeroPoint)) && shop.reaches(Phase::Done));
        QCOMPARE(shop.outcome(0), State::Stored);
        QCOMPARE(shop.outcome(1), State::Unchanged);
        QCOMPARE(shop.outcome(2), State::Stored);
    }

    static void resultsAreStoredSingly()
    {
        BeakerShop shop({"jumo-202530@1", "jumo-202530@2"});
        QVERIFY(shop.start(shop.prepare(Method::TwoPoint)) && shop.reaches(Phase::Review));
        QVERIFY(shop.writes.isEmpty());
        shop.open(1).calibration.store();
        QVERIFY(shop.waitFor([&] { return !shop.open(1).calibration.isRunning(); }));
        QCOMPARE(shop.beaker().phase(), Phase::Review);
        shop.beaker().cancel();
        QVERIFY(shop.reaches(Phase::Done));
        QCOMPARE(shop.writes.size(), 1);
        QCOMPARE(shop.certificate(0).record.verdict(), Verdict::Discarded);
        QCOMPARE(shop.certificate(1).record.verdict(), Verdict::Stored);
    }

    static void otherQuantitiesAndTooManyAreRefused()
    {
        BeakerShop unlike({"jumo-digiline@1", "jumo-202535@2"});
        VERIFY_CONTAINS(errorOf(unlike.start(unlike.prepare(Method::ZeroPoint))), "same quantity");
        QVERIFY(unlike.writes.isEmpty());

        BeakerShop many(BeakerShop::digiLines(24));
        VERIFY_CONTAINS(errorOf(many.start(many.prepare(Method::TwoPoint))), "can sample only");
        QVERIFY(many.writes.isEmpty());
        QCOMPARE(many.beaker().phase(), Phase::Empty);
    }

    static void aDeviceThatIsClosedLeavesTheGroup()
    {
        BeakerShop shop({"jumo-202530@1", "jumo-202530@2"});
        QVERIFY(shop.start(shop.prepare(Method::TwoPoint)) && shop.reaches(Phase::Settling));
        shop.workspace->close(&shop.open(1));
        QVERIFY(shop.reaches(Phase::Done));
        QCOMPARE(shop.beaker().members().size(), 1);
        QCOMPARE(shop.outcome(), State::Stored);
    }
};

LACKMUS_TEST(BeakerTest)

} // namespace lackmus::test

#include "beaker_test.moc"
