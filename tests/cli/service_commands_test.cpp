#include "tests/interop/libmodbus_server.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace lackmus::test {

class ServiceCommandsTest : public Suite
{
    Q_OBJECT

    /// With a 4 … 20 mA output that shows the main value, and a relay that is not in manual mode.
#ifdef Q_OS_LINUX
    static void becomeKobold(LibmodbusServer& server)
    {
        server.put(0x0050, "0000 40E0");
        server.put(0x007A, "000E 000A");
        server.put(0x0340, "0002");
        server.put(0x0440, "0000 0000 3F80 0001 0001");
    }
#endif

private slots:
    static void cleanup() { forgetRecords(); }

#ifdef Q_OS_LINUX
    static void aLoopTestWritesTheManualsRegisters()
    {
        LibmodbusServer server;
        becomeKobold(server);
        QList<float> levels;
        server.afterWrite = [&] { levels << server.floatAt(0x0441); };
        Program run(
            server.with("service loop-test --output analog_output1 --yes --device kobold-apm1"));
        run.type("4,05\nabout twelve\n12 mA\n20.2\n");
        QVERIFY2(run.status() == 3, qPrintable(run.err()));
        QCOMPARE(levels, (QList<float>{4, 4, 12, 20, 20, 1}));
        QCOMPARE(server.writes.value(1).mid(3), "04 40 00 01");
        QCOMPARE(run.json().value(0)["steps"][2]["verdict"], "failed");

        Program records(server.with("logbook --device kobold-apm1"));
        QCOMPARE(records.status(), 0);
        QCOMPARE(records.json().value(0)["events"][0]["steps"][0]["arrived"], 4.05);
    }

    static void aSignalOrTheNextRunReleasesARelay()
    {
        for (const Stop signal : {Stop::Interrupt, Stop::Kill}) {
            LibmodbusServer server;
            becomeKobold(server);
            Program run(
                server.with("service loop-test --output relay1 --yes --device kobold-apm1"));
            QVERIFY2(run.prints("What arrives"), qPrintable(run.err()));
            run.stop(signal);
            QCOMPARE(run.status(), signal == Stop::Interrupt ? 1 : -1);
            Program looking(server.with("read --read-only --device kobold-apm1"));
            QCOMPARE(looking.status(), 0);
            QCOMPARE(looking.err().contains("not released"), signal == Stop::Kill);
            QCOMPARE(server.writes.size(), signal == Stop::Interrupt ? 2 : 1);
            Program next(server.with("read relay1_manual --device kobold-apm1"));
            QCOMPARE(next.status(), 0);
            QCOMPARE(next.json().value(0)["values"][0]["value"], 2);
        }
    }
#endif

    static void aHoldAsksAndStaysUntilItIsReleased()
    {
        const QStringList hold =
            QString("service hold --demo --device eh-liquiline --for 1 --json").split(u' ');
        Program vague(hold);
        QCOMPARE(vague.status(), 2);
        VERIFY_CONTAINS(vague.err(), "do1, do2");
        Program declined(hold + QStringList{"--output", "do1"});
        declined.endInput();
        QCOMPARE(declined.status(), 1);
        Program held(hold + QStringList{"--output", "do1", "--yes"});
        QVERIFY2(held.status() == 0, qPrintable(held.err()));
        VERIFY_CONTAINS(held.err(), "its time was up");
        Program writes({"writes", "--simulated", "--json"});
        QCOMPARE(writes.status(), 0);
        QCOMPARE(writes.json().value(0)["writes"][0]["work"], "forcing");
    }

    static void codesAndInputsTakeTheUsersWords()
    {
        QCOMPARE(Program({"codes", "set", "F321", "Made up", "Look at it"}).status(), 0);
        Program list({"codes", "--json"});
        QCOMPARE(list.status(), 0);
        QCOMPARE(list.json().value(0)["codes"][0]["code"], 100);
        QCOMPARE(list.json().value(0)["codes"][1]["text"], "Made up");
        Program inputs({"inputs", "name", "ai1", "Outlet", "--demo", "--json"});
        QVERIFY2(inputs.status() == 0, qPrintable(inputs.err()));
        QCOMPARE(inputs.json().value(0)["inputs"][0]["title"], "Outlet (AI 1)");
        QCOMPARE(inputs.json().value(0)["inputs"][0]["last_calibration"]["count"], 12);
    }
};

LACKMUS_TEST(ServiceCommandsTest)

} // namespace lackmus::test

#include "service_commands_test.moc"
