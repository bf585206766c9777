#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace lackmus::test {

class LineCommandsTest : public Suite
{
    Q_OBJECT

private slots:
    static void scanAndCheckOverAPseudoTerminal()
    {
        NEEDS_LINUX("a pseudo-terminal");
        LiveBench rig({.address = 7});
        rig.sensor.configure(7, {19200});
        Program scan(rig.with("scan --addresses 5-9 --first --json"));
        QCOMPARE(scan.status(), 0);
        const QJsonValue hit = scan.json().value(0)["found"][0];
        QCOMPARE(hit["address"], 7);
        QCOMPARE(hit["baud"], 19200);
        QCOMPARE(hit["serial_number"], "SIM-202705007");

        rig.bench.line().setFaults(sim::Fault::Polling);
        Program refused(rig.with("scan --json"));
        QCOMPARE(refused.status(), 1);
        QCOMPARE(refused.out(), "{\"found\":[],\"other_master\":true}\n");
        Program check(rig.with("check --baud 19200 --json"));
        QCOMPARE(check.status(), 1);
        QCOMPARE(check.json().value(0)["findings"][0]["code"], "other-master");

        const QTemporaryDir folder;
        Program listen(rig.with("listen --baud 19200 --device jumo-digiline --count 4 --trace "
                                + folder.filePath("t.txt")));
        QCOMPARE(listen.status(), 0);
        VERIFY_CONTAINS(listen.out(), "Read 2 from 0x2600: pH value");
        VERIFY_CONTAINS(contentOf(folder.filePath("t.txt")), "07 03 26 00 00 02");
    }

    static void aForeignServerIsFoundThoughNoProfileFits()
    {
        NEEDS_LINUX("pymodbus");
        Program server({pymodbusServer, "rtu", "i4=4148 0000"}, "/usr/bin/python3");
        QVERIFY(server.prints("ready"));
        const QStringList place{"--json", "--framing", "rtu", "--tcp",
                                "127.0.0.1:" + server.out().section(u' ', 1, 1)};
        Program scan(QStringList{"scan", "--addresses", "3"} + place);
        QCOMPARE(scan.status(), 0);
        VERIFY_CONTAINS(scan.out(), "\"device\":null");
        Program raw(QStringList{"registers", "4", "2", "--input"} + place);
        QCOMPARE(raw.status(), 0);
        QCOMPARE(raw.json().value(0)["registers"][0]["float"]["ABCD"], 12.5);
    }

    static void wiringNeedsNoDevice()
    {
        Program switches({"wiring", "--device", "eh-liquiline", "--address", "12", "--json"});
        QCOMPARE(switches.status(), 0);
        QCOMPARE(switches.json().value(0).value("switches_on").toArray(), QJsonArray({4, 8}));
        QCOMPARE(Program({"wiring", "--device", "eh-liquiline", "--address", "248"}).status(), 2);
    }
};

LACKMUS_TEST(LineCommandsTest)

} // namespace lackmus::test

#include "line_commands_test.moc"
