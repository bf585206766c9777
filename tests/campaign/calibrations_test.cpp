#include "core/calibration/result_advice.h"
#include "core/traffic/traffic_log.h"
#include "tests/bench/figures.h"
#include "tests/campaign/campaign.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {

class CalibrationsTest : public Suite
{
    Q_OBJECT

    static std::pair<double, double> coefficientsIn(sim::DigiLine& sensor)
    {
        const QString kind = sensor.electrode().kind() == sim::Electrode::Ph ? "ph_" : "orp_";
        return {sensor.number(kind + "zero"), sensor.number(kind + "slope")};
    }

    /// Each strikes a moment after a request that the dice pick.
    static void planMishaps(Wizard& wizard, Dice& dice, int requests,
                            std::optional<qsizetype>& writesAtSwap)
    {
        const int share = std::array{0, 3, 10, 25}.at(dice.below(4));
        const auto victim = [&](int chance) { return dice.perhapsBelow(chance, requests); };
        wizard.bench.line().setFaults(dice.ailments());
        wizard.requests.clear();
        wizard.script = [&wizard, &dice, &writesAtSwap, share, cancel = victim(25),
                         swap = victim(10), powerLoss = victim(30),
                         pull = victim(20)](const Frame&) {
            const Instant start = wizard.clock.now() + dice.upTo(40ms);
            const Instant end = start + dice.upTo(dice.percent(70) ? 8s : 60s);
            const qsizetype index = wizard.requests.size() - 1;
            if (index == swap) {
                // Nobody changes a sensor between two frames.
                wizard.sensor.setPowered(false);
                wizard.sensor.becomeAnother();
                wizard.clock.schedule(end + 2s, [&wizard] { wizard.sensor.setPowered(true); });
                writesAtSwap = wizard.writes().size();
            }
            if (index == cancel)
                wizard.clock.schedule(start, [&wizard] { wizard.calibration.cancel(); });
            for (const bool on : {false, true}) {
                if (index == powerLoss)
                    wizard.clock.schedule(on ? end : start,
                                          [&wizard, on] { wizard.sensor.setPowered(on); });
                if (index == pull)
                    wizard.clock.schedule(on ? end : start,
                                          [&wizard, on] { wizard.bench.setPlugged(on); });
            }
            return dice.percent(share) ? dice.mishap() : sim::Faults();
        };
    }

    static sim::DigiLine::Manners anyManners(Dice& dice)
    {
        const auto delay = [&dice](Duration longest) {
            return dice.percent(25) ? dice.upTo(dice.percent(85) ? longest : 5 * longest) : 0us;
        };
        return {dice.percent(25) ? dice.upTo(4s) : 0us, delay(5s), delay(3s), delay(3s), delay(2s)};
    }

    /// What is wrong with the sensor, or with what the user was told about it.
    static QString flawOf(Wizard& wizard, std::pair<double, double> old, bool accepted)
    {
        using enum Outcome::State;
        const Outcome::State told = wizard.calibration.outcome().state;
        const auto [zero, slope] = coefficientsIn(wizard.sensor);
        const Coefficients& shown = wizard.calibration.proposal().coefficients;
        const int stored = wizard.sensor.calibrationsStored();
        const bool holdsAccepted = accepted && stored == 1 && nearlyEqual(zero, shown.zero.value)
                                   && nearlyEqual(slope, shown.slope.value);
        if (wizard.calibration.phase() != Calibration::Phase::Done)
            return "it never ended";
        if (wizard.sensor.storedWrites() > 0
            || (!holdsAccepted && (stored > 0 || std::pair(zero, slope) != old)))
            return "the sensor holds neither the old nor the accepted calibration";
        if (told != Unknown && (told == Unexpected || (told == Stored) != holdsAccepted))
            return "the user was told " + codeOf(told);
        return !wizard.calibration.outcome().isOpen() && wizard.sensor.step() != 0
                   ? "the sensor is left calibrating"
                   : "";
    }

private slots:
    static void eachEndsOldOrAcceptedAndIsToldTruly()
    {
        QMap<QString, int> endings;
        for (int run = 0; run < campaignSize(40, 1000); ++run) {
            Dice dice(run);
            Wizard wizard({.subtype = dice.percent(75) ? 7 : 1, .seed = unsigned(run)});
            Plan plan = wizard.plan(dice.percent(65) ? Method::TwoPoint : Method::ZeroPoint);
            plan.stableFor = 500ms;
            plan.patience = 30s;
            wizard.sensor.electrode().setTraits({.lag = 50ms});
            wizard.sensor.setManners(anyManners(dice));
            const auto old = coefficientsIn(wizard.sensor);
            bool accepted = false;
            connect(&wizard.calibration, &Calibration::phaseChanged, [&] {
                accepted = accepted || wizard.calibration.phase() == Calibration::Phase::Storing;
            });
            const TrafficLog log(wizard.connection);
            QVERIFY(wizard.start(plan));
            std::optional<qsizetype> writesAtSwap;
            planMishaps(wizard, dice, plan.method == Method::TwoPoint ? 150 : 100, writesAtSwap);
            // A technician whose signal never settles gives up.
            if (!wizard.driveTo(Calibration::Phase::Done)) {
                wizard.calibration.cancel();
                wizard.reaches(Calibration::Phase::Done);
            }
            const QByteArray which = "run " + QByteArray::number(run) + ": ";
            // What a slow sensor still does must not belie what was told.
            wizard.script = nullptr;
            wizard.clock.advance(70s);
            if (writesAtSwap) {
                ++endings["another sensor"];
                QVERIFY2(wizard.writes().size() == writesAtSwap,
                         which + "the successor was written to");
                continue;
            }
            if (!flawOf(wizard, old, accepted).isEmpty())
                printLastFrames(log);
            QVERIFY2(flawOf(wizard, old, accepted).isEmpty(),
                     which + flawOf(wizard, old, accepted).toUtf8());
            ++endings[codeOf(wizard.calibration.outcome().state)];
            if (!wizard.calibration.outcome().isOpen())
                continue;
            wizard.bench.line().setFaults({});
            wizard.clock.advance(70s);
            static_cast<void>(wizard.calibration.recheck());
            QVERIFY(wizard.reaches(Calibration::Phase::Done));
            // A step that reached a sensor just after its restart looks like another master's, and
            // is aborted only when the user says so.
            const bool orphaned =
                wizard.sensor.step() != 0
                && (wizard.sensor.faultySteps() > 0
                    || wizard.sensor.number("calibration_method") != double(plan.method));
            QVERIFY2(orphaned || !wizard.calibration.outcome().isOpen(),
                     which + advice::explanation(wizard.calibration).toUtf8());
            QVERIFY2(flawOf(wizard, old, accepted).isEmpty(),
                     which + flawOf(wizard, old, accepted).toUtf8());
        }
        for (const auto& [ending, count] : endings.asKeyValueRange())
            printFigure(QString("Calibrations that ended as %1: %2").arg(ending).arg(count));
        QVERIFY(endings["stored"] > 0 && endings["unchanged"] > 0 && endings["another sensor"] > 0);
    }
};

LACKMUS_TEST(CalibrationsTest)

} // namespace lackmus::test

#include "calibrations_test.moc"
