#include "core/base/files.h"
#include "core/device/monitor.h"
#include "core/traffic/raw_registers.h"
#include "core/traffic/traffic_export.h"
#include "tests/support/plant_rig.h"
#include "tests/support/program.h"
#include "tests/support/scripted_link.h"
#include "tests/support/suite.h"

#include <QAbstractItemModelTester>
#include <QTemporaryDir>

namespace lackmus::test {
namespace {

/// Hears another master's literal frames, which are those of the Kobold manual.
struct Eavesdropper {
    Eavesdropper()
    {
        if (!connection.listenOnly({}))
            qFatal("Cannot listen");
        log.assume(Catalogue::builtIn().find("kobold-apm1").value());
        for (const char* bytes :
             {"01 03 01 E3 00 04 B4 03", "01 03 08 00 00 41 C8", "00 00 00 00 7B 16",
              "01 06 03 45 00 02 19 9A", "01 06 03 45 00 02 19 9A",
              "01 10 02 C2 00 02 04 00 00 41 C8 56 80", "01 10 02 C2 00 02 E1 8C",
              "01 03 40 00 00 04 51 C9", "01 83 02 C0 F1", "FF 00 17"}) {
            link->play({{0ms, hex(bytes)}});
            clock.advance(16ms);
        }
        clock.advance(1s);
    }

    VirtualClock clock{testEpoch()};
    ScriptedLink* link = new ScriptedLink(clock);
    Connection connection{clock, std::unique_ptr<Link>(link)};
    TrafficLog log{connection};
};

QStringList meaningsIn(const TrafficLog& log)
{
    QStringList meanings;
    for (int row = 0; row < log.rowCount(); ++row)
        meanings << (log.isError(row) ? "! " : "") + log.cell(row, TrafficLog::Meaning);
    return meanings;
}

} // namespace

class TrafficTest : public Suite
{
    Q_OBJECT

private slots:
    static void anotherMastersFramesAreDecodedAndNothingIsSent()
    {
        Eavesdropper rig;
        QCOMPARE(
            meaningsIn(rig.log),
            QStringList(
                {"Read 4 from 0x01E3: Manual temperature; Offset",
                 "Manual temperature = 25 °C; Offset = 0 °C", "Write 1 to 0x0345: On delay = 2 s",
                 "Wrote 1 to 0x0345: On delay = 2 s", "Write 2 to 0x02C2: Limit, range 1 = 25",
                 "Wrote 2 to 0x02C2: Limit, range 1", "Read 4 from 0x4000",
                 "! The device refused the request (exception 02). It has no such register.",
                 "! Bytes that form no frame"}));
        QCOMPARE(rig.log.line(0), "2026-03-14T09:30:00.000\t⇒ other master\t1\t01 03 01 E3 00 04 "
                                  "B4 03\tRead 4 from 0x01E3: Manual temperature; Offset");
        QVERIFY(!resultOf(rig.clock, rig.connection.attach({})));
        const auto lease = resultOf(rig.clock, rig.connection.borrow({}, Framing::Rtu));
        QVERIFY(!resultOf(rig.clock, modbus::Lease::read(lease.value(), 1, {})));
        QVERIFY(rig.link->sent.isEmpty());
    }

    static void wiresharkReadsThePcap()
    {
        NEEDS_LINUX("tshark");
        const Eavesdropper rig;
        const QTemporaryDir folder;
        QVERIFY(replaceFile(folder.filePath("t.pcap"), trafficPcap(rig.log)));
        Program tshark(
            QString("-n -o ip.check_checksum:TRUE -o tcp.check_checksum:TRUE -T fields -E "
                    "separator=; -e mbtcp.unit_id -e modbus.func_code -e modbus.reference_num "
                    "-e modbus.regnum16 -e modbus.regval_uint16 -e modbus.exception_code -e "
                    "_ws.expert -r")
                    .split(u' ')
                << folder.filePath("t.pcap"),
            "tshark");
        QCOMPARE(tshark.status(), 0);
        const QStringList rows = tshark.out().trimmed().split(u'\n');
        QCOMPARE(rows.size(), 9);
        QCOMPARE(rows[0], "1;3;483;;;;");
        QCOMPARE(rows[1], "1;3;;483,484,485,486;0,16840,0,0;;");
        QCOMPARE(rows[4], "1;16;706;706,707;0,16840;;");
        QCOMPARE(rows[7], "1;3;;;;2;");
    }

