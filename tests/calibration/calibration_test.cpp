#include "core/calibration/result_advice.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

using Phase = Calibration::Phase;
using State = Outcome::State;

/// Puts the electrode into this solution for the present point, and gives the objection to it.
std::optional<Slip> slipIn(Wizard& wizard, double value, double celsius = 25)
{
    wizard.bench.setFollowing(false);
    wizard.bench.immerse({sim::Bath::Kind::Buffer, value, celsius});
    wizard.calibration.proceed();
    wizard.clock.advance(1min);
    const auto objection = wizard.calibration.objection();
    return objection ? std::optional(objection->slip) : std::nullopt;
}

bool reachesSecondPoint(Wizard& wizard, const Plan& plan)
{
    return wizard.start(plan) && wizard.driveTo(Phase::Sending) && wizard.reaches(Phase::Immerse);
}

} // namespace

class CalibrationTest : public Suite
{
    Q_OBJECT

private slots:
    static void itFindsTheHiddenElectrode_data()
    {
        QTest::addColumn<double>("celsius");
        QTest::addColumn<int>("subtype");
        for (const int celsius : {10, 25, 50}) {
            QTest::addRow("%d °C, measured", celsius) << double(celsius) << 7;
            QTest::addRow("%d °C, typed", celsius) << double(celsius) << 0;
        }
    }

    static void itFindsTheHiddenElectrode()
    {
        QFETCH(const double, celsius);
        QFETCH(const int, subtype);
        double worstZero = 0;
        double worstSlope = 0;
        unsigned seed = 0;
        for (const PhLine& hidden : {PhLine{7.12, 96.5}, PhLine{6.55, 101}, PhLine{7.7, 85}}) {
            for (const Duration lag : {1s, 8s}) {
                Wizard wizard({.subtype = subtype, .floatFormat = int(seed % 3), .seed = ++seed});
                wizard.sensor.electrode().setTraits({.line = hidden, .lag = lag});
                wizard.bench.setCelsius(celsius);
                QVERIFY(wizard.start(wizard.plan(Method::TwoPoint)) && wizard.driveTo(Phase::Done));
                QCOMPARE(wizard.calibration.outcome().state, State::Stored);
                worstZero =
                    std::max(worstZero, std::abs(wizard.sensor.number("ph_zero") - hidden.zero));
                worstSlope =
                    std::max(worstSlope, std::abs(wizard.sensor.number("ph_slope") - hidden.slope));
            }
        }
        qInfo("Largest error: %.4f pH, %.3f %% of slope", worstZero, worstSlope);
        QVERIFY(worstZero <= 0.02 && worstSlope <= 0.5);
    }

    static void theWritesAreThoseOfTheManualsSequence()
    {
        Wizard wizard({.subtype = 0});
        Plan plan = wizard.plan(Method::TwoPoint);
        plan.choices = {Choice{.typed = 7.0}, Choice{.typed = 4.0}};
        QVERIFY(wizard.start(plan) && wizard.driveTo(Phase::Done));
        QStringList writes;
        for (const Frame& write : wizard.writes())
            writes << write.pdu.left(14).toHex();
        QCOMPARE(writes, (QStringList{"0626600001", "0626610001", "0626620001", "0626620002",
                                      "102663000204000040e0", "102667000204000041c8", "0626620003",
                                      "10266500020400004080", "102669000204000041c8", "0626620004",
                                      "1026c000060c07ea0003000e0009", "0626620005"}));
        QCOMPARE(wizard.sensor.storedWrites(), 0);
        const LogEntry entry =
            wizard.calibration.outcome().sensor.value_or(SensorState()).entries().value(0);
        QCOMPARE(entry.layout, Layout::PhTwoPoint);
        VERIFY_NEAR(double(entry.time.secsTo(wizard.clock.wallTime())), 0, 5);
    }

    static void aZeroPointCalibrationKeepsTheSlope()
    {
        Wizard wizard;
        QVERIFY(wizard.start(wizard.plan(Method::ZeroPoint)) && wizard.driveTo(Phase::Done));
        QCOMPARE(wizard.stepsSent(), (QList<int>{1, 2, 3, 4}));
        QCOMPARE(wizard.calibration.outcome().state, State::Stored);
        VERIFY_NEAR(wizard.sensor.number("ph_zero"), 7.12, 0.02);
        QCOMPARE(wizard.sensor.number("ph_slope"), 97.9);
    }

