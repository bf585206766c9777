#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

using Phase = Calibration::Phase;
using State = Outcome::State;

/// pH and ORP, by zero point and by two points. The sanitizers get the longest way only.
void addMethods()
{
    QTest::addColumn<int>("subtype");
    QTest::addColumn<Method>("method");
    QTest::newRow("pH two-point") << 7 << Method::TwoPoint;
#ifndef __SANITIZE_ADDRESS__
    QTest::newRow("pH zero") << 7 << Method::ZeroPoint;
    QTest::newRow("ORP zero") << 1 << Method::ZeroPoint;
    QTest::newRow("ORP two-point") << 1 << Method::TwoPoint;
#endif
}

/// A calibration in which `mishap` strikes at one request.
struct Trial : Wizard {
    using Mishap = std::function<sim::Faults(Trial&)>;

    Trial(qsizetype victim, const Mishap& mishap)
        : Wizard({.subtype = *static_cast<int*>(QTest::qData("subtype", qMetaTypeId<int>()))})
    {
        QFETCH(const Method, method);
        Plan quick = plan(method);
        quick.stableFor = 500ms;
        quick.patience = 30s;
        sensor.electrode().setTraits({.lag = 50ms});
        calibration.prepare();
        reaches(Phase::Ready);
        requests.clear();
        script = [this, victim, mishap](const Frame&) {
            return requests.size() == victim + 1 ? mishap(*this) : sim::Faults();
        };
        static_cast<void>(calibration.start(quick));
        driveTo(Phase::Done);
    }

    /// Runs `action` once the request is on the wire.
    sim::Faults after(Duration delay, const std::function<void()>& action)
    {
        clock.schedule(clock.now() + delay, action);
        return {};
    }

    /// What is wrong with the state of the sensor, or with what the user was told about it.
    [[nodiscard]] QString flaw() const
    {
        const State told = calibration.outcome().state;
        const int stored = sensor.calibrationsStored();
        if (calibration.phase() != Phase::Done)
            return "it never ended";
        if (stored > 1 || sensor.storedWrites() > 0)
            return "it wrote too much";
        if (told == State::Unknown)
            return {};
        if (told == State::Unexpected || (told == State::Stored) != (stored == 1))
            return "the user was told " + codeOf(told);
        return told != State::StillCalibrating && sensor.step() != 0
                   ? "the sensor is left calibrating"
                   : "";
    }
};

/// Each write of an undisturbed run, the requests around it, and the first and last ones.
QList<qsizetype> victims()
{
    const Trial clean(-1, {});
    const QList<Frame> writes = clean.writes();
    QList<qsizetype> chosen;
    for (qsizetype index = 0; index < clean.requests.size(); ++index) {
        const auto isWrite = [&](qsizetype offset) {
            return writes.contains(clean.requests.value(index + offset));
        };
        if (isWrite(-1) || isWrite(0) || isWrite(1) || index == 0
            || index + 2 >= clean.requests.size())
            chosen << index;
    }
#ifdef __SANITIZE_ADDRESS__
    // The optimised build tries them all.
    chosen.removeIf([](qsizetype index) { return index % 3 != 0; });
#endif
    return chosen;
}

} // namespace

class CalibrationFaultsTest : public Suite
{
    Q_OBJECT

private slots:
    static void oneLineFaultAnywhereStillStoresOnce_data() { addMethods(); }
    static void oneLineFaultAnywhereStillStoresOnce()
    {
        const QList<int> steps = Trial(-1, {}).stepsSent();
        using sim::Fault;
        for (const qsizetype victim : victims()) {
            for (const Fault fault :
                 {Fault::LostReply, Fault::LostRequest, Fault::LateReply, Fault::DoubleReply}) {
                const Trial trial(victim, [fault](Trial&) { return fault; });
                QCOMPARE(trial.flaw(), "");
                QCOMPARE(trial.calibration.outcome().state, State::Stored);
                QCOMPARE(trial.sensor.faultySteps(), 0);
                QVERIFY(fault == Fault::LostRequest || trial.stepsSent() == steps);
            }
        }
    }

    static void aLastingHarmlessFaultChangesNothing_data() { addMethods(); }
    static void aLastingHarmlessFaultChangesNothing()
    {
        using sim::Fault;
        for (const Fault fault :
             {Fault::Echo, Fault::Noise, Fault::Pieces, Fault::ForeignFrame, Fault::DoubleReply}) {
            const Trial trial(0, [fault](Trial& self) {
                self.bench.line().setFaults(fault);
                return fault;
            });
            QCOMPARE(trial.flaw(), "");
            QCOMPARE(trial.calibration.outcome().state, State::Stored);
        }
    }

