#include "core/calibration/advice.h"
#include "core/calibration/result_advice.h"
#include "tests/support/suite.h"
#include "tests/support/workshop.h"

namespace lackmus::test {

class VerificationTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void aCheckWritesNothingAndCountsAsDone()
    {
        Workshop shop;
        shop.setElectrode({7.08, 97.5});
        shop.clock.advance(72h);
        QVERIFY(shop.line.setReadOnly(true));
        const Plan plan = shop.prepare();
        QVERIFY(shop.due().now);
        QVERIFY(shop.checks(plan, 3));
        QCOMPARE(shop.writes, 0);

        // By hand: 7.06 − (7.08 − pH) × 97.5 / 97.9.
        const QList<Point> points = shop.open.verification.points();
        QCOMPARE(points.size(), 3);
        VERIFY_NEAR(points[0].deviation(), -0.020, 0.004);
        VERIFY_NEAR(points[1].deviation(), -0.007, 0.004);
        VERIFY_NEAR(points[2].deviation(), -0.032, 0.004);
        QCOMPARE(shop.lastRecord().verdict(), Verdict::Checked);
        QCOMPARE(shop.lastRecord().conformity({}), Conformity::Passed);
        QCOMPARE(shop.due().next, shop.clock.wallTime().date().addDays(30));
        VERIFY_CONTAINS(wordsOn(shop.certificate()), "Check certificate");
    }

    static void theReadingIsTheDevicesOwn()
    {
        // It compensates for a temperature that the buffer does not have. No calculation of ours
        // would show that.
        Workshop shop;
        shop.setElectrode({7.06, 97.9});
        shop.bench.sensor().set("compensation_source", qint64{0});
        shop.bench.sensor().set("fixed_temperature", 60.0);
        QVERIFY(shop.checks(shop.prepare(), 2));
        VERIFY_NEAR(shop.open.verification.points().last().deviation(), 0.321, 0.005);
        QCOMPARE(shop.due().text, "Due: the last check was not passed");
        VERIFY_CONTAINS(wordsOn(shop.certificate()), "Verdict: Not passed");

        shop.bench.sensor().set("fixed_temperature", 25.0);
        QVERIFY(shop.checks(shop.prepare(), 2) && !shop.due().now);
    }

    static void aCheckThatIsBrokenOffCanFailButNotPass()
    {
        for (const double zero : {7.06, 7.3}) {
            Workshop shop;
            shop.setElectrode({zero, 97.9});
            Plan plan = shop.prepare();
            plan.checkPoints = 2;
            Verification& check = shop.open.verification;
            QVERIFY(check.start(plan) && shop.driveTo(check, Sequence::Phase::Captured));
            check.proceed();
            QVERIFY(shop.driveTo(check, Sequence::Phase::Settling));
            check.cancel();
            QVERIFY(shop.driveTo(check, Sequence::Phase::Done) && !check.isComplete());
            QCOMPARE(shop.lastRecord().conformity({}),
                     zero > 7.1 ? Conformity::Failed : Conformity::NotJudged);
            QVERIFY(shop.due().last.date() < shop.clock.wallTime().date());
            forgetRecords();
        }
    }

    static void aSwapOrAnotherCalibrationEndsIt()
    {
        for (const bool swap : {true, false}) {
            Workshop shop;
            Verification& check = shop.open.verification;
            QVERIFY(check.start(shop.prepare()) && shop.driveTo(check, Sequence::Phase::Settling));
            QVERIFY(!shop.open.mayWrite());
            swap ? shop.bench.swapSensor() : shop.bench.sensor().set("ph_zero", 7.12);
            QVERIFY(shop.driveTo(check, Sequence::Phase::Done) && check.points().isEmpty());
            QCOMPARE(check.problem().value_or(Error()).cause,
                     swap ? Cause::DeviceChanged : Cause::CalibrationTaken);
            QVERIFY(shop.open.mayWrite());
        }
    }