    static void anOrpSensorIsCalibratedInMillivoltsAndInPercent()
    {
        Wizard wizard({.subtype = 5});
        QVERIFY(wizard.start(wizard.plan(Method::ZeroPoint)) && wizard.driveTo(Phase::Done));
        QCOMPARE(wizard.calibration.outcome().state, State::Stored);
        VERIFY_NEAR(wizard.sensor.number("orp_zero"), 12, 0.5);

        wizard.sensor.set("orp_mode", qint64{1});
        QVERIFY(wizard.start(wizard.plan(Method::TwoPoint)) && wizard.reaches(Phase::Immerse));
        QCOMPARE(slipIn(wizard, 200), Slip::NeedsValue);
        wizard.calibration.choose({.typed = 20.0});
        QVERIFY(wizard.driveTo(Phase::Immerse));
        wizard.calibration.choose({.typed = 80.0});
        QCOMPARE(slipIn(wizard, 500), std::nullopt);
        QVERIFY(wizard.driveTo(Phase::Done));
        const LogEntry entry =
            wizard.calibration.outcome().sensor.value_or(SensorState()).entries().value(0);
        QCOMPARE(entry.reference(1), (Measure{80, "%"}));
        VERIFY_NEAR(entry.voltage(1).value, 512, 0.5);
        VERIFY_NEAR(wizard.read({"millivolts"})["millivolts"].number(), 512, 0.5);
        VERIFY_NEAR(wizard.read({"orp"})["orp"].number(), 80, 0.2);
    }

    static void whatCannotWorkIsRefusedBeforeAnyWrite()
    {
        Wizard wizard({.subtype = 0});
        wizard.calibration.prepare();
        QVERIFY(wizard.reaches(Phase::Ready));
        const auto refusal = [&wizard](std::optional<double> celsius, double first, double second) {
            Plan plan = wizard.plan(Method::TwoPoint);
            plan.temperature = celsius;
            plan.choices = {Choice{.typed = first}, Choice{.typed = second}};
            return errorOf(wizard.calibration.start(plan));
        };
        VERIFY_CONTAINS(refusal({}, 7, 4), "does not measure temperature");
        VERIFY_CONTAINS(refusal(250, 7, 4), "not a plausible temperature");
        VERIFY_CONTAINS(refusal(25, 7, 7), "same buffer twice");
        VERIFY_CONTAINS(refusal(25, 7, 6.2), "too close");
        VERIFY_CONTAINS(refusal(25, 70, 4), "not a plausible reference");
        QVERIFY(wizard.writes().isEmpty());

        Wizard thermometer({.subtype = 2});
        thermometer.calibration.prepare();
        QVERIFY(thermometer.reaches(Phase::Ready));
        QCOMPARE(causeOf(thermometer.calibration.start({})), Cause::BadInput);
        QVERIFY(thermometer.writes().isEmpty());
    }

    static void slipsAtTheSecondPointNeverReachTheSensor()
    {
        Wizard wizard;
        QVERIFY(reachesSecondPoint(wizard, wizard.plan(Method::TwoPoint)));
        QCOMPARE(slipIn(wizard, 7), Slip::StillInFirstBuffer);
        QCOMPARE(slipIn(wizard, 5.8), Slip::Unrecognised);
        wizard.calibration.choose({.typed = 5.8});
        QCOMPARE(slipIn(wizard, 5.8), Slip::TooClose);
        wizard.calibration.choose({.buffer = 1});
        QCOMPARE(slipIn(wizard, 4), Slip::SameBuffer);
        QCOMPARE(slipIn(wizard, 4, 60), Slip::OutsideTable);
        wizard.calibration.captureNow();
        QCOMPARE(slipIn(wizard, 4, 130), Slip::BadTemperature);
        QCOMPARE(wizard.stepsSent(), (QList<int>{1, 2}));

        wizard.calibration.choose({});
        QCOMPARE(slipIn(wizard, 4), std::nullopt);
        QVERIFY(wizard.driveTo(Phase::Done));
        VERIFY_NEAR(wizard.sensor.number("ph_slope"), 96.5, 0.5);
    }

