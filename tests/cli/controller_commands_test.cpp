#include "core/simulator/plant.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"
#include <QJsonArray>

namespace lackmus::test {

class ControllerCommandsTest : public Suite
{
    Q_OBJECT

    static QStringList demo(const QString& arguments)
    {
        return (arguments + " --demo --json").split(u' ');
    }

    static QList<QJsonObject> eventsOf(Program& run, const QString& name)
    {
        QList<QJsonObject> events = run.json();
        events.removeIf([&name](const QJsonObject& event) { return event["event"] != name; });
        return events;
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void aScriptMustSayThatTheProcessIsSecured()
    {
        Program run(demo("calibrate --device kobold-apm1 --method zero"));
        QCOMPARE(run.status(), 2);
        VERIFY_CONTAINS(run.err(), "--secured");
    }

    static void aKoboldIsAdjustedAndItsRecordsAreExported()
    {
        Program run(
            demo("calibrate --device kobold-apm1 --method two-point --secured --stable-for 1"));
        run.type("\n\ny\n");
        QCOMPARE(run.status(), 0);
        VERIFY_NEAR(eventsOf(run, "result").value(0)["slope"].toDouble(), 96.5, 0.5);
        QCOMPARE(run.json().last()["state"], "stored");

        const QTemporaryDir folder;
        Program logbook(demo("logbook --device kobold-apm1 --csv " + folder.filePath("log.csv")));
        QCOMPARE(logbook.status(), 0);
        QVERIFY(logbook.json().value(0)["own_records"].toBool());
        VERIFY_CONTAINS(QString(contentOf(folder.filePath("log.csv"))), "ph-two-point");

        // Each run has a demo of its own, so this one has forgotten.
        Program later(demo("coefficients --device kobold-apm1"));
        QCOMPARE(later.status(), 3);
        QCOMPARE(later.json().value(0)["finding"], "changed");
    }

    static void workAtTheKeypadIsCheckedTwice()
    {
        Program run(
            demo("calibrate --device jumo-202530 --method keypad --secured --stable-for 1"));
        run.type("\n\n\n");
        QCOMPARE(run.status(), 0);
        const QList<QJsonObject> checked = eventsOf(run, "checked");
        QCOMPARE(checked.size(), 2);
        QVERIFY(checked[0]["passed"] == false && checked[1]["passed"] == true);
        QCOMPARE(eventsOf(run, "keypad").size(), 1);
    }

    static void aScriptTellsWhatItsInstrumentShowsAfterTheKeypad()
    {
        const QStringList arguments =
            demo("calibrate --device jumo-202530 --method keypad --secured --stable-for 1 "
                 "--instrument Handheld --buffer 7.2");
        Program run(arguments);
        run.type("\n7,25\n\n");
        QVERIFY(run.status() != 2);
        QCOMPARE(eventsOf(run, "checked").value(1)["reference"].toDouble(), 7.25);

        Program silent(arguments);
        silent.type("\n\n\n");
        QCOMPARE(silent.status(), 2);
        VERIFY_CONTAINS(silent.err(), "what the instrument shows now");
        QVERIFY(silent.json().last()["recorded"].toBool());
    }

    static void ofAGroupOnlyTheNamedAreStored()
    {
        Program run(demo("calibrate --address 1,2,3 --method zero --stable-for 1"));
        run.type("\n1 3\n");
        QCOMPARE(run.status(), 0);
        QList<int> stored;
        for (const QJsonObject& ended : eventsOf(run, "ended")) {
            QVERIFY(ended["recorded"].toBool());
            if (ended["stored"].toBool())
                stored << ended["address"].toInt();
        }
        QCOMPARE(stored, (QList{1, 3}));
        QCOMPARE(eventsOf(run, "immerse").size(), 1);
    }

    static void aKillAfterTheWriteIsToldOfAtTheNextConnection()
    {
        NEEDS_LINUX("a pseudo-terminal");
        SystemClock clock;
        sim::Plant plant(clock);
        sim::Pty pty(clock, plant.line());
        QVERIFY(plant.add("jumo-202530@1", {}) && plant.control("hold on")
                && plant.control("lag 50") && pty.open({}, {}));
        const auto with = [&pty](const QString& arguments) {
            return (arguments + " --json --device jumo-202530 --port " + pty.path()).split(u' ');
        };
        const sim::Server& device = *plant.line().devices().first();
        Program run(with("calibrate --method zero --secured --stable-for 0,5"));
        plant.line().setScript([&run](const Frame& request) {
            if (!modbus::isRead(modbus::toRequest(request.pdu)))
                run.stop(Stop::Kill);
            return sim::Faults();
        });
        QVERIFY(run.prints("\"immerse\"") && plant.control("buffer 7"));
        run.type("\ny\n");
        QCOMPARE(run.status(), -1);
        plant.line().setScript(nullptr);

        Program next(with("coefficients"));
        QCOMPARE(next.status(), 3);
        QCOMPARE(next.json().value(0)["finding"], "unproved");
        VERIFY_NEAR(device.number("zero"), 7.12, 0.011);
        QCOMPARE(Program(with("coefficients old --yes")).status(), 0);
        QCOMPARE(device.number("zero"), 7);
    }
};

LACKMUS_TEST(ControllerCommandsTest)

} // namespace lackmus::test

#include "controller_commands_test.moc"