    static void aSensorThatDoesNotRespondPassesNoSecondBuffer()
    {
        Workshop shop;
        shop.setElectrode({7.06, 97.9});
        shop.bench.setFollowing(false);
        shop.bench.immerse({sim::Bath::Kind::Buffer, 7});
        Plan plan = shop.prepare();
        plan.checkPoints = 2;
        Verification& check = shop.open.verification;
        QVERIFY(check.start(plan) && shop.driveTo(check, Sequence::Phase::Captured)
                && shop.driveTo(check, Sequence::Phase::Settling));
        shop.clock.advance(1min);
        QCOMPARE(check.objection().value_or(Objection()).slip, Slip::SameBuffer);
        check.choose({.buffer = 0});
        QVERIFY(shop.driveTo(check, Sequence::Phase::Done));
        QCOMPARE(shop.lastRecord().conformity({}), Conformity::Failed);
    }

    static void aFrozenReadingIsNoReading()
    {
        Workshop shop;
        shop.bench.sensor().holdReading(7.0);
        Verification& check = shop.open.verification;
        QVERIFY(check.start(shop.prepare()) && shop.driveTo(check, Sequence::Phase::Settling)
                && shop.driveTo(check, Sequence::Phase::Immerse));
        QCOMPARE(check.objection().value_or(Objection()).slip, Slip::FrozenReading);
        check.cancel();
        QVERIFY(shop.driveTo(check, Sequence::Phase::Done));

        QVERIFY(shop.open.calibration.start(shop.prepare(Method::ZeroPoint))
                && shop.driveTo(shop.open.calibration, Sequence::Phase::Review));
        QVERIFY(!shop.open.calibration.asFound().first().reading
                && !shop.open.calibration.mayLeaveAsFound());
    }

    static void aReadingThatWasFrozenAllAlongDoesNotPass()
    {
        Workshop shop;
        shop.bench.setFollowing(false);
        shop.setElectrode({6.76, 97.9});
        shop.bench.immerse({sim::Bath::Kind::Buffer, 7});
        shop.clock.advance(1min);
        shop.bench.sensor().holdReading(7.0);
        Verification& check = shop.open.verification;
        QVERIFY(check.start(shop.prepare()) && shop.driveTo(check, Sequence::Phase::Settling)
                && shop.driveTo(check, Sequence::Phase::Immerse));
        QCOMPARE(check.objection().value_or(Objection()).slip, Slip::FrozenReading);
    }

    static void aFailureAsLeftIsMadeGoodOnlyInItsOwnStandard()
    {
        Workshop shop;
        QVERIFY(shop.adjusts(shop.prepare()));
        shop.setElectrode({7.12, 90});
        QVERIFY(shop.checksAsLeft());
        QVERIFY(shop.open.checkAsLeft({.buffer = 1})
                && shop.driveTo(shop.open.verification, Sequence::Phase::Done));
        QCOMPARE(judge(shop.open.verification.evidence()).conformity, Conformity::Passed);
        QVERIFY(shop.lastRecord().conformity({}) == Conformity::Failed && shop.due().now);

        shop.setElectrode({7.12, 96.5});
        QVERIFY(shop.checksAsLeft() && !shop.due().now);
        const QString words = wordsOn(shop.certificate()).simplified();
        VERIFY_CONTAINS(words, "within it on repeating");
        QVERIFY(!words.contains("Each reading as left"));
    }

    static void workInAnotherStandardDoesNotClearAFailedCheck()
    {
        Workshop shop;
        shop.setElectrode({7.06, 90});
        QVERIFY(shop.checks(shop.prepare(), 2));
        QCOMPARE(shop.lastRecord().conformity({}), Conformity::Failed);
        for (const bool adjusts : {false, true}) {
            const Plan plan = shop.prepare(Method::ZeroPoint);
            QVERIFY(adjusts ? shop.adjusts(plan) : shop.checks(plan));
            QVERIFY(shop.lastRecord().cautions().contains(Caution::EarlierMiss));
            QCOMPARE(shop.due().text, "Due: a check in another standard was not passed");
        }
        QVERIFY(shop.adjusts(shop.prepare()) && !shop.due().now);
    }

