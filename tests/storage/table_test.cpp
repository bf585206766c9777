#include "core/storage/table.h"
#include "tests/support/suite.h"

#include "core/device/device_export.h"
#include <QAbstractItemModelTester>

namespace lackmus::test {

class TableTest : public Suite
{
    Q_OBJECT

private slots:
    static void theSameTableComesOutHoweverItWasSaved()
    {
        const QList<QStringList> rows{{"1.3.2026", "-58,2", "a \"b\""}, {"2.3.2026", "7,0", ""}};
        for (const char* text :
             {"Zeit;°C;Text\n1.3.2026;-58,2;a \"b\"\n2.3.2026;7,0;\n",
              "Logbook;;\r\nTag;X\r\n\r\nZeit;\xB0"
              "C;Text;;\r\n1.3.2026;-58,2;a \"b\";;\r\n;;\r\n2.3.2026;7,0",
              "Zeit\t°C\tText\r1.3.2026\t-58,2\ta \"b\"\r2.3.2026\t7,0\r",
              "Zeit,°C,Text\n1.3.2026,\"-58,2\",\"a \"\"b\"\"\"\n2.3.2026,\"7,0\",\n"}) {
            const TextTable table = readTable(text).value();
            QCOMPARE(table.columns, (QStringList{"Zeit", "°C", "Text"}));
            QCOMPARE(table.rows, rows);
        }
    }

    static void badInputNamesItsCauseAndNothingIsLost()
    {
        VERIFY_CONTAINS(errorOf(readTable("a;b\n1;\"2\n")), "line 2");
        VERIFY_CONTAINS(errorOf(readTable(hex("41 00 42"))), "not a text file");
        QVERIFY(readTable("").value().columns.isEmpty());
        QCOMPARE(readTable("a;b;c\n1;2;3;4\n1;2;3;4\n").value().rows.size(), 2);
        TextTableModel model;
        const QAbstractItemModelTester tester(&model);
        model.setTable(readTable("a;b\n1;2\n1;2\n3;4;5\nend\n").value());
        QCOMPARE(model.index(2, 2).data(), "5");
        QCOMPARE(model.index(3, 0).data(), "end");
    }

    static void theExportKeepsNumbersAndTextsApart()
    {
        const TextTable table = readTable("Slope;=Note;Code\n-58.2;=1+1;007\n;-x;8\n").value();
        QCOMPARE(tableCsv({"S1", "T"}, table, csv::Dialect::ExcelDe).mid(3),
                 "Tag;Serial number;Slope;'=Note;Code\r\nT;S1;-58,2;'=1+1;'007\r\nT;S1;;'-x;8\r\n");
    }
};

LACKMUS_TEST(TableTest)

} // namespace lackmus::test

#include "table_test.moc"
