#include "tests/interop/libmodbus_server.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

namespace lackmus::test {

/// The controllers hold a zero point of pH 7 and slopes of 100 %, and their electrode has pH 7.2
/// and 95 %. Worked out on paper for 25 °C, it gives 11.24 mV or "pH 6.81" in the buffer 7.00, and
/// 179.85 mV or "pH 3.96" in the buffer 4.00.
class ForeignControllersTest : public Suite
{
    Q_OBJECT

    static constexpr auto twoPoint = "calibrate --method two-point --secured --stable-for 0,5";

    static void becomeJumo(LibmodbusServer& server)
    {
        server.put(0x0000, "EB85 40D9 0000 41C8");           // pH 6.81, 25 °C
        server.put(0x0088, "0000 41A8 0000 42C8 0000 40E0"); // range 21, SLoP, nuLL
        server.put(0x0200, "0100 0004");                     // pH, on hold
        server.put(0x0301, "3230 3235 3330");                // "202530"
    }

    /// Goes on to the second buffer, where the registers from `address` on are `words`, and
    /// accepts.
    static bool passesBothBuffers(Program& run, LibmodbusServer& server, int address,
                                  const QString& words)
    {
        run.type("\n");
        if (!run.prints("\"captured\""))
            return false;
        server.put(address, words);
        run.type("\ny\n");
        return true;
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void aKoboldGetsBothSlopesAndItsZeroInOneRequest()
    {
        LibmodbusServer server;
        server.put(0x0050, "EB85 40D9 D70A 4133");           // pH 6.81, 11.24 mV
        server.put(0x0060, "0000 41C8");                     // 25 °C
        server.put(0x007A, "000E 000A");                     // pH, mV
        server.put(0x0105, "0001");                          // compensated by its own probe
        server.put(0x0160, "0000 42C8 0000 42C8 0000 40E0"); // the slopes, the zero point
        server.put(0x01E0, "0002");                          // Pt1000
        server.afterWrite = [&server] { server.put(0x0050, "0000 4080"); };

        Program run(server.with(QString(twoPoint) + " --device kobold-apm1"));
        QVERIFY2(passesBothBuffers(run, server, 0x0050, "70A4 407D D99A 4333"),
                 qPrintable(run.out() + run.err()));
        QVERIFY2(run.status() == 0, qPrintable(run.out() + run.err()));
        QCOMPARE(server.writes, QStringList{"10 01 60 00 06"});
        VERIFY_NEAR(server.floatAt(0x0160), 95, 0.05);
        VERIFY_NEAR(server.floatAt(0x0162), 95, 0.05);
        VERIFY_NEAR(server.floatAt(0x0164), 7.2, 0.005);
    }

    static void aJumoIsAdjustedByItsOwnReadings()
    {
        LibmodbusServer server;
        becomeJumo(server);
        server.afterWrite = [&server] { server.put(0x0000, "0000 4080"); };

        Program run(server.with(QString(twoPoint) + " --device jumo-202530"));
        QVERIFY2(passesBothBuffers(run, server, 0x0000, "70A4 407D"),
                 qPrintable(run.out() + run.err()));
        QVERIFY2(run.status() == 0, qPrintable(run.out() + run.err()));
        QCOMPARE(server.writes, QStringList{"10 00 8a 00 04"});
        VERIFY_NEAR(server.floatAt(0x008A), 95, 0.05);
        VERIFY_NEAR(server.floatAt(0x008C), 7.2, 0.005);
    }

    static void aJumoWithAnotherFormulaGetsItsOldValuesBack()
    {
        LibmodbusServer server;
        becomeJumo(server);
        server.afterWrite = [&server] {
            server.put(0x0000, server.writes.size() == 1 ? "0000 4090" : "70A4 407D"); // pH 4.5
        };

        Program run(server.with(QString(twoPoint) + " --device jumo-202530"));
        QVERIFY2(passesBothBuffers(run, server, 0x0000, "70A4 407D"),
                 qPrintable(run.out() + run.err()));
        run.endInput();
        QVERIFY2(run.status() == 1, qPrintable(run.out() + run.err()));
        QCOMPARE(server.writes.size(), 1);

        QCOMPARE(Program(server.with("coefficients old --yes --device jumo-202530")).status(), 0);
        QCOMPARE(server.floatAt(0x008A), 100.0F);
        QCOMPARE(server.floatAt(0x008C), 7.0F);
    }
};

LACKMUS_TEST(ForeignControllersTest)

} // namespace lackmus::test

#include "foreign_controllers_test.moc"
