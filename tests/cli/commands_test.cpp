#include "core/base/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace lackmus::test {

class CommandsTest : public Suite
{
    Q_OBJECT

private slots:
    static void everyCommandHasHelpWithAnExampleInBothLanguages()
    {
        for (const QString command :
             {"ports", "devices", "read", "watch", "calibrate", "buffers", "status", "set",
              "analyzer", "sampler", "logbook", "simulate"}) {
            for (const auto& [code, example] :
                 {std::pair("en", "Example:"), std::pair("de", "Beispiel:")}) {
                Program help({"--lang", code, command, "--help"});
                QCOMPARE(help.status(), 0);
                VERIFY_CONTAINS(help.out(), example + ("\n  lackmus-cli " + command));
            }
        }
    }

    static void wrongUsageIsStatus2AndNamesTheCause_data()
    {
        QTest::addColumn<QString>("cause");
        QTest::newRow("frobnicate") << "no command “frobnicate”";
        QTest::newRow("read") << "--port, --tcp and --demo";
        QTest::newRow("read --demo --colour") << "colour";
        QTest::newRow("read --demo --lang fr") << "de, en";
        QTest::newRow("read --demo --address 255") << "--address: “255”";
        QTest::newRow("read --demo --baud 9601") << "9600";
        QTest::newRow("read --demo --device acme") << "jumo-digiline";
        QTest::newRow("read --demo orp") << "does not have “orp”";
        QTest::newRow("ports extra") << "Unexpected argument";
        QTest::newRow("logbook --demo --dialect xls") << "excel-de";
        QTest::newRow("calibrate --demo") << "--method";
        QTest::newRow("calibrate --demo --method two-point --buffer 7") << "once for each point";
        QTest::newRow("calibrate --demo --method two-point --buffer 7 --buffer 7,00")
            << "same buffer twice";
        QTest::newRow("calibrate --demo --method zero --buffer-set orp")
            << "another kind of electrode";
        QTest::newRow("simulate jumo-digiline@0") << "from 1 to 247";
    }

    static void wrongUsageIsStatus2AndNamesTheCause()
    {
        QFETCH(const QString, cause);
        Program program(QString(QTest::currentDataTag()).split(u' '));
        QCOMPARE(program.status(), 2);
        QCOMPARE(program.out(), "");
        VERIFY_CONTAINS(program.err(), cause);
    }

    static void aFailingLineIsStatus1()
    {
        NEEDS_LINUX("a pseudo-terminal");
        const LiveBench rig;
        Program wrongBaud(rig.with("read --baud 19200 --timeout 50 --lang de"));
        QCOMPARE(wrongBaud.status(), 1);
        VERIFY_CONTAINS(wrongBaud.err(), "Keine Antwort bei den Werkseinstellungen (Adresse 247, "
                                         "19200 8E1; Adresse 1, 19200 8N1)");
    }

    static void theWindowPrintsItsHelp()
    {
        Program help({"--help", "--lang", "de"}, WINDOW_PROGRAM);
        QCOMPARE(help.status(), 0);
        VERIFY_CONTAINS(help.out(), "--data-folder FOLDER");
        Program wrong({"--dance"}, WINDOW_PROGRAM);
        QCOMPARE(wrong.status(), 2);
        VERIFY_CONTAINS(wrong.err(), "dance");
    }

    static void listsComeAsJson()
    {
        for (const auto& [command, key] :
             {std::pair("ports", "ports"), std::pair("devices", "devices"),
              std::pair("buffers", "sets")}) {
            Program list({command, "--json"});
            QCOMPARE(list.status(), 0);
            QVERIFY(list.json().value(0).value(key).isArray());
        }
    }

    static void numbersFollowTheLanguageExceptInJson()
    {
        Program text({"read", "cip_temperature", "--demo", "--lang", "de"});
        Program json({"read", "cip_temperature", "subtype", "--demo", "--lang=de", "--json"});
        QCOMPARE(text.status() + json.status(), 0);
        QCOMPARE(text.out(), "cip_temperature  CIP-Temperatur  70,25 °C\n");
        const QJsonValue values = json.json().value(0).value("values");
        QCOMPARE(values[0]["value"], 70.25);
        QCOMPARE(values[1]["value"], 7);
        QCOMPARE(values[1]["text"], "pH+T mit Analogausgang");
    }

