#include "core/base/time_zones.h"
#include "core/diagnostics/telegram.h"
#include "core/profibus/dpv1.h"
#include "core/profibus/fdl.h"
#include "core/profile/catalogue.h"
#include "core/traffic/hex_text.h"
#include "core/traffic/pasted.h"
#include "tests/support/suite.h"

namespace lackmus::test {

class DecodingTest : public Suite
{
    Q_OBJECT

    static QString headline(const QString& text, Pasted::Hints hints = {})
    {
        const Result<Pasted> pasted = Pasted::decode(text, hints);
        return pasted ? pasted->headline().replace(QChar(0xA0), u' ') : pasted.error().text();
    }

private slots:
    static void readsTheUsualSpellings()
    {
        for (const char* text :
             {"40 E6 66 06 80", "40e6660680", "0x40,0xE6,0x66,0x6,0x80", "40h 0E6h 66h 06h 80h",
              "40-E6-66-06-80", "40:E6:66:06:80", "DW#16#40E66606 B#16#80", "16#40E6_6606\r\n16#80",
              "$40 $E6 $66 $06 $80", R"(\x40\xe6\x66\x06\x80)", "0000: 40 E6 66 06\n0004: 80",
              "\"AI1\"\t%ID256\tHex\t16#40E6_6606\n\"Q\"\t%IB260\tBin\t2#1000_0000",
              "{0x40E6, 0x6606, 0x80};"})
            QVERIFY2(parseHexText(text).value_or("") == hex("40E6660680"), text);
        QCOMPARE(parseHexText("W#16#8").value_or(""), hex("0008"));
        VERIFY_CONTAINS(errorOf(parseHexText("40 E6\n7.25")), "Line 2: “7.25”");
        VERIFY_CONTAINS(errorOf(parseHexText("40E")), "“40E”");
        VERIFY_CONTAINS(errorOf(parseHexText(" \n")), "no bytes");
        VERIFY_CONTAINS(errorOf(parseHexText(QString(20'002, u'0'))), "20000");
    }

    static void spellsOutTheStatusTable()
    {
        for (const auto& [byte, text] :
             {std::pair("23", "Bad: passivated (0x23)"),
              {"26", "Bad: maintenance alarm, at the high limit, NE 107 F"},
              {"3C", "Bad: function check, NE 107 C"},
              {"4B", "Uncertain: substitute value, NE 107 F (0x4B)"},
              {"4F", "Uncertain: initial value (0x4F)"},
              {"73", "Uncertain: simulation starts, NE 107 C"},
              {"79", "Uncertain: process related, at the low limit, NE 107 S"},
              {"128", "Good (0x80)"},
              {"A7", "Good: maintenance required, constant, NE 107 M"},
              {"C0", "not in the manual"}})
            VERIFY_CONTAINS(headline(byte), text);
    }

    static void readsTheDiagnosisAsPrintedAndAsTheProfileHasIt()
    {
        for (const char* header : {"80 80", "08 FE"}) {
            const QString text =
                headline(QString("08 0C 00 02 15 5D %1 00 01 00 28 0D 00").arg(header));
            VERIFY_CONTAINS(text,
                            "0x155D (Liquiline CM44x), master 2, ready, Ext_Diag, DIA_WARMSTART, "
                            "Maintenance required, Failure, Function check, Out of specification");
        }
        VERIFY_CONTAINS(headline("42 05 00 FF 15 5C"),
                        "no master, Station_Not_Ready, Prm_Fault, Prm_Req");
        VERIFY_CONTAINS(headline("00 0C 00 02 15 5E 43 01 02 08 FE 00 01 00 20 00 00"),
                        "Maintenance required, not decoded: 43 01 02");
        VERIFY_CONTAINS(headline("A2 80 88 08 3E 3C 02 05 00 FF 15 5D 02 16"), "Prm_Req");
    }

    static void findsTheInputsOrSaysWhyNot()
    {
        const QList<QStringList> rows =
            Pasted::decode("40E66666 80 41930000 24 01 80").value().table();
        QCOMPARE(rows[1].mid(0, 2), QStringList({"AI 1", "7.2"}));
        QCOMPARE(rows[2].mid(0, 4), QStringList({"AI 2", "–", "41 93 00 00 24", "Bad"}));
        QCOMPARE(rows[3].mid(0, 2), QStringList({"DI 1", "1"}));
        VERIFY_CONTAINS(headline("40 E6 66"), "3 bytes do not");
        VERIFY_CONTAINS(headline("80 40 E6 66 66"), "neither");
        VERIFY_CONTAINS(headline("00 80 00 80 00 80 00 80 00 80"), "2 or 0 analog");
        VERIFY_CONTAINS(headline("00 80 00 80 00 80 00 80 00 80", {.analogInputs = 0}),
                        "Input image");
        VERIFY_CONTAINS(headline("80 80", {Pasted::Kind::Status}), "here are 2");
    }

    static void aWholeTelegramTellsWhatItCarries()
    {
        const auto framed = [](std::optional<int> sap, const char* data) {
            const profibus::Telegram reply{.to = 2,
                                           .from = 8,
                                           .control = 0x08,
                                           .toSap = sap ? std::optional(62) : std::nullopt,
                                           .fromSap = sap,
                                           .data = hex(data)};
            return headline(profibus::encode(reply).toHex(' '));
        };
        // The same bytes are an analog and a digital input.
        VERIFY_CONTAINS(framed(60, "08 0C 00 02 80 01 80"), "Diagnosis telegram");
        VERIFY_CONTAINS(framed({}, "08 0C 00 02 80 01 80"), "Input image");
        VERIFY_CONTAINS(framed(56, "08 0C 00 02 80 01 80"), "Input image");
        VERIFY_CONTAINS(framed(59, "08 0C 00 02 80 01 80"), "neither a diagnosis nor inputs");
        const Pasted::Hints asDiagnosis{Pasted::Kind::Diagnosis};
        VERIFY_CONTAINS(headline("68 0B 0B 68 82 85 08 3E 3C 00 0C 00 02 15 5D 09", asDiagnosis),
                        "cut short");
        VERIFY_CONTAINS(headline("68 05 05 68 85 82 6D 3C 3E EE 16", asDiagnosis), "neither");
        VERIFY_CONTAINS(headline("68 08 08 68 02 05 03 40 E6 66 66 80 7C 16"), "neither");
        VERIFY_CONTAINS(
            headline("68 0B 0B 68 82 85 08 3E 3C 00 0C 00 02 15 5D 09 16", {Pasted::Kind::Inputs}),
            "something else");
    }

    static void decodesTheDataTypesOfTheManual()
    {
        const ProfilePointer profile = Catalogue::profibus().first();
        const auto text = [&profile](const char* key, const char* bytes) {
            const Parameter& parameter = *profile->find(key);
            const auto value = Codec(*profile, ByteOrder::ABCD).decode(parameter, hex(bytes));
            return value ? formatReading({&parameter, *value, parameter.unit, Quality::Good})
                         : "error";
        };
        // 12:34:56 in summer time, on Tuesday, 14 July 2020.
        const auto clock = Codec(*profile, ByteOrder::ABCD)
                               .decode(*profile->find("clock"), hex("DAC0 22 8C 4E 07 78"));
        QCOMPARE(clock.value_or(Value()), Value(QDateTime({2020, 7, 14}, {12, 34, 56}, zone::utc)));
        QCOMPARE(text("clock", "0000 00 00 1F 02 78"), "error");
        QCOMPARE(text("calibration_interval", "001B7740 0002").replace(QChar(0xA0), u' '),
                 "48.5 h");
        QCOMPARE(text("sensor1_ph_slope", "3D7251C2").replace(QChar(0xA0), u' '), "59.16 mV/pH");
        QCOMPARE(text("ai1_unit", "058E"), "pH");
        QCOMPARE(text("ai1_unit", "0610"), "µS/cm");
        QCOMPARE(text("serial_number", "4541303642443035473030 2020202020"), "EA06BD05G00");
    }
};

LACKMUS_TEST(DecodingTest)

} // namespace lackmus::test

#include "decoding_test.moc"