    static void aZeroPointMakesGoodAnOffsetInAllStandards()
    {
        Workshop shop;
        shop.setElectrode({7.26, 97.9});
        QVERIFY(shop.checks(shop.prepare(), 2) && shop.due().now);
        QVERIFY(shop.adjusts(shop.prepare(Method::ZeroPoint)) && !shop.due().now);
    }

    static void aWiderToleranceForOneJobDoesNotMoveTheDueDate()
    {
        Workshop shop;
        shop.setElectrode({7.36, 97.9});
        shop.clock.advance(72h);
        Plan plan = shop.prepare();
        plan.tolerance = {.amount = 2};
        QVERIFY(shop.checks(plan));
        QVERIFY(shop.lastRecord().conformity({}) == Conformity::Passed && shop.due().now);
    }

    static void leavingItAsItIsIsAPassedCheck()
    {
        Workshop shop;
        Calibration& calibration = shop.open.calibration;
        QVERIFY(calibration.start(shop.prepare())
                && shop.driveTo(calibration, Sequence::Phase::Review));
        VERIFY_NEAR(calibration.asFound().first().deviation(), -0.058, 0.004);
        QVERIFY(!calibration.mayLeaveAsFound());
        calibration.cancel();
        QVERIFY(shop.driveTo(calibration, Sequence::Phase::Done));
        QCOMPARE(shop.due().text, "Due: the last check was not passed");

        shop.setElectrode({7.08, 97.5});
        QVERIFY(calibration.start(shop.prepare())
                && shop.driveTo(calibration, Sequence::Phase::Review));
        calibration.leaveAsFound();
        QVERIFY(shop.driveTo(calibration, Sequence::Phase::Done) && calibration.isLeftAsFound());
        QVERIFY(shop.bench.sensor().calibrationsStored() == 0 && shop.bench.sensor().step() == 0);
        QCOMPARE(shop.lastRecord().verdict(), Verdict::LeftAsFound);
        QCOMPARE(shop.due().next, shop.clock.wallTime().date().addDays(30));
    }

    static void asLeftIsPrintedOnlyWhereItWasMeasured()
    {
        Workshop shop;
        QVERIFY(shop.adjusts(shop.prepare()));
        VERIFY_CONTAINS(wordsOn(shop.certificate()), "No reading was taken after the adjustment.");

        // The electrode changes between the adjustment and the check.
        shop.setElectrode({7.12, 93});
        const int writes = shop.writes;
        QVERIFY(shop.checksAsLeft());
        QCOMPARE(shop.writes, writes);
        const Record record = shop.lastRecord();
        const Point left =
            record.attempt.value_or(CalibrationRun()).asLeft.value(0).points.value(0);
        QCOMPARE(left.reference.value, 10.01);
        VERIFY_NEAR(left.deviation(), -0.105, 0.006);
        QVERIFY(record.entry && record.conformity({}) == Conformity::Failed && shop.due().now);
        VERIFY_CONTAINS(wordsOn(shop.certificate()),
                        QString::number(left.reading.value_or(0), 'f', 3));

        shop.setElectrode({7.12, 96.5});
        QVERIFY(shop.checksAsLeft() && !shop.due().now);
        QCOMPARE(wordsOn(shop.certificate()).count("As left"), 2);
    }

    static void allGiveTheSameVerdict()
    {
        for (const double limit : {97.0, 96.0}) {
            Workshop shop;
            QVERIFY(shop.workspace.details().save({.limits = {.slope = limit}}));
            QVERIFY(shop.open.calibration.start(shop.prepare())
                    && shop.driveTo(shop.open.calibration, Sequence::Phase::Review));
            const bool fails = limit > 96.5;
            QCOMPARE(judge(shop.open.calibration.evidence()).hasFailed(), fails);
            QVERIFY(shop.driveTo(shop.open.calibration, Sequence::Phase::Done));
            QCOMPARE(advice::nextStep(shop.open.keeper.evidence().value_or(Evidence()))
                         .contains("Do not release"),
                     fails);
            QCOMPARE(shop.lastRecord().conformity({}) == Conformity::Failed, fails);
            QCOMPARE(shop.due().now, fails);
            QCOMPARE(wordsOn(shop.certificate()).contains("Not passed"), fails);
            forgetRecords();
        }
    }

