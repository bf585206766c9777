#include "tests/support/records.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace lackmus::test {

class GuardsTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void aSwapWhileTheQuestionIsOpenSendsNothing()
    {
        LiveBench rig;
        Program set(rig.with("set filter_time=9"));
        QVERIFY(set.prints("[y/N]"));
        rig.sensor.set("filter_time", 4.0);
        set.type("y\n");
        QCOMPARE(set.status(), 1);
        VERIFY_CONTAINS(set.err(), "Nothing was sent.");
        QCOMPARE(rig.sensor.storedWrites(), 0);
    }

    static void theImpossibleTakesForce()
    {
        const LiveBench rig;
        Program refused(rig.with("set ph_slope=0 --yes"));
        QCOMPARE(refused.status(), 2);
        VERIFY_CONTAINS(refused.err(), "--force");
        QCOMPARE(rig.sensor.storedWrites(), 0);
        Program forced(rig.with("set ph_slope=0 --yes --force --json"));
        QCOMPARE(forced.status(), 0);
        QCOMPARE(forced.json().value(0)["cautions"].toArray().at(0)["code"], "impossible");
        QCOMPARE(rig.sensor.number("ph_slope"), 0.0);
    }

    static void aPersonIsAskedWhichNumberAndAScriptIsWarned()
    {
        LiveBench rig;
        Program script(rig.with("set cip_duration=1,000"));
        script.type("y\n");
        QCOMPARE(script.status(), 0);
        VERIFY_CONTAINS(script.err(), "may mean 1 or 1000. It is taken as 1.");
        QCOMPARE(rig.sensor.number("cip_duration"), 1.0);

        NEEDS_LINUX("a pseudo-terminal");
        const QStringList onTerminal{"-c", "import pty, sys; pty.spawn(sys.argv[1:])", CLI_PROGRAM};
        Program person(onTerminal + rig.with("set cip_duration=1,000"), "/usr/bin/python3");
        QVERIFY(person.prints("Type the one that you mean"));
        person.type("1000\n");
        QVERIFY(person.prints("[y/N]"));
        person.type("y\n");
        QVERIFY(
            QTest::qWaitFor([&rig] { return rig.sensor.number("cip_duration") == 1000; }, 60'000));
    }

    static void leavingAForcedOutputIsWarnedOf()
    {
        Program set({"set", "relay1_manual=1", "--yes", "--demo", "--device", "kobold-apm1"});
        QCOMPARE(set.status(), 0);
        VERIFY_CONTAINS(set.err(), "stays forced or simulated");
    }

    static void noExportReplacesAStoreOrItsInput()
    {
        const QTemporaryDir folder;
        const QString history = history::path(false);
        const QString copy = folder.filePath("colleague.sqlite");
        const QString link = folder.filePath("link.lnk"); // Windows goes by the ending.
        const QString logger = folder.filePath("logger.txt");
        QVERIFY(history::add(history, {sensorWithSlopes({99})}) && QFile::copy(history, copy));
        QVERIFY(QFile::link(history, link) && replaceFile(logger, loggerText(3).toLatin1()));
        const QByteArray before = contentOf(history) + contentOf(copy) + contentOf(logger);
        for (const QStringList& arguments :
             QList<QStringList>{{"history", "--csv", history},
                                {"history", "--csv", link},
                                {"history", "--csv", copy},
                                {"history", "--csv", history + "-journal"},
                                {"history", "copy", history::path(true)},
                                {"history", "--csv", settingsFile("records")},
                                {"report", "certificate", history},
                                {"import", logger, "--csv", folder.filePath("./logger.txt")},
                                {"read", "--demo", "--trace", history},
                                {"watch", "--demo", "--count", "1", "--csv", history},
                                {"backup", history, "--demo"}}) {
            Program program(arguments);
            QVERIFY2(program.status() == 2, qPrintable(arguments.join(u' ') + program.err()));
        }
        QCOMPARE(contentOf(history) + contentOf(copy) + contentOf(logger), before);
        QCOMPARE(Program({"history", "copy", copy}).status(), 0);
    }

    static void watchTellsItsOffsetAndOutlivesItsTerminalUnderNohup()
    {
        NEEDS_LINUX("nohup");
        const QTemporaryDir folder;
        const QString path = folder.filePath("w.csv");
        Program watch({"TZ=XYZ-2", "nohup", CLI_PROGRAM, "watch", "ph", "--demo", "--interval",
                       "100", "--csv", path},
                      "env");
        const auto hasRows = [&path](qsizetype count) {
            return QTest::qWaitFor([&] { return contentOf(path).count('\n') > count; }, 30'000);
        };
        QVERIFY(hasRows(1));
        watch.stop(Stop::CloseConsole);
        QVERIFY(hasRows(contentOf(path).count('\n') + 8));
        watch.stop(Stop::Terminate);
        QCOMPARE(watch.status(), 0);
        VERIFY_CONTAINS(contentOf(path), ",ph_quality,utc_offset_min\r\n");
        VERIFY_CONTAINS(contentOf(path), ",good,120\r\n");
    }

    static void doneSaysWhenTheRecordIsNotKept()
    {
        QVERIFY(QDir().mkpath(dataFolder()) && replaceFile(history::path(true), "not a database"));
        LiveBench rig;
        rig.bench.immerse({});
        rig.sensor.set("temperature_alarm", qint64{1});
        Program run(rig.with("calibrate --json --method zero --stable-for 0.5 --temperature 25"));
        run.type("\ny\n");
        QCOMPARE(run.status(), 0);
        VERIFY_CONTAINS(run.out(), R"("cautions":[{"code":"sensor-failure")");
        QCOMPARE(run.json().last()["stored"], true);
        QCOMPARE(run.json().last()["recorded"], false);
    }

    static void theDataFolderCanBeNamed()
    {
        const QTemporaryDir folder;
        QCOMPARE(Program({"logbook", "--demo", "--data-folder", folder.path()}).status(), 0);
        QCOMPARE(Program({"--data-folder", folder.path(), "report", "letterhead", "--company", "A"})
                     .status(),
                 0);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files),
                 (QStringList{"history-simulated.sqlite", "records.ini"}));
        QVERIFY(!QFileInfo::exists(dataFolder()));
    }
};

LACKMUS_TEST(GuardsTest)

} // namespace lackmus::test

#include "guards_test.moc"
