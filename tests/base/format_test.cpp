#include "core/base/format.h"
#include "tests/support/suite.h"

namespace lackmus::test {

class FormatTest : public Suite
{
    Q_OBJECT

private slots:
    static void commaAndPointWorkInBothLanguages()
    {
        for (const Language language : {Language::English, Language::German}) {
            setLanguage(language);
            for (const char* text : {"7,25", "7.25", " +7,25 ", "7.250", "725e-2"})
                QCOMPARE(parseNumber(text).value_or(0), 7.25);
            QCOMPARE(parseNumber("−,5").value_or(0), -0.5);
        }
    }

    static void whatIsNoNumberIsRefusedByName()
    {
        for (const char* text :
             {"", "seven", "7,0,0", "1.234,5", "nan", "inf", "1e999", "7 0", "0x10"})
            VERIFY_CONTAINS(errorOf(parseNumber(text)), QString("“%1” is not a number").arg(text));
        VERIFY_CONTAINS(errorOf(parseInteger("255", 1, 254)), "from 1 to 254");
    }

    static void numbersFollowTheLanguage()
    {
        QCOMPARE(formatQuantity(7, 2, "pH"), "pH 7.00");
        QCOMPARE(formatQuantity(-0.04, 1, "mV"), "0.0 mV");
        setLanguage(Language::German);
        QCOMPARE(formatQuantity(-1234.56, 1, "mV"), "-1234,6 mV");
        QCOMPARE(formatAge(72h), "3 Tage");
    }

    static void controlCharactersDoNotReachATerminal()
    {
        QCOMPARE(printable("a\x1b[2J\nb"), "a [2J b");
    }
};

LACKMUS_TEST(FormatTest)

} // namespace lackmus::test

#include "format_test.moc"
