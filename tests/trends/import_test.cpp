#include "core/trends/import.h"
#include "core/trends/trend_export.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

#include <QStringEncoder>
#include <QTemporaryFile>

namespace lackmus::test {
namespace {

/// All values of a trend, or why there is none.
QString digestOf(const Result<Trend>& trend)
{
    if (!trend)
        return trend.error().text();
    QString text;
    for (const Series& series : trend->series) {
        text += u'\n' + series.channel.name.get() + u' ' + series.channel.unit;
        for (const Sample& sample : series.samples)
            text += QString(" %1=%2").arg(sample.time).arg(sample.value, 0, 'g', 10);
    }
    return text;
}

QString rewritten(QString text, const char* pattern, const char* replacement)
{
    return text.replace(QRegularExpression(pattern), replacement);
}

} // namespace

class ImportTest : public Suite
{
    Q_OBJECT

private slots:
    static void theCursorNamesTheTimeOfASample()
    {
        Trend trend;
        trend.series = {{.samples = {{1000, 7}, {2000, 7}, {9000, 7}}, .longestStep = 2000},
                        {.samples = {{1300, 25}}, .longestStep = 2000}};
        QCOMPARE(trend.sampleTimeNear(1100), 1000);
        QCOMPARE(trend.sampleTimeNear(1400), 1300);
        QCOMPARE(trend.sampleTimeNear(5000), 5000);
    }

    static void aLoggerExportGivesItsSeries()
    {
        const Trend trend = importTrend(loggerText(10)).value();
        QCOMPARE(trend.title, "Becken 3");
        QCOMPARE(trend.series.size(), 9U);
        const Summary ph = summarise(trend.series[0]);
        QCOMPARE(std::tuple(ph.count, ph.lowest, ph.highest),
                 std::tuple(qsizetype{10}, 7.200001, 7.200091));
        QCOMPARE(trend.timeAt(ph.span.from).toString(u"yyyy-MM-dd HH:mm:ss"),
                 "2011-11-27 23:59:56");
        QCOMPARE(trend.series[1].channel.unit, "°C");
        QVERIFY(trend.remarks.isEmpty());
    }

    static void itIsTheSameHoweverItWasSaved()
    {
        const QString plain = loggerText(10);
        const QString commas = rewritten(plain, R"((\t-?\d+)\.(\d+\t))", R"(\1,\2)");
        const char* date = R"((\d\d)\.(\d\d)\.20(\d\d))";
        QStringList lines = plain.trimmed().split(u'\n');
        std::reverse(lines.begin() + 2, lines.end());
        const QStringList texts{
            rewritten(plain, "\t", ";"),
            rewritten(plain, "\t", ","),
            commas,
            rewritten(commas, "\t", ";"),
            rewritten(rewritten(commas, R"((-?\d+,\d+))", R"("\1")"), "\t", ","),
            plain.section(u'\n', 1),
            rewritten(plain, "\n", "\t\t\n\n\t\t\n"),
            lines.join(u'\n'),
            rewritten(plain, date, R"(20\3-\2-\1)"),
            rewritten(plain, date, R"(\1.\2.\3)"),
            rewritten(plain, date, R"(\2/\1/20\3)"),
            rewritten(plain, date, R"(\1/\2/20\3)")};
        const QString expected = digestOf(importTrend(plain));
        for (QString text : texts) {
            text.replace(u'\n', "\r\n");
            for (const auto encoding : {QStringConverter::Latin1, QStringConverter::Utf8,
                                        QStringConverter::Utf16LE, QStringConverter::Utf16BE})
                QCOMPARE(digestOf(importTrend(decodeText(
                             QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text)))),
                         expected);
        }
    }

    static void whatIsUnclearNamesItsLine()
    {
        const QString slashes = "time;pH\n01/02/2024 10:00;7,1\n01/03/2024 10:00;7,2\n";
        QCOMPARE(causeOf(importTrend(slashes)), Cause::AmbiguousDate);
        QCOMPARE(importTrend(slashes, {.order = spelling::DateOrder::MonthFirst})
                     .value()
                     .span()
                     .value_or(Span())
                     .length(),
                 86'400'000);
        const QString plain = loggerText(10);
        for (const auto& [text, cause] :
             {std::pair(slashes, "Line 2: “01/02/2024” may have the day"),
              {rewritten(rewritten(plain, R"((\t7)\.)", R"(\1,)"), "\t", ","),
               "Line 3: It has 17 cells"},
              {rewritten(plain, "00:00:03", "25:00:03"), "Line 5: “25:00:03” is not a time"},
              {plain.chopped(20) + u'\n', "Line 12: It has"},
              {"time;l\n2024-02-01 10:00;7,15\n2024-02-01 10:01;1.234\n", "Line 3: “1.234” may be"},
              {"", "no values"}})
            VERIFY_CONTAINS(errorOf(importTrend(text)), QString(cause));
    }

