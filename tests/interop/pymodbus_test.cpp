#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace lackmus::test {

class PymodbusTest : public Suite
{
    Q_OBJECT

private slots:
    static void eachFramingAndByteOrderReadsItsLiterals_data()
    {
        // Address 247 and the tag "Li"; a watchdog of 5 s and the netmask 255.255.255.0; AI 1 is
        // pH 7.02, and AI 2 not assigned; the diagnosis word says S.
        QTest::addColumn<QString>("framing");
        QTest::addColumn<QStringList>("registers");
        QTest::newRow("CDAB") << "tcp"
                              << QStringList{"i9000=00F7 4C69", "506=0000 40A0", "512=FF00 FFFF",
                                             "0=A3D7 40E0 0000 0035 0000 7FA0 0003", "i500=8100"};
        QTest::newRow("ABCD") << "ascii"
                              << QStringList{"i9000=00F7 4C69", "506=40A0 0000", "512=FFFF FF00",
                                             "0=40E0 A3D7 0000 0035 7FA0 0000 0003", "i500=8100"};
        QTest::newRow("DCBA") << "rtu"
                              << QStringList{"i9000=F700 694C", "506=0000 A040", "512=00FF FFFF",
                                             "0=D7A3 E040 0000 3500 0000 A07F 0300", "i500=0081"};
        QTest::newRow("BADC") << "tcp"
                              << QStringList{"i9000=F700 694C", "506=A040 0000", "512=FFFF 00FF",
                                             "0=E040 D7A3 0000 3500 A07F 0000 0300", "i500=0081"};
    }

    static void eachFramingAndByteOrderReadsItsLiterals()
    {
        QFETCH(const QString, framing);
        QFETCH(const QStringList, registers);
        Program server(QStringList{pymodbusServer, framing} + registers, "/usr/bin/python3");
        QVERIFY2(server.prints("ready"), qPrintable(server.err()));
        const QStringList connection{"--json",
                                     "--framing",
                                     framing,
                                     "--address",
                                     "247",
                                     "--tcp",
                                     "127.0.0.1:" + server.out().section(u' ', 1, 1)};

        Program read(QStringList{"read", "ai1", "ai2", "tag", "diagnosis"} + connection);
        QCOMPARE(read.status(), 0);
        const QJsonValue values = read.json().value(0).value("values");
        QCOMPARE(values[0], (QJsonObject{{"key", "ai1"},
                                         {"table", "holding"},
                                         {"register", 0},
                                         {"value", 7.02},
                                         {"unit", "pH"},
                                         {"quality", "good"}}));
        QCOMPARE(values[1]["quality"], "unassigned");
        QCOMPARE(values[2]["value"], "Li");
        QCOMPARE(values[3]["value"], 0x8100);

        Program set(QStringList{"set", "watchdog=12,5", "--yes"} + connection);
        QCOMPARE(set.status(), 0);
        QCOMPARE(set.json().value(0).value("values")[0]["value"], 12.5);
    }
};

LACKMUS_TEST(PymodbusTest)

} // namespace lackmus::test

#include "pymodbus_test.moc"
