#include "tests/support/records.h"
#include "tests/support/suite.h"
#include <QJsonArray>

namespace lackmus::test {
namespace {

bool immerses(Program& run, LiveBench& rig, int point, double ph)
{
    if (!run.prints(QString(R"({"event":"immerse","point":%1})").arg(point)))
        return false;
    rig.bench.immerse({sim::Bath::Kind::Buffer, ph});
    run.type("\n");
    return true;
}

QJsonValue answerOf(Program run)
{
    return run.status() == 0 ? run.json().value(0) : QJsonObject();
}

/// Once the program has ended.
QList<QJsonObject> eventsNamed(Program& run, const QString& name)
{
    QList<QJsonObject> events = run.json();
    events.removeIf([&name](const QJsonObject& event) { return event["event"] != name; });
    return events;
}

} // namespace

class VerifyCommandTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void aScriptChecksInTwoBuffersOnAReadOnlyLine()
    {
        LiveBench rig;
        Program run(rig.with("verify --json --read-only --stable-for 0,5 --buffer 7 --buffer 4,01 "
                             "--tolerance 0.04"));
        QVERIFY(immerses(run, rig, 1, 7) && immerses(run, rig, 2, 4.01));
        // No further line is read.
        run.endInput();
        QCOMPARE(run.status(), 3);
        const QList<QJsonObject> checked = eventsNamed(run, "checked");
        QCOMPARE(checked.size(), 2);
        VERIFY_NEAR(checked[0]["deviation"].toDouble(), -0.058, 0.004);
        VERIFY_NEAR(checked[1]["reading"].toDouble() - checked[1]["reference"].toDouble(),
                    checked[1]["deviation"].toDouble(), 1e-9);
        QVERIFY(!checked[0]["passed"].toBool(true) && checked[1]["passed"].toBool()
                && checked[1]["tolerance"] == 0.04);
        const QJsonObject done = run.json().last();
        QVERIFY(done["event"] == "done" && done["passed"] == false && done["record"].isString());
        Program due({"history", "due", "--simulated"});
        QCOMPARE(due.status(), 0);
        VERIFY_CONTAINS(due.out(), "the last check was not passed");
    }

    static void anAdjustmentIsCheckedAsLeftAndCertified()
    {
        LiveBench rig;
        QCOMPARE(
            Program({"bottles", "add", "7,00", "--lot", "L-42", "--uncertainty", "0,02"}).status(),
            0);
        Program run(rig.with(
            "calibrate --json --method zero --stable-for 0,5 --verify 10.01 --rules usp-791"));
        QVERIFY(immerses(run, rig, 1, 7) && run.prints("\"result\""));
        run.type("y\n");
        QVERIFY(immerses(run, rig, 2, 10.01));
        QCOMPARE(run.status(), 0);
        const QJsonObject result = eventsNamed(run, "result").value(0);
        QVERIFY(result["verdict"] == "passed" && result["as_found"][0]["passed"] == false
                && result["as_found"][0]["bottle"]["lot"] == "L-42");
        QCOMPARE(eventsNamed(run, "checked").value(0).value("point"), 2);
        QVERIFY(run.json().last()["stored"] == true && run.json().last()["passed"] == true);

        QCOMPARE(Program({"point", "Demo", "--simulated", "--customer", "Werk", "--rules", "none"})
                     .status(),
                 2);
        QCOMPARE(Program({"point", "Demo", "--simulated", "--customer", "Werk"}).status(), 0);
        const QString path = dataFolder() + "/c.pdf";
        const QString number = answerOf(Program(
            {"report", "certificate", path, "--simulated", "--json"}))["certificate"]["number"]
                                   .toString();
        const QString text = textOfPdf(path);
        QCOMPARE(text.count(u'\f'), 1);
        for (const QString& part : QStringList{"Certificate " + number, "Werk", "L-42", "USP <791>",
                                               "pH 10.010", "U = 0.02", "End of the certificate"})
            VERIFY_CONTAINS(text, part);
    }

    static void aGrabSampleIsTakenAndAppliedByTwoCalls()
    {
        const LiveBench rig;
        QCOMPARE(Program(rig.with("grab apply 8")).status(), 2);
        const double reading =
            answerOf(Program(rig.with("grab take --json")))["sample"]["reading"].toDouble();
        Program apply(
            rig.with(QString("grab apply %1 --instrument Meter --json").arg(reading + 0.2)));
        apply.type("y\n");
        QCOMPARE(apply.status(), 0);
        VERIFY_NEAR(rig.sensor.number("ph_zero"), 7.26, 0.01);
        QCOMPARE(answerOf(Program({"history", "--simulated",
                                   "--json"}))["sensors"][0]["records"][0]["instrument"],
                 "Meter");
    }

    static void mistakesAreRefusedBeforeAnythingHappens()
    {
        for (const char* words :
             {"verify --demo --tolerance 0", "verify --demo --rules none",
              "verify --demo --buffer 7 --points 2", "verify --demo --buffer 70",
              "calibrate --demo --method zero --verify 70", "bottles add 7 --use-by soon",
              "bottles remove 7", "grab --demo apply"})
            QVERIFY2(Program(QString(words).split(u' ')).status() == 2, words);
    }

    static void aCheckWithinTheToleranceDoesNotPassOutsideTheLimits()
    {
        LiveBench rig;
        rig.sensor.set("ph_slope", 94.0);
        Program run(rig.with("verify --json --stable-for 0,5 --rules usgs --tolerance 0.1"));
        QVERIFY(immerses(run, rig, 1, 7));
        QCOMPARE(run.status(), 3);
        QVERIFY(eventsNamed(run, "checked").value(0).value("passed") == true
                && run.json().last()["passed"] == false);
        VERIFY_CONTAINS(run.err(), "but with a tolerance given for this job");
        QVERIFY(answerOf(Program({"history", "due", "--simulated", "--json"}))["sensors"][0]["due"]
                == true);
    }

    static void aSettingIsInTheListOfWrites()
    {
        QCOMPARE(Program({"set", "--demo", "--yes", "filter_time=3,5"}).status(), 0);
        const QJsonValue write =
            answerOf(Program({"writes", "--simulated", "--json"}))["writes"][0];
        QVERIFY(write["key"] == "filter_time" && write["old"] == "2" && write["new"] == "3.5"
                && write["outcome"] == "written");
        QVERIFY(!QFileInfo::exists(history::path(false)));
    }
};

LACKMUS_TEST(VerifyCommandTest)

} // namespace lackmus::test

#include "verify_command_test.moc"
