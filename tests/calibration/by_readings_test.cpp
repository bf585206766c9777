#include "core/calibration/result_advice.h"
#include "tests/support/plant_shop.h"
#include "tests/support/workshop.h"
#include <QtEndian>
#include <bit>

namespace lackmus::test {

/// Controllers that Lackmus checks and adjusts by their own readings.
class ByReadingsTest : public Suite
{
    Q_OBJECT

    using Phase = Sequence::Phase;
    using State = Outcome::State;

    /// Two registers with the low word first, as both manuals have it.
    static double floatIn(const QByteArray& pdu, int offset)
    {
        return std::bit_cast<float>(qFromBigEndian<quint32>(
            QByteArray(pdu.mid(offset + 2, 2) + pdu.mid(offset, 2)).constData()));
    }

    static bool isDue(PlantShop& shop)
    {
        return dueFor(shop.certificate().sensor, {}, shop.clock.wallTime().date()).now;
    }

    /// Until the user is told why the first point is not captured.
    static QString objectionTo(PlantShop& shop, const Plan& plan)
    {
        Calibration& calibration = shop.open().calibration;
        if (const Result<> started = calibration.start(plan); !started)
            return started.error().text();
        shop.clock.advanceUntil(
            [&] {
                calibration.proceed();
                return calibration.phase() >= Phase::Review
                       || (calibration.objection()
                           && calibration.objection()->slip != Slip::Unrecognised);
            },
            10min);
        return calibration.phase() == Phase::Done
                   ? advice::explanation(calibration)
                   : calibration.objection().value_or(Objection()).error.text();
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void theResultIsTheHiddenTruth_data()
    {
        QTest::addColumn<QString>("device");
        QTest::addColumn<QString>("kind");
        QTest::addColumn<double>("celsius");
        for (const char* name :
             {"kobold-apm1 two", "kobold-apm1 zero", "kobold-apm1 orp", "kobold-acm1 cell",
              "kobold-acm1-inductive cell", "jumo-202530 two", "jumo-202530 zero",
              "jumo-202535 orp", "jumo-202540 cell", "jumo-202545 cell", "jumo-202550 two",
              "scattered two"}) {
            for (const int celsius : {10, 25, 35})
                QTest::addRow("%s %d", name, celsius)
                    << QString(name).section(u' ', 0, 0) << QString(name).section(u' ', 1)
                    << double(celsius);
        }
    }

    static void theResultIsTheHiddenTruth()
    {
        QFETCH(const QString, device);
        QFETCH(const QString, kind);
        QFETCH(const double, celsius);
        installScatteredProfile();
        PlantShop shop({device + "@7"});
        shop.celsius = celsius;
        const bool isKobold = device.startsWith("kobold");
        const QString slopeKey = isKobold ? "slope_acid" : "slope";
        if (isKobold && kind == u"orp")
            dynamic_cast<sim::Kobold&>(shop.server()).fitOrp();
        if (device == u"jumo-202545")
            dynamic_cast<sim::Jumo2025&>(shop.server()).fitConductivity();
        // A zero point alone cannot mend a slope.
        const double slope = kind == u"zero" ? shop.server().number(slopeKey) : 94.3;
        shop.server().probe()->setTraits({.line = {7.21, slope}, .orpOffset = 17, .cell = 106.5});

        Channel channel;
        if (!isKobold && kind == u"cell")
            channel.unit = device == u"jumo-202540" ? "mS/cm" : "µS/cm";
        const QHash<QString, Method> methods{{"two", Method::TwoPoint},
                                             {"cell", Method::CellConstant}};
        Plan plan = shop.prepare(methods.value(kind, Method::ZeroPoint), channel);
        if (!shop.open().calibration.sensor().measuresTemperature || !isKobold)
            plan.temperature = celsius;
        if (kind == u"cell")
            plan.choices[0].buffer = 3;
        QVERIFY2(
            shop.adjusts(plan),
            qUtf8Printable(shop.open().calibration.objection().value_or(Objection()).error.text()));
        QVERIFY2(shop.outcome() == State::Stored,
                 qUtf8Printable(advice::explanation(shop.open().calibration)));
        if (kind == u"cell") {
            VERIFY_NEAR(shop.server().number(isKobold ? "cell_constant_1" : "cell") / 106.5, 1,
                        0.005);
        } else if (kind == u"orp") {
            VERIFY_NEAR(shop.server().number("zero"), 17, 2);
        } else {
            VERIFY_NEAR(shop.server().number("zero"), 7.21, 0.02);
            VERIFY_NEAR(shop.server().number(slopeKey), slope, 0.5);
        }
    }

    static void onlyThePairIsWrittenAndOnlyOnceAccepted()
    {
        // The manuals' addresses: SLoP and nuLL at 0x008A, and both slopes and the zero at 0x0160.
        for (const auto& [device, head] : {std::pair("jumo-202530@11", "10 008A 0004 08"),
                                           {"kobold-apm1@11", "10 0160 0006 0C"}}) {
            PlantShop shop({device});
            QVERIFY(shop.adjusts(shop.prepare(Method::TwoPoint), Phase::Review));
            shop.clock.advance(1min);
            QVERIFY(shop.writes.isEmpty());
            int journals = 0;
            shop.script = [&](const Frame& request) {
                if (PlantShop::isWrite(request))
                    journals = int(journalsFor(shop.open().device).size());
                return sim::Faults();
            };
            QVERIFY(shop.driveTo(shop.open().calibration, Phase::Done));
            QCOMPARE(journals, 1);
            QCOMPARE(shop.writes.size(), 1);
            const QByteArray pdu = shop.writes.first().pdu;
            QCOMPARE(pdu.left(6), hex(head));
            VERIFY_NEAR(floatIn(pdu, 6), 96.5, 0.2);
            VERIFY_NEAR(floatIn(pdu, int(pdu.size()) - 4), 7.12, 0.01);
            QVERIFY(journalsFor(shop.open().device).isEmpty());
            VERIFY_CONTAINS(advice::nextStep(shop.open().calibration),
                            "only then release the hold");
        }
    }

    static void nothingBeginsUnsecured()
    {
        PlantShop shop({"kobold-apm1@1"});
        Plan plan = shop.prepare(Method::TwoPoint);
        plan.isSecured = false;
        QCOMPARE(errorOf(shop.open().calibration.start(plan)), unsecuredProcess().text());
        QVERIFY(shop.checks(plan));
        QVERIFY(shop.open().verification.points().isEmpty());
    }

    static void aControllerThatDosesAgainstTheBufferIsToldOf()
    {
        for (const char* device : {"jumo-202530@1", "kobold-apm1@1"}) {
            PlantShop shop({device});
            shop.server().probe()->install(8.5, 0, 25);
            Calibration& calibration = shop.open().calibration;
            QVERIFY(shop.adjusts(shop.prepare(Method::TwoPoint), Phase::Captured));
            QCOMPARE(calibration.outputs().warning(calibration.device()), "");
            shop.server().setHold(false);
            QVERIFY(shop.driveTo(calibration, Phase::Review));
            const QString warning = calibration.outputs().warning(calibration.device());
            VERIFY_CONTAINS(warning, "These outputs have moved");
            QCOMPARE(warning.contains("neither on hold"), QString(device).startsWith("jumo"));
            QVERIFY(calibration.cautions().contains(Caution::OutputsMoved));
        }
    }

    static void whatSpoilsTheFormulaStopsItBeforeAnyWrite_data()
    {
        QTest::addColumn<QString>("device");
        QTest::addColumn<QString>("cause");
        QTest::newRow("frozen") << "jumo-202530" << "frozen";
        QTest::newRow("over range") << "kobold-apm1" << "ange";
        QTest::newRow("antimony") << "kobold-apm1" << "electrode";
        QTest::newRow("C114") << "jumo-202530" << "C114";
        QTest::newRow("no probe") << "kobold-apm1" << "temperature";
        QTest::newRow("other temperature") << "kobold-apm1" << "compensates";
        QTest::newRow("unit") << "jumo-202545" << "unit";
    }

    static void whatSpoilsTheFormulaStopsItBeforeAnyWrite()
    {
        QFETCH(const QString, device);
        QFETCH(const QString, cause);
        PlantShop shop({device + "@1"});
        sim::Server& server = shop.server();
        const QString tag = QTest::currentDataTag();
        if (tag == u"frozen")
            server.input()->setManners({.freezesOnHold = true});
        else if (tag == u"over range")
            server.set("main_over_range", qint64{1});
        else if (tag == u"antimony")
            server.set("electrode_type", qint64{1});
        else if (tag == u"C114")
            server.set("c114", QString("0001"));
        else if (tag == u"no probe")
            server.setNumbers({{"temperature_sensor", 0}, {"compensation_source", 0}});
        else if (tag == u"other temperature")
            server.setNumbers({{"compensation_source", 0}, {"manual_temperature", 60}});
        Plan plan = shop.prepare(tag == u"unit" ? Method::CellConstant : Method::ZeroPoint);
        plan.choices[0].buffer = 1;
        VERIFY_CONTAINS(objectionTo(shop, plan), cause);
        QVERIFY(shop.open().calibration.phase() != Phase::Review);
        QVERIFY(shop.writes.isEmpty());
    }

    static void aRangeThatSwitchesBeforeTheWriteStopsIt()
    {
        PlantShop shop({"kobold-acm1@1"});
        Plan plan = shop.prepare(Method::CellConstant);
        plan.choices[0].buffer = 2;
        QVERIFY(shop.adjusts(plan, Phase::Review));
        shop.server().set("active_range", qint64{1});
        QVERIFY(shop.driveTo(shop.open().calibration, Phase::Done));
        VERIFY_CONTAINS(advice::explanation(shop.open().calibration), "measuring range");
        QVERIFY(shop.writes.isEmpty());
    }

    static void theReferenceDoesNotFollowAWrongCompensation()
    {
        for (const auto& [coefficient, verdict] :
             {std::pair(2.0, Conformity::Passed), {5.0, Conformity::Failed}}) {
            PlantShop shop({"kobold-acm1@1"});
            shop.celsius = 15;
            shop.server().probe()->setTraits({.cell = 100});
            shop.server().set("temperature_coefficient_1", coefficient);
            Plan plan = shop.prepare(Method::Check);
            plan.choices[0].buffer = 2;
            QVERIFY(shop.checks(plan));
            QCOMPARE(judge(shop.open().verification.evidence()).conformity, verdict);
            QVERIFY(shop.open().verification.cautions().contains(Caution::Compensation));
        }
    }

    static void aReadingThatNeverMovesDoesNotPass()
    {
        PlantShop shop({"jumo-202530@1"});
        shop.server().input()->setManners({.freezesOnHold = true});
        shop.server().setHold(true);
        Plan plan = shop.prepare(Method::Check);
        plan.choices[0].typed = 7.35;
        QVERIFY(shop.checks(plan));
        QCOMPARE(shop.certificate().record.conformity({}), Conformity::NotJudged);
        QVERIFY(!isProof(shop.certificate().record));

        plan.instrument = "Handheld";
        plan.tolerance = {.amount = 0.5};
        QVERIFY(shop.checks(plan));
        QCOMPARE(shop.certificate().record.conformity({}), Conformity::NotJudged);

        shop.server().input()->setManners({});
        QVERIFY(shop.checks(plan));
        QCOMPARE(shop.certificate().record.conformity({}), Conformity::Passed);
        const Verification& check = shop.open().verification;
        VERIFY_CONTAINS(advice::nextStep(check, check.evidence()), "release it");
    }

    static void aSlopeIsNotProvedInTheNeutralBuffer()
    {
        PlantShop shop({"jumo-202530@1"});
        Plan plan = shop.prepare(Method::TwoPoint);
        plan.choices = {Choice{.buffer = 0}, Choice{.buffer = 1}};
        QVERIFY(shop.adjusts(plan));
        QVERIFY(shop.certificate().record.cautions().contains(Caution::SlopeUnproved));
        QVERIFY(shop.open().checkAsLeft() && shop.driveTo(shop.open().verification, Phase::Done));
        QVERIFY(!shop.certificate().record.cautions().contains(Caution::SlopeUnproved));
    }

    static void aKoboldThatForgetsIsToldOfBeforeAfterAndLater()
    {
        PlantShop shop({"kobold-apm1@1"});
        const Plan plan = shop.prepare(Method::TwoPoint);
        VERIFY_CONTAINS(shop.open().calibration.noticeOn(plan.method), "power-off");
        QVERIFY(shop.adjusts(plan));
        VERIFY_CONTAINS(advice::explanation(shop.open().calibration), "power-off");
        VERIFY_CONTAINS(wordsOn(shop.certificate()), "power-off");
        shop.connectAnew();
        QVERIFY(!shop.finding());

        shop.server().setPowered(false);
        shop.server().setPowered(true);
        shop.connectAnew();
        VERIFY_CONTAINS(shop.finding().value_or(CoefficientWatch::Finding()).text,
                        "as after a loss of power");
        QCOMPARE(shop.writes.size(), 1);
    }

    static void workAtTheKeypadIsCheckedBeforeAndAfter_data()
    {
        QTest::addColumn<QString>("device");
        QTest::addColumn<bool>("tellsCoefficients");
        QTest::newRow("Kobold") << "kobold-apm1@1" << true;
        QTest::newRow("Liquiline") << "eh-liquiline@247" << false;
        QTest::newRow("PROFIBUS") << "eh-liquiline-profibus@5" << true;
    }

    static void workAtTheKeypadIsCheckedBeforeAndAfter()
    {
        QFETCH(const QString, device);
        QFETCH(const bool, tellsCoefficients);
        PlantShop shop({device});
        shop.server().probe()->setTraits({.line = {7.3, 93}});
        Plan plan = shop.prepare(Method::Check);
        plan.isAtKeypad = true;
        plan.checkPoints = 2;
        plan.temperature = 25;
        OpenDevice& open = shop.open();
        QVERIFY(shop.checks(plan));
        QCOMPARE(judge(open.verification.evidence()).conformity, Conformity::Failed);
        QVERIFY(open.checkAfterKeypad() && shop.driveTo(open.verification, Phase::Done));
        QVERIFY(shop.writes.isEmpty());

        const reports::Certificate certificate = shop.certificate();
        QCOMPARE(certificate.sensor.records.size(), 1);
        QCOMPARE(certificate.record.verdict(), Verdict::AtKeypad);
        QCOMPARE(certificate.record.conformity({}), Conformity::Passed);
        VERIFY_NEAR(certificate.record.coefficients().slope.value.value_or(0),
                    tellsCoefficients ? 93 : 0, 0.001);
        VERIFY_CONTAINS(wordsOn(certificate), "keypad");
        QCOMPARE(wordsOn(certificate).contains("slope above"), tellsCoefficients);
    }

    static void workAtTheKeypadWithoutAWholeCheckLeavesItDue()
    {
        PlantShop shop({"jumo-202530@1"});
        OpenDevice& open = shop.open();
        shop.server().probe()->setTraits({.line = {7, 100}});
        QVERIFY(shop.checks(shop.prepare(Method::Check)));
        QVERIFY(!isDue(shop));

        Plan plan = shop.prepare(Method::Check);
        plan.isAtKeypad = true;
        QVERIFY(shop.checks(plan));
        QVERIFY(open.checkAfterKeypad() && shop.driveTo(open.verification, Phase::Immerse));
        open.verification.cancel();
        QVERIFY(shop.driveTo(open.verification, Phase::Done));
        QVERIFY(isDue(shop));
        VERIFY_CONTAINS(advice::nextStepWithoutReadings(open.verification), "Keep the hold");
        VERIFY_CONTAINS(
            advice::nextStep(open.verification, open.keeper.evidence().value_or(Evidence())),
            "Keep the hold");
    }

    static void anAbortedAdjustmentKeepsWhatItFound()
    {
        PlantShop shop({"jumo-202530@1"});
        Calibration& calibration = shop.open().calibration;
        shop.server().probe()->setTraits({.line = {7, 100}});
        QVERIFY(shop.checks(shop.prepare(Method::Check)));
        for (const double zero : {7.0, 7.3}) {
            shop.server().probe()->setTraits({.line = {zero, 100}});
            QVERIFY(shop.adjusts(shop.prepare(Method::TwoPoint), Phase::Captured));
            calibration.cancel();
            QVERIFY(shop.driveTo(calibration, Phase::Done));
            QCOMPARE(shop.certificate().record.verdict(), Verdict::Aborted);
            QCOMPARE(isDue(shop), zero != 7.0);
        }
    }

    static void aFrozenControllerIsNotReleased()
    {
        PlantShop shop({"jumo-202530@1"});
        Calibration& calibration = shop.open().calibration;
        shop.server().input()->setManners({.freezesOnHold = true});
        shop.server().setHold(true);
        VERIFY_CONTAINS(objectionTo(shop, shop.prepare(Method::ZeroPoint)), "frozen");
        calibration.cancel();
        QVERIFY(shop.driveTo(calibration, Phase::Done));
        VERIFY_CONTAINS(advice::nextStep(calibration), "Keep the hold");
    }

    static void anOrpStandardThatMayBeAnotherGetsACaution()
    {
        PlantShop shop({"jumo-202535@1"});
        Calibration& calibration = shop.open().calibration;
        for (const auto& [offset, choice, isDoubted] : {std::tuple(-38.0, Choice(), true),
                                                        {-38.0, Choice{.buffer = 1}, false},
                                                        {-8.0, Choice(), false}}) {
            shop.server().probe()->setTraits({.orpOffset = offset});
            Plan plan = shop.prepare(Method::ZeroPoint);
            plan.choices[0] = choice;
            QVERIFY(shop.adjusts(plan, Phase::Review));
            QCOMPARE(calibration.cautions().contains(Caution::ZeroJumped), isDoubted);
            calibration.cancel();
            QVERIFY(shop.driveTo(calibration, Phase::Done));
        }
    }

    static void aDeviationIsAlsoShownAsTheToleranceIsGiven()
    {
        const Point point{.reference = {1413}, .reading = 1358};
        QCOMPARE(readingCells(point, {"µS/cm", {.percent = 2}}).at(3), "-55.0 (-3.89 %)");
    }

    static void anyInputIsComparedWithAnInstrument()
    {
        PlantShop shop({"eh-liquiline@247"});
        static_cast<void>(shop.prepare(Method::Check));
        const Parameter& input = *channelsOf(shop.open().device).last();
        const double shown = shop.open().device.reading(input).number().value_or(0);
        Plan plan = shop.prepare(Method::Check, {.key = input.key});
        plan.instrument = "Handheld 4711";
        plan.tolerance = {.percent = 5};
        for (const auto& [factor, verdict] :
             {std::pair(1.0, Conformity::Passed), {1.2, Conformity::Failed}}) {
            plan.choices[0].typed = shown * factor;
            QVERIFY(shop.checks(plan));
            QCOMPARE(judge(shop.open().verification.evidence()).conformity, verdict);
        }
        VERIFY_CONTAINS(wordsOn(shop.certificate()), "Handheld 4711");
        QVERIFY(shop.writes.isEmpty());
    }
};

LACKMUS_TEST(ByReadingsTest)

} // namespace lackmus::test

#include "by_readings_test.moc"
