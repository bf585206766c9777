#include "core/calibration/logbook_export.h"
#include "core/device/device_export.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

Logbook sampleLogbook()
{
    const LogEntry twoPoint{
        3,
        Layout::PhTwoPoint,
        2,
        1,
        2,
        4380,
        1,
        testEpoch(),
        {{{7.12, "pH"}, {96.5, "%"}, {7.0, "pH"}, {4.01, "pH"}, {25.0, "°C"}, {-0.5, "°C"}}}};
    const LogEntry unknown{2, Layout::Unknown, 9, 0, 0, 0, 0, {}, {{{1.5, "x"}}}};
    return {{"0123456789012345678", "Becken; \"Süd\""}, {twoPoint, unknown}};
}

} // namespace

class LogbookExportTest : public Suite
{
    Q_OBJECT

private slots:
    static void rfc4180IsTheSameInEveryLanguage()
    {
        setLanguage(Language::German);
        QCOMPARE(logbookCsv(sampleLogbook(), csv::Dialect::Rfc4180),
                 "tag,serial_number,time,type,rating,zero,zero_unit,slope,slope_unit,reference_1,"
                 "reference_1_unit,"
                 "reference_2,reference_2_unit,temperature_1,temperature_1_unit,temperature_2,"
                 "temperature_2_unit,"
                 "voltage_1,voltage_1_unit,voltage_2,voltage_2_unit,origin,operating_counter,"
                 "sensor_changes,slot,"
                 "type_code,unassigned_values,simulated\r\n"
                 "\"Becken; "
                 "\"\"Süd\"\"\",0123456789012345678,2026-03-14T09:30:00,ph-two-point,warning,7.12,"
                 "pH,96.5,%,"
                 "7,pH,4.01,pH,25,°C,-0.5,°C,,,,,calibration,4380,1,3,2,,false\r\n"
                 "\"Becken; "
                 "\"\"Süd\"\"\",0123456789012345678,,unknown,none,,,,,,,,,,,,,,,,,manual,0,0,2,9,"
                 "1.5 x | ? | ? | ? | ? | ?,false\r\n");
    }

    static void excelDeIsWhatAGermanExcelOpens()
    {
        setLanguage(Language::German);
        QCOMPARE(csv::defaultDialect(), csv::Dialect::ExcelDe);
        const QByteArrayList lines = logbookCsv(sampleLogbook(), csv::Dialect::ExcelDe).split('\n');
        QVERIFY(lines[0].startsWith(
            hex("EFBBBF") + "Tag-Nummer;Seriennummer;Zeitpunkt;Art;Bewertung;Nullpunkt;"));
        QCOMPARE(lines[1], "\"Becken; \"\"Süd\"\"\";'0123456789012345678;14.03.2026 "
                           "09:30:00;pH-Zweipunkt;Warnung;7,12;pH;"
                           "96,5;%;7;pH;4,01;pH;25;°C;-0,5;°C;;;;;Kalibrierung;4380;1;3;2;;nein\r");
    }

    static void formulasStayTextAndNegativeNumbersStayNumbers()
    {
        const csv::Row row{QString("=1+1"), QString("+49"),  QString("-x"), QString("@a"),
                           QString(" =a"),  QString("\t=a"), -1.5,          qint64{-2}};
        QCOMPARE(csv::line(row, csv::Dialect::Rfc4180),
                 "'=1+1,'+49,'-x,'@a,' =a,\"'\t=a\",-1.5,-2\r\n");
    }

    static void theFileNameComesFromTheDevice()
    {
        QCOMPARE(exportFileName("Logbook", {"17", "../a/b"}, testEpoch().date()),
                 "Logbook_a-b_17_2026-03-14");
    }
};

LACKMUS_TEST(LogbookExportTest)

} // namespace lackmus::test

#include "logbook_export_test.moc"