    static void aCheckDoesNotHideASlopeThatWasMeasuredAndNotStored()
    {
        Workshop shop;
        shop.setElectrode({7.06, 96.5});
        QVERIFY(shop.workspace.details().save({.limits = {.slope = 97}}));
        Calibration& calibration = shop.open.calibration;
        QVERIFY(calibration.start(shop.prepare())
                && shop.driveTo(calibration, Sequence::Phase::Review));
        QVERIFY(calibration.tolerance().judge(calibration.asFound()) == Conformity::Passed
                && !calibration.mayLeaveAsFound());
        calibration.cancel();
        QVERIFY(shop.driveTo(calibration, Sequence::Phase::Done) && shop.checks(shop.prepare()));
        QCOMPARE(judge(shop.open.verification.evidence()).breaches, QList{Breach::SlopeTooLow});
        QVERIFY(shop.lastRecord().conformity({}) == Conformity::Failed && shop.due().now);

        shop.setElectrode({7.06, 99});
        QVERIFY(shop.adjusts(shop.prepare()) && shop.checks(shop.prepare()));
        QVERIFY(shop.lastRecord().conformity({}) == Conformity::Passed && !shop.due().now);
    }

    static void cancellingDoesNotTakeBackAReadingThatWasShown()
    {
        Workshop shop;
        QVERIFY(shop.adjusts(shop.prepare(Method::ZeroPoint)));
        shop.setElectrode({7.4, 97});
        QVERIFY(shop.open.checkAsLeft()
                && shop.driveTo(shop.open.verification, Sequence::Phase::Captured));
        shop.open.verification.cancel();
        QVERIFY(shop.driveTo(shop.open.verification, Sequence::Phase::Done));
        QCOMPARE(shop.lastRecord().conformity({}), Conformity::Failed);
    }

    static void eachPointGetsItsBottle()
    {
        QVERIFY(saveBottles(
            {{.value = 4.01, .unit = "pH", .lot = "Four", .useBy = testEpoch().date().addDays(-1)},
             {.value = 7, .unit = "pH", .lot = "Seven", .useBy = testEpoch().date()}}));
        Workshop shop;
        QVERIFY(shop.adjusts(shop.prepare()) && shop.checksAsLeft());
        const QList<Point> points = shop.open.calibration.points();
        QCOMPARE(points[0].reference.bottle.value_or(Bottle()).lot, "Seven");
        QVERIFY(!points[0].reference.isExpired && points[1].reference.isExpired);
        QCOMPARE(shop.lastRecord().cautions(),
                 (QList{Caution::ExpiredStandard, Caution::UnlistedStandard}));
        VERIFY_CONTAINS(advice::bottleWarning(shop.open.verification.points().first().reference),
                        "None of your bottles");

        // The record keeps what the label said that day.
        QVERIFY(saveBottles({}));
        VERIFY_CONTAINS(wordsOn(shop.certificate()), "2026-03-13, expired");
    }

    static void anOrpSensorIsCheckedInMillivolts()
    {
        Workshop shop({.subtype = 5});
        Plan plan = shop.prepare();
        plan.temperature = 25;
        QVERIFY(shop.checks(plan, 2));
        VERIFY_NEAR(shop.open.verification.points().first().deviation(), 5, 0.3);
        QCOMPARE(shop.lastRecord().conformity({}), Conformity::Passed);
    }
};

LACKMUS_TEST(VerificationTest)

} // namespace lackmus::test

#include "verification_test.moc"
