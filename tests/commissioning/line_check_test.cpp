#include "core/commissioning/findings.h"
#include "core/commissioning/termination.h"
#include "core/commissioning/wiring.h"
#include "tests/support/plant_rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

QString findingsFor(PlantRig& rig, const CheckOptions& options)
{
    QStringList codes;
    for (const LineFinding& finding : findingsOf(rig(checkLine(rig.connection, options)).value()))
        codes << codeOf(finding.kind);
    return rig.writes().isEmpty() ? codes.join(u' ') : "it wrote";
}

} // namespace

class LineCheckTest : public Suite
{
    Q_OBJECT

private slots:
    static void aHealthyLineRaisesNothing_data()
    {
        QTest::addColumn<int>("delay");
        QTest::newRow("jumo-digiline") << 25;
        QTest::newRow("jumo-202530") << 250;
        QTest::newRow("kobold-acm1") << 125;
        QTest::newRow("eh-liquiline") << 5;
    }

    static void aHealthyLineRaisesNothing()
    {
        QFETCH(const int, delay);
        PlantRig rig({QTest::currentDataTag()});
        rig.server().setLatency(std::chrono::milliseconds(delay));
        QCOMPARE(findingsFor(rig, {}), "");
        const LineEvidence evidence =
            rig(checkLine(rig.connection, {{.address = rig.server().serverAddress()}})).value();
        QVERIFY(findingsOf(evidence).isEmpty());
        QCOMPARE(evidence.errorRate(), 0);
        VERIFY_NEAR(toSeconds(evidence.medianResponse().value_or(0s)) * 1000, delay, 1);
        QVERIFY(evidence.longRegisters >= 6);
    }

    static void eachFaultRaisesItsFinding_data()
    {
        QTest::addColumn<QString>("codes");
        for (const auto& [faults, codes] :
             {std::pair("swapped", "silence"),
              {"swapped echo", "silence echo"},
              {"echo", "echo"},
              {"floating", "idle-noise"},
              {"noise", "idle-noise"},
              {"reflections", "length-errors"},
              {"polling", "other-master"},
              {"slow", "slow-device"},
              {"late", "slow-device"},
              {"pieces", "usb-latency"},
              {"echo reflections floating", "length-errors idle-noise echo"}})
            QTest::newRow(faults) << codes;
    }

    static void eachFaultRaisesItsFinding()
    {
        QFETCH(const QString, codes);
        PlantRig rig({"jumo-digiline@7"});
        QVERIFY(rig.plant.control("fault " + QString(QTest::currentDataTag())));
        QCOMPARE(findingsFor(rig, {{9600, CharFormat::N1, 7}}), codes);
        QCOMPARE(rig.connection.counters().requests == 0, codes == u"other-master");
    }

    static void aDeviceThatIsElsewhereIsPointedTo()
    {
        PlantRig rig({"kobold-apm1@7"}, {.baud = 38400, .format = CharFormat::O1});
        const QList<LineFinding> findings =
            findingsOf(rig(checkLine(rig.connection, {{9600, CharFormat::N1, 7}})).value());
        QCOMPARE(findings.size(), 1);
        VERIFY_CONTAINS(findings[0].evidence, "Address 7, 38400 8O1");
        QCOMPARE(findingsFor(rig, {{38400, CharFormat::E1, 7}}), "wrong-settings");
        QCOMPARE(findingsFor(rig, {{38400, CharFormat::O1, 8}}), "wrong-address");
        rig.server().setPowered(false);
        QCOMPARE(findingsFor(rig, {}), "silence");
    }

    static void twoDevicesOnOneAddress()
    {
        PlantRig rig({"jumo-digiline@7", "jumo-digiline@7"});
        QCOMPARE(findingsFor(rig, {{.address = 7}}), "shared-address");
        rig.server(1).setLatency(250ms);
        VERIFY_CONTAINS(
            findingsOf(rig(checkLine(rig.connection, {{.address = 7}})).value()).value(0).evidence,
            "got two replies");
    }

    static void lossesOfAnyLengthAreNotBlamedOnTermination()
    {
        PlantRig rig({"eh-liquiline@247"});
        rig.server().set("crc_errors", qint64{17});
        rig.script = [&rig](const Frame&) {
            return rig.requests.size() % 5 == 4 ? sim::Fault::BadChecksum : sim::Faults();
        };
        const LineEvidence evidence = rig(checkLine(rig.connection, {{.address = 247}})).value();
        QCOMPARE(codeOf(findingsOf(evidence).value(0).kind), "random-errors");
        VERIFY_CONTAINS(findingsOf(evidence).value(0).remedy, "This device is terminated");
        VERIFY_CONTAINS(summaryOf(evidence).join(u'\n'), "Checksum errors: 17");
    }

    static void terminationBelongsAtTheEnds()
    {
        const QList<CableNode> stations{{}, {{}, {}, true}, {{}, {}, false}, {{}, {}, false}};
        for (const TerminationAdvice& guess : adviseTermination(stations, false))
            QVERIFY(!guess.isRight && !guess.belongsHere && !guess.text.contains("Switch"));
        const QList<TerminationAdvice> advice = adviseTermination(stations, true);
        QVERIFY(advice[0].belongsHere && !advice[0].isRight);
        VERIFY_CONTAINS(advice[1].text, "Switch it off");
        QCOMPARE(advice[2].isRight, true);
        VERIFY_CONTAINS(advice[3].text, "Switch it on");
    }

    static void switchesAndPinsAreThoseOfTheManuals()
    {
        QCOMPARE(addressOn(parseSwitches("128+64,2, 1").value(), {247}), 195);
        QCOMPARE(addressOn(247, {247}), 247);
        QVERIFY(!addressOn(0, {247}) && !addressOn(248, {247}) && !parseSwitches("3"));
        VERIFY_CONTAINS(explainSwitches(255, {247}), "the one in the menu counts");
        const Wiring sensor = wiringFor("jumo-digiline").value();
        QCOMPARE(std::ranges::find(sensor.pins, Wiring::Signal::Plus, &Wiring::Pin::signal)->number,
                 "5");
        QCOMPARE(
            std::ranges::find(sensor.pins, Wiring::Signal::Minus, &Wiring::Pin::signal)->number,
            "4");
        const Wiring kobold = wiringFor("kobold-acm1").value();
        QVERIFY(kobold.terminationSwitches == 5 && kobold.onIsDown
                && kobold.pins[0].number.isEmpty());
        for (const ProfilePointer& profile : Catalogue::builtIn().profiles())
            QVERIFY(wiringFor(profile->id));
    }
};

LACKMUS_TEST(LineCheckTest)

} // namespace lackmus::test

#include "line_check_test.moc"
