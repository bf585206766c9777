#include "core/base/time_zones.h"
#include "core/trends/import.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

namespace lackmus::test {

/// Files in the manner of other makers' loggers. All are made up.
class ForeignFilesTest : public Suite
{
    Q_OBJECT

    /// Each series with its samples, and then the remarks. Or else the error.
    static QString readingOf(const QString& text, const ImportChoices& choices = {})
    {
        const Result<Trend> trend = importTrend(text, choices);
        if (!trend)
            return trend.error().text();
        QStringList parts;
        for (const Series& series : trend->series) {
            QString part = series.channel.key + " [" + series.channel.unit + u']';
            for (const Sample& sample : series.samples)
                part += u' '
                        + QDateTime::fromMSecsSinceEpoch(sample.time, zone::utc)
                              .toString(u"yy-MM-dd'T'HH:mm")
                        + u'=' + QString::number(sample.value);
            parts << part;
        }
        return (parts + trend->remarks).join(" | ");
    }

    static void add(const char* name, const QString& text, const QStringList& parts)
    {
        QTest::newRow(name) << text << parts;
    }

    static void addSpellings()
    {
        add("thousands", "Datum;Zeit;LF\n01.03.2026;10:00;998\n01.03.2026;10:01;1.413\n",
            {"Line 3: “1.413” may be a fraction or a thousand."});
        add("thousands in quotes", "Date,EC\n2026-03-01,\"1,402\"\n2026-03-02,\"1,413\"\n",
            {"“1,402” may be"});
        add("three decimals", "Datum;pH;LF\n01.03.2026;7.012;1.413\n",
            {"LF [] 26-03-01T00:00=1.413"});
        add("year first",
            "Date,Time,pH\n26-03-14,09:00,7.1\n26-03-14,10:00,7.1\n26-03-15,10:00,7.2\n",
            {"26-03-15T10:00=7.2", "“26-03-14” is taken as 2026-03-14."});
        add("year first with dots", "Date;pH\n26.03.14;7,1\n26.03.15;7,2\n", {"or the year first"});
        add("month first with dots",
            "Zeit;T\n06.05.2024 23:40;21,5\n06.05.2024 23:50;21,5\n06.06.2024 00:00;21,6\n",
            {"the day or the month first"});
        add("monthly with dots", "Datum;T\n01.02.2024;21,5\n01.03.2024;21,6\n",
            {"24-03-01T00:00=21.6"});
        add("no other way with dots", "Datum;T\n06.12.2024;21,5\n06.13.2024;21,6\n",
            {"24-06-12T00:00=21.5", "is taken as 2024-06-12"});
        add("hours in a column", "Date,Hour,pH\n2026-03-14,9,7.1\n2026-03-14,10,7.2\n",
            {"different values for the same time"});
        add("no AM or PM",
            "Date,pH\n2026-03-14 11:30,7.1\n2026-03-14 12:30,7.1\n2026-03-14 01:30,7.2\n",
            {"out of order: 1. The first is in line 4."});
        add("no hours", "Date,Time (mm:ss.0),pH\n2026-03-14,10:30.0,7.1\n", {"has no hour"});
        add("a true minus", "Time (UTC−05:00),pH\n2026-03-14 10:00,7.1\n", {"26-03-14T15:00=7.1"});
        add("a zone in a column", "Time,UTC offset,pH\n2026-03-14 10:00,-05:00,7.1\n",
            {"26-03-14T15:00=7.1"});
        add("one below the other",
            "Time,Parameter,Value,Unit\n2026-03-14,Cl2,0.3,mg/l\n2026-03-14,O2,8.3,mg/l\n",
            {"Cl2 [mg/l] 26-03-14T00:00=0.3 | O2 [mg/l] 26-03-14T00:00=8.3"});
        add("day first", "Date,pH\n14/03/26,7.1\n15/03/26,7.2\n", {"26-03-15T00:00=7.2"});
        add("one day", "Date,Time,pH\n26-03-14,10:00,7.1\n26-03-14,11:00,7.2\n",
            {"may have the day, the month or the year first"});
        add("time with a point", "Datum;Zeit;pH\n14.03.2026;10.00;7,1\n14.03.2026;10.10;7,2\n",
            {"pH [] 26-03-14T10:00=7.1 26-03-14T10:10=7.2 | “10.00” is taken"});
        add("decimal hours", "Datum;Zeit;pH\n14.03.2026;10.5;7,1\n",
            {"Line 2: “10.5” is not a time"});
        add("no first time", "Datum;Zeit;pH\n14.03.2026;;7,1\n14.03.2026;00:10;7,2\n",
            {"pH [] 26-03-14T00:10=7.2 |", "left out: 2."});
        add("PM on its own", "Date,Time,,pH\n2026-03-14,01:00,PM,7.1\n", {"26-03-14T13:00=7.1"});
        add("zone in the header",
            "\"Plot Title: A\"\n\"#\",\"Date Time, GMT-05:00\",\"Temp, °F (LGR S/N: "
            "1)\"\n1,03/14/26 01:00:00 PM,50.5\n",
            {"[°F] 26-03-14T18:00=50.5", "taken as GMT-05:00"});
        add("impossible", "Datum;pH;T (°C)\n14.03.2026;7203;-9999\n",
            {"“pH” has values that cannot be right: 1. The first is 7203",
             "T (°C) [°C] 26-03-14T00:00=nan"});
    }

