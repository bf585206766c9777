#include "core/simulator/dp_line.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace lackmus::test {

class ProfibusCommandsTest : public Suite
{
    Q_OBJECT

    struct Port {
        Port() { static_cast<void>(pty.open({}, profibus::usualSettings)); }

        [[nodiscard]] QStringList with(const QString& arguments) const
        {
            // A busy machine is slower than any adapter.
            return arguments.split(u' ')
                   << "--framing" << "profibus" << "--timeout" << "1500" << "--port" << pty.path();
        }

        SystemClock clock;
        sim::DpLine line{clock};
        sim::DpStation& station = line.add({sim::Liquiline::Variant::Transmitter, 126});
        sim::Pty pty{clock, line};
    };

private slots:
    static void readsOverAPortAndReleases()
    {
        NEEDS_LINUX("a pseudo-terminal");
        const Port port;
        port.station.records()->forceStatus(1, 0xA6);
        Program read(port.with("read ai1 sensor1_ph_slope --json"));
        QCOMPARE(read.status(), 0);
        VERIFY_CONTAINS(read.err(), "real device");
        const QJsonArray values = read.json().value(0)["values"].toArray();
        QCOMPARE(values[0]["unit"], "pH");
        QCOMPARE(values[0]["status"]["limit"], "high");
        QCOMPARE(values[0]["status"]["ne107"], "M");
        QCOMPARE(values[1]["slot"], 9);
        QCOMPARE(values[1]["index"], 102);
        QCOMPARE(port.station.master(), profibus::Diagnosis::noMaster);

        port.station.records()->model().raise(1, 100, Health::Failure);
        Program status(port.with("status --json"));
        QCOMPARE(status.status(), 0);
        const QJsonObject answer = status.json().value(0);
        QCOMPARE(answer["messages"][0]["code"], 100);
        QCOMPARE(answer["telegram"]["bits"][3]["name"], "Ext_Diag");
        QCOMPARE(answer["telegram"]["bits"][3]["set"], true);
    }

    static void asksBeforeSettingTheAddress()
    {
        NEEDS_LINUX("a pseudo-terminal");
        const Port port;
        Program declined(port.with("set bus_address=12"));
        declined.type("n\n");
        QVERIFY(declined.status() > 0);
        QCOMPARE(port.station.address(), 126);
        Program agreed(port.with("set bus_address=12"));
        agreed.type("y\n");
        QCOMPARE(agreed.status(), 0);
        QCOMPARE(port.station.address(), 12);
    }

    static void servesASlaveAndFindsIt()
    {
        NEEDS_LINUX("a pseudo-terminal");
        Program simulator(
            {"simulate", "eh-liquiline@7", "--framing", "profibus", "--variant", "ca80"});
        QVERIFY(simulator.prints("/dev/pts/"));
        Program scan({"scan", "--json", "--framing", "profibus", "--addresses", "7", "--timeout",
                      "1500", "--port", simulator.out().trimmed()});
        QCOMPARE(scan.status(), 0);
        const QJsonObject answer = scan.json().value(0);
        QCOMPARE(answer["found"][0]["ident_number"], 0x155E);
        QCOMPARE(answer["found"][0]["device"], "eh-liquiline-profibus");
    }

    static void simulatedStationsGetAddressesOfTheirOwn()
    {
        NEEDS_LINUX("a pseudo-terminal");
        Program simulator({"simulate", "eh-liquiline-profibus", "eh-liquiline-profibus"});
        QVERIFY(simulator.prints("/dev/pts/"));
        QVERIFY(simulator.prints("address 126") && simulator.prints("address 125"));
    }

    static void aModbusBackupReplacesNothingOnProfibus()
    {
        NEEDS_LINUX("a pseudo-terminal");
        const Port port;
        Program replace(port.with("replace") << SOURCE_DIR "/tests/fixtures/backups/format-1.json");
        QCOMPARE(replace.status(), 2);
        VERIFY_CONTAINS(replace.err(), "Modbus only");
        QCOMPARE(port.line.bytesSent(), 0);
    }

    static void decodesAndRefusesWhatIsModbusOnly()
    {
        Program decode({"decode", "--json"});
        decode.type("16#40E6_6666\n16#A4\n");
        decode.endInput();
        QCOMPARE(decode.status(), 0);
        const QJsonObject answer = decode.json().value(0);
        QCOMPARE(answer["inputs"][0]["value"], 7.2);
        QCOMPARE(Program({"decode", "4G"}).status(), 2);
        for (const char* command : {"registers 0", "check", "replace"}) {
            Program refused(QString(command).split(u' ') << "--demo" << "--framing" << "profibus");
            QCOMPARE(refused.status(), 2);
            VERIFY_CONTAINS(refused.err(), "Modbus only");
        }
        Program wiring(
            {"wiring", "--device", "eh-liquiline-profibus", "--switches", "1,2,4,8,16,32,64"});
        QCOMPARE(wiring.status(), 0);
        VERIFY_CONTAINS(wiring.out(), "127 is not a valid address");
        VERIFY_CONTAINS(wiring.out(), "EH0155E.GSD");
    }
};

LACKMUS_TEST(ProfibusCommandsTest)

} // namespace lackmus::test

#include "profibus_commands_test.moc"