    static void ourOwnTrafficShowsErrorsAndHidesTheAccessCode()
    {
        PlantRig rig({"jumo-202530@1"});
        rig.server().set("access_code", QString("4711"));
        TrafficLog log(rig.connection);
        const QAbstractItemModelTester tester(&log);
        Device& device = rig.attach(1);
        log.clear();
        rig.plant.line().injectOnce(sim::Fault::BadChecksum);
        QVERIFY(rig(device.write(claimOn(device), "access_code", QString("9876"))));
        rig.plant.line().injectOnce(sim::Fault::LostReply);
        rig.read(device, {"spa"});
        rig.connection.remove(&device);
        const QString meanings = meaningsIn(log).join(u'\n');
        for (const char* part : {"! Bad checksum", "Write 2 to 0x0076: Access code CodE = ****",
                                 "! No reply", "Set point SPA = -1"})
            VERIFY_CONTAINS(meanings, part);
        for (const char* secret : {"07 04 01", "08 09 06 07"})
            QVERIFY(!trafficText(log).contains(secret) && !trafficPcap(log).contains(hex(secret)));
    }

    static void memoryIsBoundedAndAPauseLosesNothing()
    {
        Eavesdropper rig;
        rig.log.setPaused(true);
        rig.link->play({{0ms, hex("01 03 01 E3 00 04 B4 03")}});
        rig.clock.advance(1s);
        QCOMPARE(rig.log.rowCount(), 9);
        rig.log.setPaused(false);
        QCOMPARE(rig.log.rowCount(), 10);
        rig.link->play(
            ScriptedLink::Chunks(TrafficLog::mostRows + 50, {0ms, hex("01 83 02 C0 F1")}));
        rig.clock.advance(1s);
        QVERIFY(rig.log.rowCount() <= TrafficLog::mostRows
                && rig.log.rowCount() > TrafficLog::mostRows * 9 / 10);
    }

    static void rawRegistersAreShownEachWay()
    {
        PlantRig rig({"jumo-digiline@1"});
        const auto words =
            rig(readRaw(rig.connection, {},
                        {QModbusDataUnit::HoldingRegisters, parseRegister("0x22C0").value(), 2}));
        QCOMPARE(rawTable(0x22C0, words.value())[1].mid(0, 5),
                 QStringList({"0x22C0 (8896)", "8000", "32768", "-32768", "2147500684"}));
        QCOMPARE(rawTable(0x22C0, *words)[1][6], "70.25");
        QCOMPARE(floatAt({0x428C, 0x8000}, 0, ByteOrder::ABCD), 70.25);
        QCOMPARE(floatAt({0x0080, 0x8C42}, 0, ByteOrder::DCBA), 70.25);
        QCOMPARE(floatAt({0x8C42, 0x0080}, 0, ByteOrder::BADC), 70.25);
        QCOMPARE(textOf(rig(readRaw(rig.connection, {}, {QModbusDataUnit::HoldingRegisters, 0, 5}))
                            .value()),
                 "dl pH/ORP·");
        QCOMPARE(causeOf(rig(
                     readRaw(rig.connection, {}, {QModbusDataUnit::HoldingRegisters, 0x303, 1}))),
                 Cause::NoSuchRegister);
        QCOMPARE(causeOf(rig(readRaw(rig.connection, {.address = 0},
                                     {QModbusDataUnit::HoldingRegisters, 0, 1}))),
                 Cause::BadInput);
    }
};

LACKMUS_TEST(TrafficTest)

} // namespace lackmus::test

#include "traffic_test.moc"
