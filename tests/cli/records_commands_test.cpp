#include "core/base/stores.h"
#include "core/history/history_file.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace lackmus::test {

class RecordsCommandsTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void fromTheCalibrationToItsCertificate()
    {
        LiveBench rig;
        rig.sensor.set("description", QString("Ablauf <b>Süd</b>"));
        rig.bench.immerse({sim::Bath::Kind::Buffer, 7.0});
        Program calibrate(rig.with(
            "calibrate --method zero --stable-for 0.5 --technician Müßig --expiry 01/2020"));
        calibrate.type("\ny\n");
        QCOMPARE(calibrate.status(), 0);
        VERIFY_CONTAINS(calibrate.err(), "It is kept in the history");
        QCOMPARE(Program({"history", "note", "--simulated", "--lot", "L-42"}).status(), 0);
        const QString path = dataFolder() + "/c.pdf";
        QCOMPARE(Program({"report", "certificate", path}).status(), 2);
        QCOMPARE(Program({"report", "certificate", path, "Demo", "--simulated", "--lang", "de",
                          "--company", "Werk & Co"})
                     .status(),
                 0);
        const QString text = textOfPdf(path);
        QCOMPARE(text.count(u'\f'), 1);
        for (const char* part : {"Kalibrierzertifikat", "Müßig", "L-42", "Ablauf <b>Süd</b>",
                                 "Werk & Co", "abgelaufen", "Unterschrift", "SIMULIERTE DATEN"})
            VERIFY_CONTAINS(text, QString(part));
    }

    static void theHistoryIsSearchedAndExported()
    {
        QVERIFY(history::add(history::path(false),
                             {sensorWithSlopes({98, 96, 94, 92}), sensorWithSlopes({99}, "4711")}));
        const QString path = dataFolder() + "/h.csv";
        Program search({"history", "081", "--json", "--slope-limit", "90,1", "--csv", path});
        QCOMPARE(search.status(), 0);
        const QJsonArray sensors = search.json().value(0)["sensors"].toArray();
        QCOMPARE(sensors.size(), 1);
        QCOMPARE(sensors[0]["records"][0]["slope"].toDouble(), 92);
        QCOMPARE(sensors[0]["forecast"]["expected"].toString(), "2026-04-12");
        QCOMPARE(contentOf(path).count('\n'), 5);
        QCOMPARE(Program({"history", "merge", path}).status(), 2);
    }

    static void theCommissioningReportOnlyReads()
    {
        LiveBench rig;
        bool wrote = false;
        rig.bench.line().setScript([&wrote](const Frame& request) {
            wrote = wrote || !modbus::isRead(modbus::toRequest(request.pdu));
            return sim::Faults();
        });
        QVERIFY(QDir().mkpath(dataFolder()));
        const QString path = dataFolder() + "/r.pdf";
        QCOMPARE(Program(rig.with("report commissioning " + path + " --first")).status(), 0);
        const QString summary = textOfPdf(path);
        QVERIFY(summary.contains("Page 1 of 1") && !summary.contains("Parameter"));
        QCOMPARE(
            Program(rig.with("report commissioning " + path + " --first --parameters")).status(),
            0);
        const QString text = textOfPdf(path);
        for (const char* part : {"Demo pH 1", sim::Pty::isAvailable() ? "9600 8N1" : "127.0.0.1",
                                 "Line check", "Diagnostics: ", "report: Parameters", "97.9 %"})
            VERIFY_CONTAINS(text, QString(part));
        QVERIFY(!wrote);
    }

    static void aLoggerExportIsSummedUp()
    {
        const QString path = dataFolder() + "/logger.txt";
        QVERIFY(QDir().mkpath(dataFolder()) && replaceFile(path, loggerText(10).toLatin1()));
        Program import({"import", path, "--json"});
        QCOMPARE(import.status(), 0);
        QCOMPARE(import.json().value(0)["series"].toArray().at(2).toObject(),
                 (QJsonObject{{"name", "Analogwert 3"},
                              {"unit", "l"},
                              {"tag", ""},
                              {"serial_number", ""},
                              {"count", 10},
                              {"gaps", 0},
                              {"first", "2011-11-27T23:59:56"},
                              {"last", "2011-11-28T00:00:05"},
                              {"min", -8.75},
                              {"max", -8.75}}));
    }
};

LACKMUS_TEST(RecordsCommandsTest)

} // namespace lackmus::test

#include "records_commands_test.moc"
