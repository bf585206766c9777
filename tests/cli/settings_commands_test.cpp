#include "core/base/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace lackmus::test {

class SettingsCommandsTest : public Suite
{
    Q_OBJECT

private slots:
    /// pymodbus holds literal registers of a Kobold APM-1.
    static void backupCompareAndRestoreAgainstAForeignStack()
    {
        NEEDS_LINUX("pymodbus");
        Program server({pymodbusServer, "tcp", "80=6666 40E6", "96=0000 41C8", "122=000E 000A",
                        "1472=0000 0000 0000 4160 0000 40E0"},
                       "/usr/bin/python3");
        QVERIFY(server.prints("ready"));
        const QTemporaryDir folder;
        const QString file = folder.filePath("Süd.json");
        const auto with = [&](const QString& arguments) {
            return QString(arguments).replace("FILE", file).split(u' ')
                   << "--json" << "--device" << "kobold-apm1" << "--tcp"
                   << "127.0.0.1:" + server.out().section(u' ', 1, 1);
        };
        Program read(with("read main"));
        QCOMPARE(read.status(), 0);
        VERIFY_CONTAINS(read.out(), "\"quality\":\"good\",\"register\":80,\"table\":\"holding\","
                                    "\"unit\":\"pH\",\"value\":7.2}");
        QCOMPARE(Program(with("backup FILE")).status(), 0);
        QCOMPARE(Program(with("set controller1_set1_setpoint_1=6,5 --yes --read-only")).status(),
                 2);
        QCOMPARE(Program(with("set controller1_set1_setpoint_1=14,5 --yes")).status(), 2);
        Program set(with("set controller1_set1_setpoint_1=6,5 --yes"));
        QCOMPARE(set.status(), 0);
        VERIFY_CONTAINS(set.err(), "EEPROM beschreiben");

        Program differs(with("compare FILE"));
        QCOMPARE(differs.status(), 3);
        QCOMPARE(differs.out(), "{\"differences\":[{\"first\":7,\"key\":\"controller1_set1_"
                                "setpoint_1\",\"restorable\":true,\"second\":6.5}]}\n");
        Program declined(with("restore FILE"));
        declined.type("n\n");
        QCOMPARE(declined.status(), 1);
        Program restore(with("restore FILE --yes"));
        QCOMPARE(restore.status(), 0);
        VERIFY_CONTAINS(restore.out(), "\"new\":7,\"old\":6.5,\"state\":\"written\"");
        QCOMPARE(Program({"compare", restore.json().value(0)["before"].toString(), file}).status(),
                 3);
        QCOMPARE(Program(with("compare FILE")).status(), 0);
    }

    /// The same for a JUMO 202540 that is set to J-Bus, on a stack that answers everywhere.
    static void aForeignJBusDeviceIsNotMistakenForModbus()
    {
        NEEDS_LINUX("pymodbus");
        Program server({pymodbusServer, "rtu", "1=0000 3FA0 0000 41C8", "105=0103 0002",
                        "265=0000 0400", "513=021F 0000", "770=4C66 2030 3100"},
                       "/usr/bin/python3");
        QVERIFY(server.prints("ready"));
        Program read({"read", "conductivity", "c211", "scaling_error", "--framing", "rtu", "--tcp",
                      "127.0.0.1:" + server.out().section(u' ', 1, 1), "--json"});
        QCOMPARE(read.status(), 0);
        const QJsonObject result = read.json().value(0);
        QCOMPARE(result["device"], "jumo-202540");
        QCOMPARE(result["values"][0]["value"], 1.25);
        QCOMPARE(result["values"][1]["value"], "3120");
        QCOMPARE(result["values"][1]["register"], 0x69);
        QCOMPARE(result["values"][2]["value"], 1);
    }

    static void setFollowsTheSensorAndReplaceBringsItsSuccessor()
    {
        const QTemporaryDir folder;
        LiveBench rig;
        Program set(rig.with("set tag=Becken bus_address=7 --yes --json"));
        QCOMPARE(set.status(), 0);
        VERIFY_CONTAINS(set.err(), sim::Pty::isAvailable() ? "It answers at: Address 7, 9600 8N1."
                                                           : "It answers at: Address 7.");
        QCOMPARE(set.json().value(0)["address"], 7);
        QCOMPARE(Program(rig.with("replace --yes --address 7")).status(), 2);

        Program replace(rig.with("replace --address 7 --timeout 150"));
        QVERIFY(replace.prints("press Enter"));
        rig.bench.swapSensor();
        replace.type("\ny\n");
        QCOMPARE(replace.status(), 0);
        QCOMPARE(rig.sensor.serverAddress(), 7);
        QCOMPARE(rig.sensor.get("tag"), Value(QString("Becken")));
    }
};

LACKMUS_TEST(SettingsCommandsTest)

} // namespace lackmus::test

#include "settings_commands_test.moc"
