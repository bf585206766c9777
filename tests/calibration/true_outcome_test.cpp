#include "core/calibration/advice.h"
#include "core/calibration/result_advice.h"
#include "core/drivers/digiline/step_control.h"
#include "core/history/ageing.h"
#include "core/history/history_export.h"
#include "core/reports/certificate.h"
#include "core/workspace/technician_details.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"
#include <QtEndian>

namespace lackmus::test {

/// What is said of a calibration is what happened, also with a sensor that takes its time.
class TrueOutcomeTest : public Suite
{
    Q_OBJECT

    using Phase = Calibration::Phase;
    using Ended = Outcome::State;
    using Manners = sim::DigiLine::Manners;

    static bool calibrates(Wizard& rig, Method method = Method::TwoPoint)
    {
        return rig.start(rig.plan(method)) && rig.driveTo(Phase::Done);
    }

    static bool looksAgain(Wizard& rig)
    {
        rig.clock.advance(2min);
        rig.calibration.prepare();
        return rig.reaches(Phase::Ready);
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void aSlowSensorIsWaitedFor()
    {
        for (const Manners& manners : QList<Manners>{{.store = 1500ms},
                                                     {.busy = 4s},
                                                     {.log = 1s},
                                                     {.log = 5s},
                                                     {.step = 2s},
                                                     {.step = 8s},
                                                     {2s, 4s, 1500ms, 1s, 1s}}) {
            for (const Method method : {Method::TwoPoint, Method::ZeroPoint}) {
                Wizard rig;
                rig.sensor.setManners(manners);
                const int finish = digiline::Steps::finish(method);
                rig.script = [&](const Frame& request) {
                    return method == Method::TwoPoint && stepWrittenBy(request) == finish
                               ? sim::Fault::LostReply
                               : sim::Faults();
                };
                QVERIFY(calibrates(rig, method));
                QCOMPARE(rig.calibration.outcome().state, Ended::Stored);
                QCOMPARE(rig.stepsSent(), (QList{1, 2, 3, 4, 5}.first(finish)));
                QVERIFY(rig.sensor.calibrationsStored() == 1
                        && rig.calibration.cautions().isEmpty());
            }
        }
    }

    static void cancellingLeavesNoLateStepBehind()
    {
        Wizard rig;
        rig.sensor.setManners({.step = 2s});
        QVERIFY(rig.start(rig.plan(Method::TwoPoint)));
        QVERIFY(rig.clock.advanceUntil([&rig] { return !rig.stepsSent().isEmpty(); }, 1min));
        rig.calibration.cancel();
        QVERIFY(rig.reaches(Phase::Done));
        rig.clock.advance(10s);
        QVERIFY(rig.calibration.outcome().state == Ended::Unchanged && rig.sensor.step() == 0);
    }

    static void thePreviousResultIsNotOfferedAsNew()
    {
        for (const Duration delay : {1s, 4s, 3600s}) {
            Wizard rig;
            QVERIFY(calibrates(rig));
            rig.sensor.setManners({.result = delay});
            rig.sensor.electrode().setTraits({.line = {7.14, 95.0}});
            QVERIFY(rig.start(rig.plan(Method::TwoPoint)) && rig.driveTo(Phase::Review));
            QCOMPARE(rig.calibration.cautions().contains(Caution::ResultMayBeOld), delay > 1min);
            VERIFY_NEAR(rig.calibration.proposal().coefficients.slope.value,
                        delay > 1min ? 96.5 : 95.0, 0.3);
        }
    }

    static void whatIsNotKnownIsSettledByALaterLook()
    {
        for (const Manners& manners : QList<Manners>{{.store = 45s}, {.busy = 90s}, {.log = 45s}}) {
            forgetRecords();
            KeptWizard rig;
            rig.keeper.setNotes({"Müßig"});
            rig.sensor.setManners(manners);
            QVERIFY(calibrates(rig));
            QCOMPARE(rig.calibration.outcome().state, Ended::Unknown);
            QCOMPARE(rig.records().value(0).verdict(), Verdict::Unconfirmed);
            QVERIFY(dueFor(rig.sensors().value(0), {}, testEpoch().date()).now);
            QVERIFY(looksAgain(rig) && !rig.stepsSent().contains(0));

            const QList<Record> records = rig.records();
            QCOMPARE(records.size(), 5);
            const CalibrationRun attempt = records[0].attempt.value_or(CalibrationRun());
            QVERIFY(records[0].entry && attempt.verdict == Verdict::Stored);
            QVERIFY(attempt.notes.technician == u"Müßig"
                    && attempt.points.value(1).curve.size() > 10);
        }
    }

    static void aLaterLookAlsoShowsThatNothingWasStored()
    {
        KeptWizard rig;
        rig.sensor.setManners({.store = 45s});
        QVERIFY(calibrates(rig));
        rig.sensor.setPowered(false);
        rig.sensor.setPowered(true);
        QVERIFY(looksAgain(rig));
        QCOMPARE(rig.records().size(), 5);
        QCOMPARE(rig.records().value(0).verdict(), Verdict::Aborted);
    }

    static void aTakeOverLetsASensorFinishStoring()
    {
        Wizard rig;
        rig.sensor.setManners({.busy = 35s});
        QVERIFY(calibrates(rig));
        rig.calibration.prepare();
        QVERIFY(rig.reaches(Phase::Occupied));
        rig.calibration.takeOver();
        QVERIFY(rig.reaches(Phase::Ready) && rig.sensor.calibrationsStored() == 1);
    }

    static void aFailureIsACautionEverywhere()
    {
        KeptWizard rig;
        rig.sensor.set("temperature_alarm", qint64{1});
        Plan plan = rig.plan(Method::TwoPoint);
        plan.temperature = 25;
        QVERIFY(rig.start(plan) && rig.driveTo(Phase::Done));
        VERIFY_CONTAINS(advice::failureWarning(rig.calibration.sensor()), "NE 107 F");
        QCOMPARE(rig.calibration.cautions(), QList{Caution::SensorFailure});
        QVERIFY(!advice::onRating(rig.calibration).contains("good"));

        const SensorHistory sensor = rig.sensors().value(0);
        VERIFY_CONTAINS(historyCsv({sensor}, csv::Dialect::Rfc4180), ",sensor-failure,,failed,");
        QVERIFY(dueFor(sensor, {}, testEpoch().date()).now);
        const QString path = dataFolder() + "/c.pdf";
        QVERIFY(replaceFile(
            path, reports::Certificate{sensor, sensor.records.first()}.pdf(Language::English)));
        VERIFY_CONTAINS(textOfPdf(path), "reported a failure");
    }

    static void alarmsThatCannotBeReadAreNoAllClear()
    {
        Wizard rig;
        rig.script = [](const Frame& request) {
            return request.pdu.mid(1, 2) == hex("26A0") ? sim::Fault::Busy : sim::Faults();
        };
        QVERIFY(rig.start(rig.plan(Method::ZeroPoint)) && rig.driveTo(Phase::Done));
        QCOMPARE(rig.sensor.calibrationsStored(), 1);
        QCOMPARE(rig.calibration.cautions(), QList{Caution::StateUnread});
    }

    static void soIsOneThatComesWhileTheResultIsShown()
    {
        Wizard rig;
        QVERIFY(rig.start(rig.plan(Method::TwoPoint)) && rig.driveTo(Phase::Review));
        QVERIFY(rig.calibration.cautions().isEmpty());
        rig.sensor.set("temperature_alarm", qint64{1});
        QVERIFY(rig.driveTo(Phase::Done));
        QCOMPARE(rig.calibration.cautions(), QList{Caution::SensorFailure});
    }

    static void aSharpFallOfTheSlopeQuestionsRecognisedBuffers()
    {
        for (const bool named : {false, true}) {
            Wizard rig;
            rig.sensor.electrode().setTraits({.line = {7.0, 86.0}});
            Plan plan = rig.plan(Method::TwoPoint);
            if (named)
                plan.choices = {Choice{.typed = 7.0}, Choice{.typed = 4.0}};
            QVERIFY(rig.start(plan) && rig.driveTo(Phase::Review));
            QCOMPARE(rig.calibration.cautions().contains(Caution::SlopeFell), !named);
        }
    }

    static void anotherSensorsAnswersDecideNothing()
    {
        for (const bool storing : {false, true}) {
            Wizard rig;
            rig.sensor.setManners({.store = 2s});
            QVERIFY(rig.start(rig.plan(Method::TwoPoint)) && rig.driveTo(Phase::Review));
            if (storing) {
                rig.calibration.store();
                QVERIFY(
                    rig.clock.advanceUntil([&rig] { return rig.stepsSent().contains(5); }, 1min));
                rig.clock.advance(1s);
            }
            rig.sensor.becomeNew();
            QVERIFY(rig.reaches(Phase::Done));
            const Outcome& outcome = rig.calibration.outcome();
            QCOMPARE(outcome.state, storing ? Ended::Unknown : Ended::StillCalibrating);
            QVERIFY(!outcome.sensor
                    && outcome.reason.value_or(Error()).cause == Cause::DeviceChanged);
        }
    }

    static void anEntryThatComesDuringTheNextCalibrationSpoilsNeither()
    {
        KeptWizard rig;
        rig.sensor.setManners({.log = 30s});
        QVERIFY(calibrates(rig) && rig.calibration.outcome().state == Ended::Unknown);
        rig.sensor.setManners({});
        rig.sensor.electrode().setTraits({.line = {7.2, 93.0}});
        QVERIFY(rig.start(rig.plan(Method::TwoPoint)) && rig.driveTo(Phase::Review));
        rig.clock.advance(30s);
        QVERIFY(rig.driveTo(Phase::Done));
        QCOMPARE(rig.calibration.outcome().state, Ended::Stored);
        const QList<Record> records = rig.records();
        QCOMPARE(records.size(), 6);
        for (const Record& record : records.first(2))
            QVERIFY(record.entry && record.attempt && record.verdict() == Verdict::Stored);
    }

    static void valuesWithoutAnEntryAreSettledToo()
    {
        KeptWizard rig;
        rig.sensor.setManners({.log = 1h});
        QVERIFY(calibrates(rig) && looksAgain(rig));
        QVERIFY(rig.records().value(0).verdict() == Verdict::Stored
                && !rig.records().value(0).entry);
        rig.clock.advance(1h);
        QVERIFY(looksAgain(rig));
        QVERIFY(rig.records().size() == 5 && rig.records().value(0).entry);
    }

    static void aPoorSlopeIsNotClearedByAZeroPoint()
    {
        for (const double slope : {60.0, 80.0}) {
            forgetRecords();
            KeptWizard rig;
            rig.sensor.electrode().setTraits({.line = {7.0, slope}});
            Plan plan = rig.plan(Method::TwoPoint);
            plan.choices = {Choice{.typed = 7.0}, Choice{.typed = 4.0}};
            QVERIFY(rig.start(plan) && rig.driveTo(Phase::Review));
            rig.calibration.cancel();
            QVERIFY(rig.reaches(Phase::Done) && calibrates(rig, Method::ZeroPoint));
            QCOMPARE(rig.records().value(0).verdict(), Verdict::Stored);
            QVERIFY(dueFor(rig.sensors().value(0), {}, testEpoch().date()).now);
            rig.sensor.electrode().setTraits({});
            QVERIFY(calibrates(rig) && !dueFor(rig.sensors().value(0), {}, testEpoch().date()).now);
        }
    }

    static void aDamagedAttemptShowsNoWrongValue()
    {
        KeptWizard rig;
        QVERIFY(calibrates(rig));
        const QList<Record> records = rig.records();
        const QString path = history::path(true);
        const QByteArray sound = contentOf(path);
        const CalibrationRun attempt = records.value(0).attempt.value_or(CalibrationRun());
        for (const std::optional<double> number :
             {attempt.after.slope.value, attempt.before.slope.value,
              attempt.points.value(0).before.value}) {
            // SQLite holds a number as eight bytes, the highest first.
            QByteArray bytes(8, 0);
            qToBigEndian(number.value_or(0), bytes.data());
            const qsizetype at = sound.lastIndexOf(bytes) + 1;
            QByteArray damaged = sound;
            QVERIFY(at > 0);
            damaged[at] = char(damaged[at] ^ 8);
            QVERIFY(replaceFile(path, damaged));
            const history::Contents contents = history::read(path).value();
            const SensorHistory sensor = contents.sensors.value(0);
            QVERIFY(contents.damagedRows == 1 && !sensor.records.value(0).attempt);
            VERIFY_CONTAINS(dueFor(sensor, {}, testEpoch().date()).text, "damaged");
        }
    }

    static void withOnePointOnlyANeutralBufferIsRecognised()
    {
        Wizard rig;
        const Plan plan = rig.plan(Method::ZeroPoint);
        const auto assessed = [&plan](double ph, const Choice& choice) {
            return assess(plan, {}, choice, {PhLine().millivolts(ph, 25), 25}, std::nullopt);
        };
        QCOMPARE(assessed(7, {}).value().value, 7.0);
        for (const double ph : {9.18, 10.01, 4.0}) {
            QVERIFY(!assessed(ph, {}) && assessed(ph, {}).error().wantsChoice());
            QCOMPARE(assessed(ph, {.typed = ph}).value().value, ph);
        }
    }

    static void nothingOfASensorOutlivesIt()
    {
        KeptWizard rig;
        rig.keeper.setNotes({"Müßig", "L1", {}, "About the old one"});
        QVERIFY(calibrates(rig));
        rig.bench.swapSensor();
        QVERIFY(resultOf(rig.clock, rig.device().identify()));
        QCOMPARE(rig.calibration.phase(), Phase::Idle);
        QVERIFY(!rig.keeper.last() && !rig.calibration.outcome().sensor);
        QCOMPARE(rig.keeper.notes(), (Notes{"Müßig", "L1"}));
    }

    static void technicianAndLotReachEveryOpenSensor()
    {
        KeptWizard rig;
        TechnicianDetails details;
        connect(&details, &TechnicianDetails::usualNotesChanged, &rig.keeper,
                &RecordKeeper::takeUsualNotes);
        rig.keeper.setNotes({"A", "Old lot"});
        QVERIFY(calibrates(rig));
        QVERIFY(details.setUsualNotes({"B", "New lot", {}, "Its own note"}));
        QCOMPARE(rig.records().value(0).notes().lot, "Old lot");
        QVERIFY(calibrates(rig));
        QCOMPARE(rig.records().value(0).notes(), (Notes{"B", "New lot"}));
    }

    static void theMeasuringPointNeedsNoMonitor()
    {
        KeptWizard rig;
        QVERIFY(calibrates(rig));
        QCOMPARE(rig.records().value(0).measuringPoint, "Neutralisation");
    }
};

LACKMUS_TEST(TrueOutcomeTest)

} // namespace lackmus::test

#include "true_outcome_test.moc"
