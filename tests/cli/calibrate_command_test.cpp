#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace lackmus::test {
namespace {

QStringList quickly(const LiveBench& rig, const QString& arguments)
{
    return rig.with("calibrate --stable-for 0,5 " + arguments);
}

/// The names of the events, with "settling" counted once in a row.
QString eventsOf(Program& program)
{
    QStringList names;
    for (const QJsonObject& event : program.json()) {
        if (!names.endsWith(event["event"].toString()))
            names << event["event"].toString();
    }
    return names.join(u' ');
}

} // namespace

class CalibrateCommandTest : public Suite
{
    Q_OBJECT

private slots:
    static void aScriptCalibratesTwoPoints()
    {
        LiveBench rig;
        const QTemporaryDir folder;
        Program run(quickly(rig, "--json --method two-point --csv " + folder.filePath("log.csv")));
        int point = 0;
        for (const double ph : {10.01, 4.0}) {
            QVERIFY(run.prints(QString(R"({"event":"immerse","point":%1})").arg(++point)));
            rig.bench.immerse({sim::Bath::Kind::Buffer, ph});
            run.type("\n");
        }
        QVERIFY(run.prints(R"("event":"result")"));
        QCOMPARE(rig.sensor.calibrationsStored(), 0);
        VERIFY_NEAR(run.json().last()["zero"].toDouble(), 7.12, 0.02);
        VERIFY_NEAR(run.json().last()["slope"].toDouble(), 96.5, 0.5);
        run.type("y\n");
        QCOMPARE(run.status(), 0);
        QCOMPARE(eventsOf(run), "immerse settling captured immerse settling captured result done");
        const QString number = run.json().last()["record"].toString();
        VERIFY_CONTAINS(run.err(), "as number " + number + u'.');
        QCOMPARE(run.json().last(), (QJsonObject{{"event", "done"},
                                                 {"stored", true},
                                                 {"state", "stored"},
                                                 {"verdict", "passed"},
                                                 {"breaches", QJsonArray()},
                                                 {"left_as_found", false},
                                                 {"passed", QJsonValue()},
                                                 {"cautions", QJsonArray()},
                                                 {"recorded", true},
                                                 {"record", number}}));
        QCOMPARE(rig.sensor.calibrationsStored(), 1);
        VERIFY_CONTAINS(contentOf(folder.filePath("log.csv")), ",10.01,pH,4,pH,");
    }

    static void anyOtherAnswerDiscards()
    {
        LiveBench rig;
        rig.bench.immerse({});
        Program run(quickly(rig, "--json --method zero --buffer 7,00"));
        run.type("\nyes please\n");
        run.endInput();
        QCOMPARE(run.status(), 0);
        QCOMPARE(run.json().last()["stored"], false);
        QCOMPARE(rig.sensor.step() + rig.sensor.calibrationsStored(), 0);
    }

    static void aRejectedResultWaitsForNoAnswer()
    {
        LiveBench rig;
        rig.bench.immerse({});
        Program run(quickly(rig, "--json --method zero --buffer 4"));
        run.type("\n");
        QCOMPARE(run.status(), 1);
        VERIFY_CONTAINS(run.out(), R"("rating":"rejected")");
        QCOMPARE(rig.sensor.step() + rig.sensor.calibrationsStored(), 0);
    }

    static void itEndsThoughItsInputStaysOpen()
    {
        LiveBench rig;
        rig.bench.immerse({});
        Program run(quickly(rig, "--method zero"));
        // PowerShell may begin with a byte-order mark.
        run.type("\xEF\xBB\xBF\r\ny\r\n");
        QCOMPARE(run.status(), 0);
        VERIFY_CONTAINS(run.out(), "The calibration is stored.");
    }

    static void everyWayOfLeavingAbortsOnTheSensor()
    {
        constexpr std::optional<Stop> endOfInput;
        for (const std::optional<Stop> way : QList<std::optional<Stop>>{
                 endOfInput, Stop::Interrupt, Stop::Terminate, Stop::CloseConsole, Stop::LogOff}) {
            const LiveBench rig;
            Program run(rig.with("calibrate --json --method two-point --stable-for 600"));
            run.type("\n");
            QVERIFY(run.prints("settling"));
            QCOMPARE(rig.sensor.step(), 1);
            way ? run.stop(*way) : run.endInput();
            QCOMPARE(run.status(), 1);
            QCOMPARE(run.json().last()["state"], "unchanged");
            QCOMPARE(rig.sensor.step(), 0);
        }
    }

    static void aSlipEndsAScriptAndIsAQuestionForAPerson()
    {
        LiveBench rig;
        rig.bench.immerse({});
        Program script(quickly(rig, "--json --method two-point"));
        script.type("\n\ny\n");
        QCOMPARE(script.status(), 1);
        VERIFY_CONTAINS(script.err(), "still in the first buffer");
        QCOMPARE(rig.sensor.step(), 0);

        Program person(quickly(rig, "--method zero --buffer-set hanna --lang de"));
        person.type("\nsieben\n7,01\nj\n");
        QCOMPARE(person.status(), 0);
        VERIFY_CONTAINS(person.err(), "mehreren Puffern");
        VERIFY_CONTAINS(person.out(), "Die Kalibrierung ist gespeichert.");
        QCOMPARE(rig.sensor.number("reference_1"), 7.01);
    }

    static void aRunningCalibrationIsAbortedOnlyWhenAllowed()
    {
        const LiveBench rig;
        for (const auto& [arguments, input, step] :
             {std::tuple("--json", "y\n", 2), std::tuple("--lang=en", "n\n", 2),
              std::tuple("--lang=en", "y\n", 0), std::tuple("--json --abort-running", "", 0)}) {
            rig.sensor.set("calibration_step", qint64{2});
            Program run(quickly(rig, QString("--method zero ") + arguments));
            run.type(input);
            run.endInput();
            QCOMPARE(run.status(), 1);
            QCOMPARE(rig.sensor.step(), step);
        }
    }

    static void aSensorThatVanishesIsNotCalledIdle()
    {
        const LiveBench rig;
        Program run(quickly(rig, "--json --method zero --patience 1 --timeout 300"));
        QVERIFY(run.prints("immerse"));
        rig.sensor.setPowered(false);
        QCOMPARE(run.status(), 1);
        QVERIFY2(run.json().last().value("state") == "still-calibrating",
                 qUtf8Printable(run.out() + run.err()));
    }
};

LACKMUS_TEST(CalibrateCommandTest)

} // namespace lackmus::test

#include "calibrate_command_test.moc"