    static void addShapes()
    {
        const QString sonde = "Probe 7\n\"Log : "
                              "A\"\n\n\"Date\",\"Time\",\"\",\"Temp\",\"\"\n\"MMDDYY\",\"HHMMSS\","
                              "\"\",\"øC\",\"\"\n\n"
                              "01/02/25,07:00:00,\"\",11.5,\"\"\n";
        const QString more = "01/02/25,08:00:00,\"\",.8,\"*\"\n";
        add("closing remark",
            sonde + "\"Power loss at 010225\"\n" + more + "\n\"Done at 010225 093000\"\n",
            {"Temp [°C] 25-01-02T07:00=11.5 25-01-02T08:00=0.8", "no samples: 1–2, 8, 11.",
             "“Column 5” has marks"});
        add("padding", sonde + QString(40, QChar::Null), {"25-01-02T07:00=11.5", "filling"});
        add("the header again", sonde + sonde.section(u'\n', 3, 4) + u'\n' + more,
            {"25-01-02T08:00=0.8", "no samples: 1–2, 8–9."});
        add("another header", sonde + "Date,Time,,pH,\n" + more, {"Line 8: Another header"});
        add("other units", sonde + sonde.section(u'\n', 3, 3) + "\n,,,°F,\n" + more,
            {"Line 9: Another header"});
        add("statistics",
            "sep=,\nMADE:,3/25/2025 4:10:00 PM\n,,MEAN:,640.5,7.31\nDate (MM/DD/YYYY),Time "
            "(HH:MM:SS),Site,SpCond µS/cm,pH\n"
            "3/4/2025,09:00:00,A,640.0,7.30\n3/4/2025,09:15:00,A,641.0,7.32\n,,MAX:,641.0,7.32\n",
            {"SpCond µS/cm [µS/cm] 25-03-04T09:00=640 25-03-04T09:15=641 |", "no samples: 2–3.",
             "no date or time are left out: 7."});
        add("cut value", "Datum;T\n25.10.2026;25,5\n26.10.2026;2",
            {"26-10-26T00:00=nan", "ends in the middle of line 3"});
        add("no line end", "Datum;T\n25.10.2026;25,5\n26.10.2026;25,6",
            {"26-10-26T00:00=25.6", "may end in the middle of line 3"});
        add("cut line", "Datum;T;pH\n25.10.2026;25,5;7\n26.10.2026;2",
            {"T [] 26-10-25T00:00=25.5 |", "ends in the middle of line 3"});
        const QString lined =
            "Log : A\n  Time   Temp     DO\nHHMMSS  deg C  % Sat\n\nDate (DDMMYY) : 010226\n230000 "
            " 15.88   79.3\nDate (DDMMYY) : 020226\n000000   9.93  80.1*\n";
        add("lined up", lined,
            {"Temp [deg C] 26-02-01T23:00=15.88 26-02-02T00:00=9.93 | DO [% Sat] "
             "26-02-01T23:00=79.3 26-02-02T00:00=nan"});
        add("lined up anew", lined + "  Time     pH     DO\n010000   7.10   80.2\n",
            {"Line 9: Another header"});
        add("zeros in a cell",
            QString("Name: A~~\nDatum;T\n25.10.2026;2~~\n26.10.2026;25\n")
                .replace(u'~', QChar::Null),
            {"26-10-25T00:00=nan 26-10-26T00:00=25"});
        add("no header", "[Data]\n2010/09/14 15:25:27\t2.28\n",
            {"Column 2 [] 10-09-14T15:25=2.28", "No line names the columns."});
    }

private slots:
    static void aFileIsReadRightOrTheUserIsTold_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QStringList>("parts");
        addSpellings();
        addShapes();
    }

    static void aFileIsReadRightOrTheUserIsTold()
    {
        QFETCH(const QString, text);
        QFETCH(const QStringList, parts);
        for (const QString& part : parts)
            VERIFY_CONTAINS(readingOf(text), part);
    }

    static void theOrderOfColumnsDoesNotMatter()
    {
        QString moved;
        const QString plain = loggerText(5).section(u'\n', 1);
        for (const QString& line : plain.split(u'\n', Qt::SkipEmptyParts)) {
            QStringList cells = line.split(u'\t');
            std::ranges::reverse(cells);
            moved += cells.join(u'\t') + u'\n';
        }
        QStringList series = readingOf(moved).split(" | ");
        std::ranges::reverse(series);
        QCOMPARE(series.join(" | "), readingOf(plain));
    }

    static void theUsersChoicesCount()
    {
        const QString text =
            "Datum;Ende;LF;Nr\n01.03.2026 10:00;02.03.2026 11:00;998;5\n01.03.2026 "
            "10:01;kaputt\n01.03.2026 10:02;02.03.2026 11:02;1.413;9\n";
        VERIFY_CONTAINS(readingOf(text, {.decimalMark = u','}), "Line 3: It has 2 cells");
        const QString read = readingOf(text, {.decimalMark = u',',
                                              .columns = {{3, ImportChoices::Column::Ignored}},
                                              .skipsBadLines = true});
        VERIFY_CONTAINS(read, "LF [] 26-03-01T10:00=998 26-03-01T10:02=1413 | The column “Ende”");
        VERIFY_CONTAINS(read, "cannot be read are left out: 3.");
        VERIFY_CONTAINS(
            readingOf(text, {.decimalMark = u'.', .columns = {{1, ImportChoices::Column::Date}}}),
            "26-03-02T11:02=1.413");
    }
};

LACKMUS_TEST(ForeignFilesTest)

} // namespace lackmus::test

#include "foreign_files_test.moc"
