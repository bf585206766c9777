#include "tests/interop/libmodbus_server.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace lackmus::test {
namespace {

struct ForeignDigiLine : LibmodbusServer {
    ForeignDigiLine()
    {
        put(0x0000, "646C 2070 482F 4F52 5000"); // "dl pH/ORP"
        put(0x0100, "3031 3233 3400");           // "01234"
        put(0x010A, "0001 0003");                // pH+T
        put(0x0200, "3D53 C3BC 6400");           // "=Süd"
    }
};

} // namespace

class ForeignServerTest : public Suite
{
    Q_OBJECT

private slots:
    static void eachFloatFormatIsReadFromLiteralRegisters_data()
    {
        // pH 7.02 and -12.5 mV; 25.5 °C and 77.9 °F.
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("electrode");
        QTest::addColumn<QString>("temperatures");
        QTest::newRow("standard") << "0000" << "A3D7 40E0 0000 C148" << "0000 41CC CCCD 429B";
        QTest::newRow("little") << "0001" << "D7A3 E040 0000 48C1" << "0000 CC41 CDCC 9B42";
        QTest::newRow("big") << "0002" << "40E0 A3D7 C148 0000" << "41CC 0000 429B CCCD";
    }

    static void eachFloatFormatIsReadFromLiteralRegisters()
    {
        QFETCH(const QString, format);
        QFETCH(const QString, electrode);
        QFETCH(const QString, temperatures);
        ForeignDigiLine server;
        server.put(0x0307, format);
        server.put(0x2600, electrode);
        server.put(0x2620, temperatures);
        Program read(server.with("read"));
        QCOMPARE(read.status(), 0);
        const QJsonObject result = read.json().value(0);
        QCOMPARE(result["device"], "jumo-digiline");
        QCOMPARE(result["simulated"], false);
        QCOMPARE(result["values"][0], (QJsonObject{{"key", "ph"},
                                                   {"table", "holding"},
                                                   {"register", 0x2600},
                                                   {"value", 7.02},
                                                   {"unit", "pH"},
                                                   {"quality", "good"}}));
        QCOMPARE(result["values"][1]["value"], -12.5);
        QCOMPARE(result["values"][2]["value"], 25.5);
    }

    static void aMarkerIsNullAndDisagreeingTemperaturesCastDoubt()
    {
        ForeignDigiLine server;
        server.put(0x2600, "BDC2 7D70 0000 C148");
        server.put(0x2620, "0000 41CC 0000 4348");
        Program read(server.with("read"));
        QCOMPARE(read.status(), 0);
        const QJsonValue values = read.json().value(0).value("values");
        QVERIFY(values[0]["value"].isNull());
        QCOMPARE(values[0]["reason"], "Above the measuring range");
        QCOMPARE(values[1]["quality"], "uncertain");
    }

    static void aMissingRegisterCostsOnlyItself()
    {
        ForeignDigiLine server;
        server.put(0x26C0, "07EA 0003 000E 0009 001E 0005");
        server.endAt(0x26C6);
        Program read(server.with("read clock clock_zone"));
        QCOMPARE(read.status(), 1);
        const QJsonValue values = read.json().value(0).value("values");
        QCOMPARE(values[0]["value"], "2026-03-14T09:30:05");
        QCOMPARE(values[1]["quality"], "bad");
    }

    static void theLogbookIsReadFromLiteralRegisters()
    {
        ForeignDigiLine server;
        // Slot 1: a two-point calibration with a date. Slot 2: a zero point without one.
        server.put(0x0600, "0001 0001 0002 0001 0002 07E9 000C 0018 0012 0005 003B 0000 0003 "
                           "A3D7 40E0 0000 42C1 0000 40E0 0000 4080 0000 41CC 0000 41C8 "
                           "7048 0000 0000 0000 2500 0000 0000 0000 7048 0000 0000 0000 "
                           "7048 0000 0000 0000 C2B0 4300 0000 0000 C2B0 4300 0000 0000");
        server.put(0x0631, "0000 0001 0001 0001 0009 0000 0000 0000 0000 0000 0000 0000 0003 "
                           "0000 40D8 0000 40E0 0000 41C8 0000 0000 0000 0000 0000 0000 "
                           "7048 0000 0000 0000 7048 0000 0000 0000 C2B0 4300");
        server.put(0x2671, "0002");
        Program logbook(server.with("logbook"));
        QCOMPARE(logbook.status(), 0);
        const QJsonArray entries = logbook.json().value(0).value("entries").toArray();
        QCOMPARE(entries.size(), 2);
        const auto fields = [&entries](int index) {
            QJsonArray values;
            for (const char* key : {"tag", "time", "type", "rating", "zero", "slope", "reference_2",
                                    "temperature_1", "operating_counter"})
                values << entries[index][key];
            return values;
        };
        const QJsonValue null;
        QCOMPARE(fields(0),
                 (QJsonArray{"=Süd", null, "ph-zero", "ok", 6.75, null, null, 25, 65545}));
        QCOMPARE(fields(1), (QJsonArray{"=Süd", "2025-12-24T18:05:59", "ph-two-point", "warning",
                                        7.02, 96.5, 4, 25.5, 65538}));
    }
};

LACKMUS_TEST(ForeignServerTest)

} // namespace lackmus::test

#include "foreign_server_test.moc"