    static void aCellThatIsNoMeasurementIsAGapAndIsTold()
    {
        const Trend trend = importTrend(rewritten(rewritten(loggerText(10), "7.200021", "-----"),
                                                  "7.200041", "1e19"))
                                .value();
        QCOMPARE(summarise(trend.series[0]).gaps, 2);
        VERIFY_CONTAINS(trend.remarks.join(u' '), "“-----” in line 5");
    }

    static void unitsAndQualitiesStayWithTheirColumns()
    {
        const QString expected = "\nph pH 0=7.5 1000=nan\nt °C 0=20 1000=21";
        for (const char* header : {"time,ph,t_unit,t,ph_quality,t_quality,ph_unit",
                                   "time,ph,T Unit,t,Ph Quality,T Quality,Ph Unit",
                                   "time,ph,t (Einheit),t,ph (Qualität),t (Qualität),ph (Einheit)"})
            QCOMPARE(digestOf(importTrend(
                         header
                         + QString("\n1970-01-01 00:00:00,7.5,°C,20,good,good,pH"
                                   "\n1970-01-01 00:00:01,9,°C,21,uncertain,good,pH\n"))),
                     expected);
    }

    static void aQualityOfAnotherNameCountsByItsPlace()
    {
        QCOMPARE(digestOf(importTrend("time,ph,ph_unit,sensor_quality\n"
                                      "1970-01-01 00:00:00,7.5,pH,good\n"
                                      "1970-01-01 00:00:01,9,pH,uncertain\n")),
                 "\nph pH 0=7.5 1000=nan");
    }

    static void aRowOfUnitsIsTakenAndTold()
    {
        const QString header = "Datum;Zeit;a;b;c\nTT.MM.JJJJ;;pH;[°C];-\n";
        const Result<Trend> trend = importTrend(header + "01.01.1970;00:00:01;7,5;20;3\n");
        QCOMPARE(digestOf(trend), "\na pH 1000=7.5\nb °C 1000=20\nc  1000=3");
        QCOMPARE(trend->remarks, QStringList{"Line 2 is taken as the units."});
        VERIFY_CONTAINS(importTrend(header + "01/02/1970;00:00:01;7,5;20;3\n")->remarks.last(),
                        "taken as 1970-02-01");
        VERIFY_CONTAINS(importTrend("Datum;a\ngestern;7,5\n01.01.1970;7,5\n")->remarks.last(),
                        "no date or time are left out: 2.");
    }

    static void ourOwnCsvComesBackInBothDialectsAndLanguages()
    {
        Trend trend;
        trend.series = {
            {{"ph", {"pH value", "pH value"}, "pH", "=Süd; 1", "0815"},
             {{1000, -1.125}, {2000}, {3000, 7.5}}},
            {{"t", {"T", "T"}, "°C", "Nord", "0816", true}, {{1000, 25}, {4000, 1234.5}}}};
        trend.marks = {{2000,
                        Mark::Kind::Calibration,
                        Mark::Event::None,
                        {"a \"b\"", "a \"b\""},
                        "=Süd; 1",
                        "0815"}};
        for (const Language language : {Language::English, Language::German}) {
            setLanguage(language);
            for (const auto dialect : {csv::Dialect::ExcelDe, csv::Dialect::Rfc4180}) {
                const Result<Trend> back = importTrend(decodeText(trendCsv(trend, dialect)));
                QCOMPARE(digestOf(back).section(u' ', -2), digestOf(trend).section(u' ', -2));
                QCOMPARE(trendCsv(*back, dialect), trendCsv(trend, dialect));
                QVERIFY(back->zoned && back->isSimulated() && back->remarks.isEmpty());
            }
        }
    }

    static void aFilePastTheLimitIsRefusedUnread()
    {
        QTemporaryFile file;
        QVERIFY(file.open() && file.resize(largestTrendFile + 1));
        VERIFY_CONTAINS(errorOf(openTrend(file.fileName())), "larger than 256 MiB");
    }
};

LACKMUS_TEST(ImportTest)

} // namespace lackmus::test

#include "import_test.moc"