    static void cancellingAnywhereLeavesTheSensorIdle_data() { addMethods(); }
    static void cancellingAnywhereLeavesTheSensorIdle()
    {
        for (const qsizetype victim : victims()) {
            bool accepted = false;
            const Trial trial(victim, [&accepted](Trial& self) {
                return self.after(0us, [&] {
                    accepted = self.calibration.phase() == Phase::Storing;
                    self.calibration.cancel();
                });
            });
            QCOMPARE(trial.flaw(), "");
            QCOMPARE(trial.calibration.outcome().state,
                     accepted ? State::Stored : State::Unchanged);
        }
    }

    static void powerLossAnywhereIsToldTruly_data() { addMethods(); }
    static void powerLossAnywhereIsToldTruly()
    {
        QSet<State> endings;
        for (const qsizetype victim : victims()) {
            for (const bool beforeRequest : {true, false}) {
                const Trial trial(victim, [beforeRequest](Trial& self) {
                    self.sensor.setPowered(!beforeRequest);
                    self.after(1ms, [&self] { self.sensor.setPowered(false); });
                    self.after(4s, [&self] { self.sensor.setPowered(true); });
                    return sim::Fault::LostReply;
                });
                QCOMPARE(trial.flaw(), "");
                QCOMPARE(trial.sensor.faultySteps(), 0);
                endings << trial.calibration.outcome().state;
            }
        }
        QCOMPARE(endings, (QSet<State>{State::Stored, State::Unchanged}));
    }

    static void anAdapterThatComesBackLetsItGoOn_data() { addMethods(); }
    static void anAdapterThatComesBackLetsItGoOn()
    {
        for (const qsizetype victim : victims()) {
            const Trial trial(victim, [](Trial& self) {
                self.after(1ms, [&self] { self.bench.setPlugged(false); });
                return self.after(8s, [&self] { self.bench.setPlugged(true); });
            });
            QCOMPARE(trial.flaw(), "");
            QCOMPARE(trial.calibration.outcome().state, State::Stored);
            QCOMPARE(trial.sensor.faultySteps(), 0);
        }
    }

    static void anAdapterThatStaysAwayLeavesAnOpenOutcome_data() { addMethods(); }
    static void anAdapterThatStaysAwayLeavesAnOpenOutcome()
    {
        QSet<State> endings;
        for (const qsizetype victim : victims()) {
            Trial trial(victim, [](Trial& self) {
                return self.after(1ms, [&self] { self.bench.setPlugged(false); });
            });
            QCOMPARE(trial.flaw(), "");
            endings << trial.calibration.outcome().state;
            trial.bench.setPlugged(true);
            trial.clock.advance(2s);
            QVERIFY(trial.calibration.recheck());
            QVERIFY(trial.reaches(Phase::Done) && !trial.calibration.outcome().isOpen());
            QCOMPARE(trial.flaw(), "");
        }
        // It is stored where the adapter goes only during the last look at the status.
        QCOMPARE(endings, (QSet<State>{State::Stored, State::Unchanged, State::StillCalibrating,
                                       State::Unknown}));
    }

    static void aSwappedSensorGetsNoStep()
    {
        Wizard wizard;
        QVERIFY(wizard.start(wizard.plan(Method::ZeroPoint)) && wizard.driveTo(Phase::Review));
        wizard.bench.setPlugged(false);
        wizard.calibration.store();
        wizard.clock.advance(5s);
        wizard.sensor.set("serial_number", QString("SIM-2"));
        wizard.bench.setPlugged(true);
        QVERIFY(wizard.reaches(Phase::Done));
        QCOMPARE(wizard.calibration.outcome().reason.value_or(Error()).cause, Cause::DeviceChanged);
        QCOMPARE(wizard.stepsSent(), (QList<int>{1, 2, 3}));
    }

    static void aResultThatChangedAfterItWasShownIsNotStored()
    {
        Wizard wizard;
        QVERIFY(wizard.start(wizard.plan(Method::TwoPoint)) && wizard.driveTo(Phase::Review));
        wizard.sensor.set("new_slope", 91.0);
        QVERIFY(wizard.driveTo(Phase::Done));
        QCOMPARE(wizard.calibration.outcome().state, State::Unchanged);
        QCOMPARE(wizard.sensor.calibrationsStored(), 0);
    }

    static void storedIsSaidOnlyOfWhatWasReadBack()
    {
        Wizard wizard;
        connect(&wizard.sensor, &sim::DigiLine::stepChanged,
                [&wizard] { wizard.sensor.set("ph_slope", 97.9); });
        QVERIFY(wizard.start(wizard.plan(Method::TwoPoint)) && wizard.driveTo(Phase::Done));
        // It has the new zero point and the old slope, which may yet follow.
        QCOMPARE(wizard.calibration.outcome().state, State::Unknown);
        wizard.clock.advance(1min);
        QVERIFY(wizard.calibration.recheck());
        QVERIFY(wizard.reaches(Phase::Done));
        QCOMPARE(wizard.calibration.outcome().state, State::Unexpected);
    }
};

LACKMUS_TEST(CalibrationFaultsTest)

} // namespace lackmus::test

#include "calibration_faults_test.moc"
