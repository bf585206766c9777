#include "core/commissioning/replacement.h"
#include "core/device/monitor.h"
#include "tests/support/plant_rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

constexpr Place farAway{{38400, CharFormat::E1}, 7};

Place placeOf(const sim::Server& server)
{
    return {server.lineSettings(), server.serverAddress()};
}

Relocation moveTo(PlantRig& rig, Device& device, const Place& target)
{
    return rig(
        relocate(rig.connection, device, claimOn(device), consentTo(rig.clock, device), target));
}

} // namespace

class RelocationTest : public Suite
{
    Q_OBJECT

private slots:
    static void aWatchedDeviceIsFollowedAndItsNeighbourKept()
    {
        PlantRig rig({"jumo-digiline@1", "jumo-202530@2"});
        Device& device = rig.attach(1);
        Device& neighbour = rig.attach(2);
        const Monitor one(device);
        const Monitor other(neighbour);
        const Relocation outcome = moveTo(rig, device, farAway);
        QCOMPARE(whereabouts(rig.connection, outcome), "It answers at: Address 7, 38400 8E1.");
        QCOMPARE(placeOf(rig.server()), farAway);
        QCOMPARE(rig.server().storedWrites(), 3);
        rig.clock.advance(30s);
        QCOMPARE(device.reading("ph").quality, Quality::Good);
        QCOMPARE(neighbour.reading("ph").quality, Quality::Good);
    }

    static void aTakenAddressIsRefused_data()
    {
        QTest::addColumn<int>("baud");
        QTest::newRow("on the way") << 9600;
        QTest::newRow("at the end") << 38400;
    }

    static void aTakenAddressIsRefused()
    {
        QFETCH(const int, baud);
        PlantRig rig({"jumo-digiline@1", "kobold-apm1@7"});
        rig.server(1).configure(7, {baud});
        const Relocation outcome = moveTo(rig, rig.attach(1), {{38400}, 7});
        VERIFY_CONTAINS(outcome.error.value_or(Error()).text(),
                        QString("answers there: Address 7, %1").arg(baud));
        QVERIFY(rig.writes().isEmpty());
    }

    static void whatADeviceCannotTakeIsRefused()
    {
        PlantRig rig({"jumo-digiline@1", "kobold-apm1@2"});
        const Device& sensor = rig.attach(1);
        VERIFY_CONTAINS(errorOf(checkRelocation(rig.connection, sensor, {{}, 248})),
                        "between 1 and 247");
        VERIFY_CONTAINS(errorOf(checkRelocation(rig.connection, sensor, {{4800}, 1})), "0 (9600)");
        VERIFY_CONTAINS(errorOf(checkRelocation(rig.connection, rig.attach(2), {{}, 3})),
                        "its own menu");
    }

    static void aLostFrameCostsNoSecondWrite_data()
    {
        QTest::addColumn<int>("fault");
        QTest::newRow("reply") << int(sim::Fault::LostReply);
        QTest::newRow("request") << int(sim::Fault::LostRequest);
    }

    static void aLostFrameCostsNoSecondWrite()
    {
        QFETCH(const int, fault);
        PlantRig rig({"jumo-digiline@1"});
        rig.script = [&](const Frame& request) {
            return sim::Faults(PlantRig::isWrite(request) && rig.writes().size() == 1 ? fault : 0);
        };
        const Relocation outcome = moveTo(rig, rig.attach(1), {{}, 7});
        QVERIFY(!outcome.error);
        QCOMPARE(rig.server().serverAddress(), 7);
        QCOMPARE(rig.server().storedWrites(), 1);
    }

    static void aDeviceThatMovesOnRestartIsToldSo()
    {
        PlantRig rig({"jumo-digiline@1"});
        rig.server<sim::DigiLine>().setMovesOnRestart(true);
        const Relocation outcome = moveTo(rig, rig.attach(1), farAway);
        QCOMPARE(whereabouts(rig.connection, outcome),
                 "It answers at: Address 1, 9600 8N1. It has stored the new settings, and will use "
                 "them after a restart: Address 7, 38400 8E1.");
        QVERIFY(rig.plant.control("power-off") && rig.plant.control("power-on"));
        QCOMPARE(placeOf(rig.server()), farAway);
    }

    static void aDeviceThatFallsSilentIsAtOneOfTwoPlaces()
    {
        PlantRig rig({"jumo-digiline@1"});
        rig.script = [&rig](const Frame&) {
            return rig.writes().size() < 2 ? sim::Faults() : sim::Fault::LostReply;
        };
        const Relocation outcome = moveTo(rig, rig.attach(1), farAway);
        VERIFY_CONTAINS(whereabouts(rig.connection, outcome),
                        "Address 7, 9600 8E1; or Address 7, 9600 8N1");
        QVERIFY(outcome.answersAt.contains(placeOf(rig.server())));
        QCOMPARE(rig.writes().size(), 2);
    }

    static void aLiquilineTakesABaudRateUnlessItIsProtected()
    {
        PlantRig rig({"eh-liquiline@247"});
        Device& device = rig.attach(247);
        const Place faster{{57600, CharFormat::E1}, 247};
        QVERIFY(rig.plant.control("protect on"));
        VERIFY_CONTAINS(moveTo(rig, device, faster).error.value_or(Error()).text(), "DIP switch 9");
        QCOMPARE(device.place(), placeOf(rig.server()));
        QVERIFY(rig.plant.control("protect off"));
        QVERIFY(!moveTo(rig, device, faster).error);
        QCOMPARE(device.place(), faster);
        QCOMPARE(placeOf(rig.server()), faster);
    }

    static void aNewSensorTakesOverAllButTheCalibration()
    {
        PlantRig rig({"jumo-digiline@7"}, {.baud = 38400, .format = CharFormat::E1});
        rig.server().set("filter_time", 12.5);
        Device& device = *rig(rig.connection.attach({38400, CharFormat::E1, 7})).value();
        const Backup old = rig(takeBackup(device)).value();
        VERIFY_CONTAINS(errorOf(rig(planReplacement(rig.connection, old, {}))),
                        "old sensor is still connected");

        QVERIFY(rig.plant.control("swap"));
        VERIFY_CONTAINS(errorOf(rig(planReplacement(rig.connection, old, {"4711"}))),
                        "serial number SIM-202706001");
        const Replacement plan = rig(planReplacement(rig.connection, old, {})).value();
        QVERIFY(rig.writes().isEmpty());
        QVERIFY(!rig(applyReplacement(rig.connection, claimOn(*plan.successor), plan)).error());
        QCOMPARE(placeOf(rig.server()), farAway);
        QCOMPARE(rig.server().number("filter_time"), 12.5);
        QCOMPARE(rig.server().number("ph_slope"), 100.0);
        QVERIFY(rig(device.identify()));
        QCOMPARE(describeDevice(device).describe(), "Demo pH 7, SIM-202706001 (simulated)");
    }

    static void aSensorThatIsAtWorkIsNoSpare()
    {
        PlantRig rig({"jumo-digiline@7", "jumo-digiline@1"});
        const Backup old = rig(takeBackup(rig.attach(7))).value();
        rig.attach(1);
        rig.server().setPowered(false);
        VERIFY_CONTAINS(errorOf(rig(planReplacement(rig.connection, old, {}))),
                        "No new sensor answers");
    }
};

LACKMUS_TEST(RelocationTest)

} // namespace lackmus::test

#include "relocation_test.moc"