    static void watchGoesOnThroughAFailureAndRecordsAGap()
    {
        const LiveBench rig;
        const QTemporaryDir folder;
        Program watch(rig.with("watch temperature --json --interval 0 --timeout 300 --csv "
                               + folder.filePath("t.csv")));
        QVERIFY(watch.prints("good"));
        rig.sensor.setPowered(false);
        QVERIFY(watch.prints("\"value\":null"));
        rig.sensor.setPowered(true);
        QVERIFY(watch.prints("answers again"));
        watch.stop(Stop::Interrupt);
        QCOMPARE(watch.status(), 0);
        const QString recorded = contentOf(folder.filePath("t.csv"));
        QCOMPARE(recorded.count("\r\n"), watch.json().size() + 1);
        const QString offset =
            QString("%1\r\n").arg(QDateTime::currentDateTime().offsetFromUtc() / 60);
        VERIFY_CONTAINS(recorded, ",Demo pH 1,SIM-202705001,27,°C,good," + offset);
        VERIFY_CONTAINS(recorded, ",Demo pH 1,SIM-202705001,,°C,bad," + offset);
    }

    static void watchEndsWhenNobodyReadsItsOutput()
    {
        QProcess watch;
        QProcess reader;
        watch.setStandardOutputProcess(&reader);
        // In this order, or on Windows the writer inherits the reader's end too.
        reader.start(CLI_PROGRAM, {"--version"});
        watch.start(CLI_PROGRAM, {"watch", "ph", "--demo", "--interval", "100"});
        QVERIFY(reader.waitForFinished());
        QVERIFY(watch.waitForFinished());
        QCOMPARE(watch.exitStatus(), QProcess::NormalExit);
        QCOMPARE(watch.exitCode(), 0);
    }

    static void aPlainOrMissingLocaleBringsNoWarning()
    {
        const auto restore = qScopeGuard([] { qputenv("LC_ALL", "C.UTF-8"); });
        for (const char* locale : {"C", "POSIX", "", "xx_XX.UTF-8"}) {
            qputenv("LC_ALL", locale);
            Program read({"read", "temperature", "--demo", "--lang", "de"});
            QCOMPARE(read.status(), 0);
            VERIFY_CONTAINS(read.out(), "°C");
            QCOMPARE(read.err(), "Dieses Gerät ist simuliert.\n");
        }
    }

    static void theDemosPastIsTheSameInEachTimeZone()
    {
        NEEDS_LINUX("the variable TZ");
        const auto timesIn = [](const QString& zone) {
            Program logbook({"TZ=" + zone, CLI_PROGRAM, "logbook", "--demo", "--json"}, "env");
            return logbook.status() == 0
                       ? logbook.out().split(QRegularExpression(R"(\d{4}-\d\d-\d\dT)"))
                       : QStringList();
        };
        const QDate today = QDate::currentDate();
        const QStringList plain = timesIn("AAA0");
        QVERIFY(plain.size() > 4);
        // Its summer time has ended six weeks ago.
        QCOMPARE(timesIn(QString("AAA0BBB,%1,%2")
                             .arg(today.addDays(-70).dayOfYear() - 1)
                             .arg(today.addDays(-42).dayOfYear() - 1)),
                 plain);
    }

    static void aFailedExportLeavesTheFileWhole()
    {
        const LiveBench rig;
        const QTemporaryDir folder;
        const QString path = folder.filePath("logbook.csv");
        QCOMPARE(Program(rig.with("logbook --lang de --csv " + path)).status(), 0);
        const QByteArray exported = contentOf(path);
        VERIFY_CONTAINS(exported, ";7,06;pH;97,9;%;");
        rig.sensor.setPowered(false);
        QCOMPARE(Program(rig.with("logbook --timeout 50 --csv " + path)).status(), 1);
        QCOMPARE(contentOf(path), exported);
    }

    static void simulateServesSeveralDevicesAndTakesOrders()
    {
        NEEDS_LINUX("a pseudo-terminal");
        const QTemporaryDir folder;
        const QString link = folder.filePath("line");
        Program simulate({"simulate", "jumo-digiline", "jumo-digiline@17", "--pty", link, "--fault",
                          "echo", "--baud", "38400", "--control"});
        QVERIFY(simulate.prints(link));
        simulate.type("dance\n");
        QVERIFY(simulate.prints("“dance” is not one of"));
        Program watch({"watch", "tag", "--count", "2", "--interval", "0", "--port", link,
                       "--address", "17", "--baud", "38400"});
        QCOMPARE(watch.status(), 0);
        QCOMPARE(watch.out().count("tag: Demo pH 17"), 2);
        simulate.stop(Stop::Terminate);
        QCOMPARE(simulate.status(), 0);
        QVERIFY(!QFileInfo(link).isSymLink());

        QVERIFY(replaceFile(link, "mine"));
        QCOMPARE(Program({"simulate", "jumo-digiline", "--pty", link}).status(), 1);
        QCOMPARE(contentOf(link), "mine");
    }
};

LACKMUS_TEST(CommandsTest)

} // namespace lackmus::test

#include "commands_test.moc"
