#include "core/calibration/result_advice.h"
#include "tests/support/plant_shop.h"

namespace lackmus::test {

/// Adjustments of a controller that were cut short, or that its reading does not bear out.
class UnfinishedTest : public Suite
{
    Q_OBJECT

    using Phase = Sequence::Phase;
    using State = Outcome::State;
    using Finding = CoefficientWatch::Finding;

    static std::pair<double, double> pairIn(PlantShop& shop)
    {
        return {shop.server().number("zero"), shop.server().number("slope")};
    }

    static std::optional<Finding::Kind> kindOf(const std::optional<Finding>& finding)
    {
        return finding ? std::optional(finding->kind) : std::nullopt;
    }

    /// Kills the program between the two requests.
    static bool isKilledHalfWay(PlantShop& shop)
    {
        shop.script = [&shop](const Frame&) {
            return shop.writes.size() > 1 ? sim::Fault::LostRequest : sim::Faults();
        };
        if (!shop.adjusts(shop.prepare(Method::TwoPoint), Phase::Storing)
            || !shop.clock.advanceUntil([&shop] { return shop.writes.size() > 1; }, 1min))
            return false;
        shop.workspace.reset();
        shop.clock.advance(5s);
        shop.script = nullptr;
        shop.connectAnew();
        return true;
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void aLostReplyOrRequestEndsInAWholePair()
    {
        for (const sim::Fault fault : {sim::Fault::LostReply, sim::Fault::LostRequest}) {
            PlantShop shop({"jumo-202530@1"});
            shop.script = [fault](const Frame& request) {
                return PlantShop::isWrite(request) ? fault : sim::Faults();
            };
            QVERIFY(shop.adjusts(shop.prepare(Method::TwoPoint)));
            const bool hasArrived = fault == sim::Fault::LostReply;
            QCOMPARE(shop.outcome(), hasArrived ? State::Stored : State::Unchanged);
            QCOMPARE(pairIn(shop) != std::pair(7.0, 100.0), hasArrived);
            QVERIFY(!hasArrived || shop.writes.size() == 1);
            QVERIFY(!shop.finding());
        }
    }

    static void aMixedPairIsToldAtOnce()
    {
        installScatteredProfile();
        PlantShop shop({"scattered@7"});
        shop.script = [&shop](const Frame& request) {
            return PlantShop::isWrite(request) && shop.writes.size() > 1 ? sim::Fault::LostRequest
                                                                         : sim::Faults();
        };
        QVERIFY(shop.adjusts(shop.prepare(Method::TwoPoint)));
        QCOMPARE(shop.outcome(), State::Mixed);
        VERIFY_CONTAINS(advice::nextStep(shop.open().calibration), "Keep the hold");
        QCOMPARE(kindOf(shop.finding()), Finding::Kind::Mixed);
        QCOMPARE(shop.certificate().record.verdict(), Verdict::Mixed);
    }

    static void afterAKillBothWaysOutWork()
    {
        for (const Journal::Side side : {Journal::Side::Old, Journal::Side::New}) {
            installScatteredProfile();
            PlantShop shop({"scattered@7"});
            QVERIFY(isKilledHalfWay(shop));
            VERIFY_NEAR(pairIn(shop).first, 7.12, 0.01);
            QCOMPARE(pairIn(shop).second, 100);
            QCOMPARE(kindOf(shop.finding()), Finding::Kind::Mixed);
            QCOMPARE(shop.writes.size(), 2);
            QCOMPARE(causeOf(shop.open().coefficients.keep()), Cause::BadInput);

            QCOMPARE(errorOf(shop.outcomeOf(shop.open().coefficients.write(side))), "no error");
            if (side == Journal::Side::Old) {
                QCOMPARE(pairIn(shop), std::pair(7.0, 100.0));
            } else {
                VERIFY_NEAR(pairIn(shop).second, 96.5, 0.2);
                // Only a reading proves them.
                QCOMPARE(kindOf(shop.finding()), Finding::Kind::Unproved);
                QVERIFY(shop.checks(shop.prepare(Method::Check)));
            }
            QVERIFY(!shop.finding());
        }
    }

    static void theWayOutIsNotTakenOnAChangedDevice()
    {
        installScatteredProfile();
        PlantShop shop({"scattered@7"});
        QVERIFY(isKilledHalfWay(shop) && shop.finding());
        shop.server().setNumbers({{"zero", 6.8}, {"slope", 91}});
        QVERIFY(!shop.outcomeOf(shop.open().coefficients.write(Journal::Side::Old)));
        QCOMPARE(shop.writes.size(), 2);
    }

    static void aReadingThatMissesTheBufferOffersTheOldValues()
    {
        PlantShop shop({"jumo-202530@1"});
        shop.server().probe()->setTraits({.line = {7.3, 99}});
        shop.server().input()->setManners({.ignoresCoefficients = true});
        QVERIFY(shop.adjusts(shop.prepare(Method::TwoPoint)));
        QCOMPARE(shop.outcome(), State::Unproved);
        QVERIFY(shop.certificate().record.conformity({}) != Conformity::Passed);
        QCOMPARE(kindOf(shop.finding()), Finding::Kind::Unproved);
        QVERIFY(shop.outcomeOf(shop.open().coefficients.write(Journal::Side::Old)));
        QCOMPARE(pairIn(shop), std::pair(7.0, 100.0));
        QVERIFY(!shop.finding());
        const reports::Certificate last = shop.certificate();
        QCOMPARE(last.record.verdict(), Verdict::Resolved);
        QCOMPARE(last.record.coefficients().zero.value, 7.0);
        QVERIFY(dueFor(last.sensor, {}, shop.clock.wallTime().date()).now);
    }

    static void aSmallCorrectionThatMakesItWorseIsNoProof()
    {
        PlantShop shop({"jumo-202535@1"});
        shop.server().probe()->setTraits({.orpOffset = 2.2});
        shop.server().input()->setManners({.ignoresCoefficients = true});
        QVERIFY(shop.adjusts(shop.prepare(Method::ZeroPoint), Sequence::Phase::Review));
        // As if it took the zero point with the other sign.
        shop.script = [&shop](const Frame& request) {
            if (PlantShop::isWrite(request))
                shop.server().probe()->setTraits({.orpOffset = 4.4});
            return sim::Faults();
        };
        QVERIFY(shop.driveTo(shop.open().calibration, Sequence::Phase::Done));
        QCOMPARE(shop.outcome(), State::Unproved);
    }

    static void valuesThatWereKeptAreWatchedFromThenOn()
    {
        PlantShop shop({"kobold-apm1@1"});
        shop.server().probe()->setTraits({.line = {7.3, 99}});
        shop.server().input()->setManners({.ignoresCoefficients = true});
        QVERIFY(shop.adjusts(shop.prepare(Method::TwoPoint)) && shop.finding());
        QVERIFY(shop.outcomeOf(shop.open().coefficients.accept()) && !shop.finding());
        shop.server().setPowered(false);
        shop.server().setPowered(true);
        QCOMPARE(kindOf(shop.finding()), Finding::Kind::Changed);
    }

    static void nothingIsWrittenUnlessTheOldValuesAreOnTheDisk()
    {
        QVERIFY(QDir().mkpath(dataFolder())
                && replaceFile(dataFolder() + "/adjustments", "in the way"));
        PlantShop shop({"jumo-202530@1"});
        QVERIFY(shop.adjusts(shop.prepare(Method::TwoPoint)));
        QCOMPARE(shop.outcome(), State::Unchanged);
        VERIFY_CONTAINS(advice::explanation(shop.open().calibration),
                        "old values could not be saved");
        QVERIFY(shop.writes.isEmpty());
    }

    static void theReleasedFormatIsReadAndDamageIsToldOf()
    {
        installScatteredProfile();
        PlantShop shop({"scattered@7"});
        shop.server().set("zero", 7.12);
        const QString path = dataFolder() + "/adjustments/simulated/scattered_7_0.yaml";
        const QByteArray released =
            contentOf(SOURCE_DIR "/tests/fixtures/adjustments/format-1.yaml");
        QVERIFY(QDir().mkpath(QFileInfo(path).path()) && replaceFile(path, released));
        QCOMPARE(kindOf(shop.finding()), Finding::Kind::Mixed);
        QVERIFY(replaceFile(path, released.chopped(9)));
        QCOMPARE(kindOf(shop.finding()), Finding::Kind::Unreadable);
    }
};

LACKMUS_TEST(UnfinishedTest)

} // namespace lackmus::test

#include "unfinished_test.moc"
