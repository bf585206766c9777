#include "tests/support/property.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <bit>

namespace lackmus::test {
namespace {

Result<Value> decodeAs(const QString& key, const char* bytes, ByteOrder order = ByteOrder::CDAB)
{
    return Codec(*digiLineProfile(), order)
        .decode(*digiLineProfile()->find(key), modbus::toWords(hex(bytes)));
}

Result<modbus::Words> encodeAs(const QString& key, const Value& value,
                               ByteOrder order = ByteOrder::CDAB)
{
    return Codec(*digiLineProfile(), order).encodeRegisters(*digiLineProfile()->find(key), value);
}

} // namespace

class CodecTest : public Suite
{
    Q_OBJECT

private slots:
    static void eachByteOrderReadsItsLiteral()
    {
        // 7.02 is 0x40E0A3D7.
        QCOMPARE(decodeAs("ph", "40E0 A3D7", ByteOrder::ABCD), Value(7.02));
        QCOMPARE(decodeAs("ph", "A3D7 40E0", ByteOrder::CDAB), Value(7.02));
        QCOMPARE(decodeAs("ph", "D7A3 E040", ByteOrder::DCBA), Value(7.02));
        QCOMPARE(decodeAs("ph", "E040 D7A3", ByteOrder::BADC), Value(7.02));
        QCOMPARE(decodeAs("operating_counter", "0001 0002"), Value(qint64{65538}));
        QCOMPARE(decodeAs("orp_range_start", "FA24"), Value(qint64{-1500}));
        QCOMPARE(decodeAs("bus_address", "AB07"), Value(qint64{7}));
    }

    static void markersAreNeverNumbers()
    {
        const QList<std::pair<const char*, const char*>> markers{
            {"7CF0 BDC2", "Below"},
            {"7D70 BDC2", "Above"},
            {"7DB4 8E52", "No valid input"},
            {"7DF0 BDC2", "Division"},
            {"7E16 7699", "Arithmetic"},
            {"7E34 8E52", "compensation"},
            {"7E52 A60A", "Invalid float"},
            {"7E70 BDC2", "Integrator"},
            {"7E87 6ABD", "Unknown error marker"},
            {"7FC0 0000", "Not a number"},
            {"FF80 0000", "Not a number"}};
        for (const auto& [bytes, meaning] : markers)
            VERIFY_CONTAINS(errorOf(decodeAs("ph", bytes, ByteOrder::ABCD)), meaning);
    }

    static void textEndsAtItsNulOrAtAWholeCharacter()
    {
        QCOMPARE(decodeAs("tag", "53C3 BC64 00AA"), Value(QString("Süd")));
        QCOMPARE(decodeAs("tag", "4142 E282"), Value(QString("AB")));
        QVERIFY(encodeAs("tag", QString(29, u'ü') + 'x'));
        VERIFY_CONTAINS(errorOf(encodeAs("tag", QString(30, u'ü'))),
                        "takes 60 bytes, and there is room for 59");
    }

    static void aDateOfZerosIsNoneAndAnImpossibleOneAnError()
    {
        QCOMPARE(decodeAs("clock", "07EA 0003 000E 0009 001E 0000"), Value(testEpoch()));
        QCOMPARE(decodeAs("clock", "0000 0000 0000 0000 0000 0000"), Value());
        QVERIFY(!decodeAs("clock", "07EA 0002 001E 0000 0000 0000"));
    }

    static void whatDoesNotFitIsRefused()
    {
        VERIFY_CONTAINS(errorOf(encodeAs("response_delay", qint64{501})), "between 0 and 500");
        VERIFY_CONTAINS(errorOf(encodeAs("cip_duration", 1.5)), "whole number");
        VERIFY_CONTAINS(errorOf(encodeAs("baud_rate", qint64{3})), "choices");
        VERIFY_CONTAINS(errorOf(encodeAs("ph_zero", QString("7"))), "wrong type");
        for (const double number : {qQNaN(), qInf(), 2e37})
            QCOMPARE(causeOf(encodeAs("ph_zero", number)), Cause::BadInput);
    }

    static void everyNumberSurvivesTheRoundTrip()
    {
        QVERIFY(holdsForAll([] {
            const auto order = ByteOrder(anyInt(0, 3));
            const modbus::Words words = modbus::toWords(anyBytes(4));
            for (const char* key : {"ph_zero", "operating_counter"}) {
                const Result<Value> value =
                    Codec(*digiLineProfile(), order).decode(*digiLineProfile()->find(key), words);
                RC_ASSERT((!value || encodeAs(key, *value, order) == words));
            }
        }));
    }

    static void everyTextSurvivesTheRoundTrip()
    {
        QVERIFY(holdsForAll([] {
            const QStringList letters{"a", " ", "ß", "€", "𝛑", "="};
            QString text;
            for (int length = anyInt(0, 14); length > 0; --length)
                text += letters[anyInt(0, 5)];
            const QByteArray bytes = modbus::toBytes(encodeAs("tag", text).value());
            RC_ASSERT(bytes.endsWith('\0'));
            RC_ASSERT((decodeAs("tag", bytes.toHex()) == Value(text)));
        }));
    }
};

LACKMUS_TEST(CodecTest)

} // namespace lackmus::test

#include "codec_test.moc"
