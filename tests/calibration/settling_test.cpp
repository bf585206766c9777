#include "core/calibration/settling.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

/// A sensor on a line that allows no write.
struct Sampling : Rig {
    Sampling()
    {
        device();
        connection.setReadOnly(true);
        sensor.electrode().immerse({sim::Bath::Kind::Buffer, 4, 25});
        settling.restart(phQuantity(), {.stableFor = 5s, .limit = 60s});
    }

    Task<Result<Measurement>> measure()
    {
        const Parameters wanted = device().parameters({"millivolts", "temperature"});
        const Snapshot values = co_await device().read(wanted);
        co_return Measurement{values["millivolts"], values["temperature"]};
    }

    Settling::Ending run(const Settling::Judge& judge = {})
    {
        return resultOf(clock, settling.run(judge)).value();
    }

    Settling settling{clock, [this] { return measure(); }};
};

} // namespace

class SettlingTest : public Suite
{
    Q_OBJECT

private slots:
    static void itFindsTheSteadySignalWithoutAWrite()
    {
        Sampling rig;
        QCOMPARE(rig.run(), Settling::Ending::Taken);
        const double taken = rig.settling.stability().samples().last().signal.value;
        QVERIFY(rig.settling.elapsed() > 5s && rig.writes().isEmpty());
        rig.clock.advance(5min);
        VERIFY_NEAR(taken, rig.sensor.electrode().measure().value, 0.6);
    }

    static void aWanderingSignalEndsAtTheLimit()
    {
        Sampling rig;
        rig.sensor.electrode().setTraits({.wander = 8});
        QCOMPARE(rig.run(), Settling::Ending::NeverSettled);
        VERIFY_NEAR(toSeconds(rig.settling.elapsed()), 65, 1);
    }

    static void theLimitAllowsForASignalThatComesToRest()
    {
        for (const bool allows : {true, false}) {
            Sampling rig;
            rig.sensor.electrode().setTraits({.lag = 30s});
            rig.settling.restart(phQuantity(),
                                 {.stableFor = 5s, .limit = 60s, .allowsForDrift = allows});
            QCOMPARE(rig.run(), allows ? Settling::Ending::Taken : Settling::Ending::NeverSettled);
            QCOMPARE(rig.settling.elapsed() > 170s, allows);
        }
    }

    static void aDriftThatOutlastsTheLimitIsACaution()
    {
        Wizard rig;
        rig.bench.assist(rig.calibration);
        rig.sensor.electrode().setTraits({.tailShare = 0.1, .tailLag = 400s});
        QVERIFY(rig.start(rig.plan(Method::TwoPoint)) && rig.driveTo(Sequence::Phase::Review));
        QVERIFY(rig.calibration.cautions().contains(Caution::StillDrifting));
    }

    static void aBrokenElectrodeIsAFault()
    {
        Sampling rig;
        rig.sensor.electrode().setTraits({.broken = true});
        QCOMPARE(rig.run(), Settling::Ending::Faulty);
    }

    static void takingAgainAndAgainKeepsThePaceAndTheLimit()
    {
        Sampling rig;
        int taken = 0;
        while (rig.run() == Settling::Ending::Taken && taken < 1000)
            ++taken;
        QVERIFY(taken > 100 && taken < 4 * 65);
        VERIFY_NEAR(toSeconds(rig.settling.elapsed()), 65, 1);
    }

    static void waitingForTheUserDoesNotCount()
    {
        Sampling rig;
        const auto judge = [&rig](const Measurement&) {
            return rig.settling.elapsed() < 5min ? Settling::Verdict::WaitForUser
                                                 : Settling::Verdict::Take;
        };
        QCOMPARE(rig.run(judge), Settling::Ending::Taken);
    }
};

LACKMUS_TEST(SettlingTest)

} // namespace lackmus::test

#include "settling_test.moc"
