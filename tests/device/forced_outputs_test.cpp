#include "core/diagnostics/status_log.h"
#include "tests/support/profibus_rig.h"
#include "tests/support/suite.h"
#include "tests/support/typed.h"

namespace lackmus::test {

class ForcedOutputsTest : public Suite
{
    Q_OBJECT

private slots:
    static void aForcedKoboldIsInAFunctionCheck()
    {
        PlantRig rig({"kobold-apm1@1"});
        Device& device = rig.attach(1);
        for (const auto& [key, forced, free] : {std::tuple("relay3_manual", 0, 2),
                                                {"relay8_manual", 1, 2},
                                                {"analog_output2_simulation", 1, 0}}) {
            QCOMPARE(rig(readStatus(device)).value().health, Health::Ok);
            QCOMPARE(forcedOutputsWarning(device), "");
            rig.server().set(key, qint64{forced});
            const Status status = rig(readStatus(device)).value();
            QCOMPARE(status.health, Health::FunctionCheck);
            QCOMPARE(status.messages().value(0).key, key);
            VERIFY_CONTAINS(forcedOutputsWarning(device), "stays forced");
            rig.server().set(key, qint64{free});
        }
    }

    static void soIsALiquilineOnProfibusThatSimulates()
    {
        ProfibusRig rig;
        for (const auto& [key, forced, free] : {std::tuple("ai2_block_simulation_enabled", 1, 0),
                                                {"do8_block_simulation_enabled", 1, 0},
                                                {"ao1_block_target_mode", 16, 8}}) {
            QCOMPARE(rig(readStatus(rig.device())).value().health, Health::Ok);
            rig.records().set(key, qint64{forced});
            QCOMPARE(rig(readStatus(rig.device())).value().health, Health::FunctionCheck);
            VERIFY_CONTAINS(forcedOutputsWarning(rig.device()), "Function block");
            rig.records().set(key, qint64{free});
        }
    }

    static void aWatchedDeviceIsNeverCalledOkMeanwhile()
    {
        PlantRig rig({"kobold-apm1@1"});
        rig.server().set("relay1_manual", qint64{1});
        Device& device = rig.attach(1);
        Monitor monitor(device);
        const StatusLog log(device, monitor);
        QVERIFY(rig.clock.advanceUntil([&device] { return healthOf(device).has_value(); }, 5s));
        QCOMPARE(healthOf(device), Health::FunctionCheck);
    }

    static void theSameHoldsOnProfibus()
    {
        ProfibusRig rig;
        rig.records().set("do8_block_simulation_enabled", qint64{1});
        Device& device = rig.device();
        Monitor monitor(device);
        const StatusLog log(device, monitor);

        QVERIFY(rig.clock.advanceUntil([&device] { return healthOf(device).has_value(); }, 1min));
        QCOMPARE(healthOf(device), Health::FunctionCheck);
    }

    static void aSimulationGetsItsValueFirstAndEndsWithoutACaution()
    {
        PlantRig rig({"kobold-apm1@1"});
        Device& device = rig.attach(1);
        const ChangeSet on =
            planTyped(rig, device, "analog_output1_simulation=1 analog_output1_simulated_value=20")
                .value();
        VERIFY_CONTAINS(cautionsFor(on).join(u' '), "forces an output");
        QCOMPARE(fatesOf(rig(applyChanges(device, claimOn(device), on))),
                 "analog_output1_simulated_value:written analog_output1_simulation:written");
        QCOMPARE(cautionsFor(planTyped(rig, device, "analog_output1_simulation=0").value()),
                 QStringList());
    }

    static void aLiquilineOutputIsWrittenWithItsStatus()
    {
        PlantRig rig({"eh-liquiline@1"});
        Device& device = rig.attach(1);
        const ChangeSet set = planTyped(rig, device, "do2=1").value();
        VERIFY_CONTAINS(cautionsFor(set).join(u' '), "cleaning or a hold");
        QCOMPARE(cautionsFor(planTyped(rig, device, "do2_status=0").value()), cautionsFor(set));
        QCOMPARE(fatesOf(rig(applyChanges(device, claimOn(device), set))),
                 "do2:written do2_status:written");
        QVERIFY(!rig(applyChanges(device, claimOn(device),
                                  planTyped(rig, device, "ao2_status=1 ao2=2").value()))
                     .error);
        QCOMPARE(rig.writes().size(), 2);
        // Registers 252 and 253: on, and good. Then 270 to 272: the float 2, and uncertain.
        QCOMPARE(rig.writes()[0].pdu, hex("10 00FC 0002 04 0001 0000"));
        QCOMPARE(rig.writes()[1].pdu, hex("10 010E 0003 06 0000 4000 0001"));
    }

    static void connectingOverProfibusLogsOnlyWhatIsThere()
    {
        for (const int channel : {0, 1}) {
            ProfibusRig rig;
            rig.records().model().raise(channel, 22, Health::Maintenance);
            Monitor monitor(rig.device());
            const StatusLog log(rig.device(), monitor);
            const auto changes = [&] {
                rig.wait(1min);
                QStringList all;
                for (const StatusLog::Event& event : log.events())
                    all.prepend(event.message.shortName() + u' '
                                + StatusLog::describe(event.change));
                return all.join(", ");
            };
            QCOMPARE(changes(), "M022 came");
            rig.records().model().clear(channel, 22);
            QCOMPARE(changes(), "M022 came, M022 went");
            rig.records().model().raise(channel, 61, Health::Failure);
            QCOMPARE(changes(), "M022 came, M022 went, F061 came");
        }
    }
};

LACKMUS_TEST(ForcedOutputsTest)

} // namespace lackmus::test

#include "forced_outputs_test.moc"