    static void closeBuffersAreAskedAboutAndACapturedOneCanBeCorrected()
    {
        Wizard wizard;
        QVERIFY(wizard.start(wizard.plan(Method::ZeroPoint, "hanna"))
                && wizard.reaches(Phase::Immerse));
        QCOMPARE(slipIn(wizard, 6.86), Slip::Ambiguous);
        wizard.clock.advance(10min);
        wizard.calibration.choose({.buffer = 3});
        QVERIFY(wizard.reaches(Phase::Captured));
        wizard.calibration.choose({.typed = qQNaN()});
        wizard.calibration.proceed();
        wizard.clock.advance(5s);
        QCOMPARE(wizard.calibration.phase(), Phase::Captured);
        wizard.calibration.choose({.buffer = 2});
        QVERIFY(wizard.driveTo(Phase::Done));
        QCOMPARE(wizard.sensor.number("reference_1"), 6.86);
    }

    static void anErrorMarkerIsNeverCaptured()
    {
        Wizard wizard;
        wizard.sensor.electrode().setTraits({.broken = true});
        QVERIFY(wizard.start(wizard.plan(Method::ZeroPoint)) && wizard.reaches(Phase::Immerse));
        QCOMPARE(slipIn(wizard, 7), Slip::NoSignal);
        QCOMPARE(wizard.calibration.phase(), Phase::Immerse);
        QCOMPARE(wizard.stepsSent(), QList<int>{1});
    }

    static void aRestlessSignalEndsInAdviceAndCanBeCapturedEarly()
    {
        Wizard wizard;
        wizard.sensor.electrode().setTraits({.wander = 3});
        QVERIFY(wizard.start(wizard.plan(Method::ZeroPoint)) && wizard.driveTo(Phase::Settling));
        QVERIFY(wizard.reaches(Phase::Immerse));
        VERIFY_CONTAINS(wizard.calibration.objection().value_or(Objection()).error.text(),
                        "has not settled in 3 min. Clean");
        QCOMPARE(slipIn(wizard, 7), std::nullopt);
        wizard.calibration.captureNow();
        QVERIFY(wizard.driveTo(Phase::Review));
        VERIFY_CONTAINS(describe(wizard.calibration.cautions()).join(u' '),
                        "before its signal was stable");
    }

    static void aRejectedResultCannotBeStored()
    {
        Wizard wizard;
        wizard.sensor.electrode().setTraits({.line = {7, 60}});
        Plan plan = wizard.plan(Method::TwoPoint);
        plan.choices = {Choice{.buffer = 1}, Choice{.buffer = 0}};
        QVERIFY(wizard.start(plan) && wizard.driveTo(Phase::Review));
        VERIFY_CONTAINS(advice::onRating(wizard.calibration), "cannot be stored. A poor slope");
        wizard.calibration.store();
        wizard.clock.advance(10s);
        wizard.calibration.cancel();
        QVERIFY(wizard.reaches(Phase::Done));
        QCOMPARE(wizard.stepsSent(), (QList<int>{1, 2, 3, 4, 0}));
    }

    static void goingBackAbortsOnlyWhereTheSensorCannotUndo()
    {
        Wizard wizard;
        QVERIFY(wizard.start(wizard.plan(Method::TwoPoint)) && wizard.driveTo(Phase::Settling));
        wizard.calibration.back();
        QVERIFY(wizard.reaches(Phase::Immerse) && wizard.driveTo(Phase::Review));
        wizard.calibration.back();
        QVERIFY(wizard.reaches(Phase::Ready));
        QCOMPARE(wizard.stepsSent(), (QList<int>{1, 2, 3, 4, 0}));
        QCOMPARE(wizard.sensor.calibrationsStored(), 0);
    }

    static void aRunningCalibrationIsAbortedOnlyAfterAsking()
    {
        Wizard wizard;
        wizard.sensor.set("calibration_step", qint64{2});
        wizard.calibration.prepare();
        QVERIFY(wizard.reaches(Phase::Occupied));
        QVERIFY(!wizard.calibration.start(wizard.plan(Method::ZeroPoint)));
        wizard.calibration.cancel();
        wizard.clock.advance(1min);
        QVERIFY(wizard.writes().isEmpty());
        wizard.calibration.takeOver();
        QVERIFY(wizard.reaches(Phase::Ready));

        // Another master starts one while the first page is open.
        wizard.sensor.set("calibration_step", qint64{1});
        QVERIFY(wizard.calibration.start(wizard.plan(Method::ZeroPoint))
                && wizard.reaches(Phase::Done));
        QCOMPARE(wizard.writes().size(), 1);
        QCOMPARE(wizard.sensor.step(), 1);
    }
};

LACKMUS_TEST(CalibrationTest)

} // namespace lackmus::test

#include "calibration_test.moc"
