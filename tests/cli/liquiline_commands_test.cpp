#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace lackmus::test {
namespace {

/// `lackmus-cli simulate` with one Liquiline.
struct Simulation {
    explicit Simulation(const QString& options)
        : program(("simulate eh-liquiline --json --control " + options).split(u' '))
    {
        program.prints("}\n");
    }

    QStringList with(const QString& arguments, const QString& place = "tcp")
    {
        return arguments.split(u' ')
               << "--" + place << program.json().value(0).value(place).toString();
    }

    Program program;
};

} // namespace

class LiquilineCommandsTest : public Suite
{
    Q_OBJECT

private slots:
    static void aFactorySetDeviceIsFoundAndListsUnassignedInputs()
    {
        NEEDS_LINUX("a pseudo-terminal");
        Simulation device("--framing ascii --byte-order 0-1-2-3");
        Program read(device.with("read --framing ascii", "port"));
        QCOMPARE(read.status(), 0);
        VERIFY_CONTAINS(read.out().simplified(), "ai16 AI 16 – Not assigned di1 DI 1 On");
        VERIFY_CONTAINS(read.err(), "S969");
    }

    static void statusIsTheSameForEveryFamily()
    {
        Simulation device("--listen 0");
        device.program.type("raise 2 100 F\n");
        QVERIFY(device.program.prints("OK"));
        Program status(device.with("status --json --counters"));
        QCOMPARE(status.status(), 0);
        const QJsonObject result = status.json().value(0);
        QCOMPARE(result["status"], "F");
        QCOMPARE(result["messages"][0].toObject().keys(),
                 (QStringList{"channel", "code", "remedy", "status", "text", "time"}));
        QCOMPARE(result["messages"][0]["channel"], 2);
        QVERIFY(result["values"][0]["value"].toInt() > 0);

        Program sensor({"status", "--demo", "--json"});
        QCOMPARE(sensor.status(), 0);
        QCOMPARE(sensor.json().value(0).value("status"), "ok");
        VERIFY_CONTAINS(sensor.err(), "assigned by Lackmus");
    }

    static void nothingActsOnThePlantWithoutAYes()
    {
        Simulation device("--listen 0 --variant ca80 --later-edition");
        for (const char* command : {"analyzer fieldbus", "set measurement_interval=20"}) {
            Program refused(device.with(command));
            refused.endInput();
            QCOMPARE(refused.status(), 1);
            VERIFY_CONTAINS(refused.err(), "Demo CA80");
        }
        Program state(device.with("read analyzer_mode measurement_interval"));
        QCOMPARE(state.status(), 0);
        QCOMPARE(state.out().simplified(),
                 "analyzer_mode Mode Automatic measurement_interval Measuring interval 15 min");

        Program agreed(device.with("analyzer fieldbus"));
        agreed.type("y\n");
        QCOMPARE(agreed.status(), 0);
        VERIFY_CONTAINS(agreed.err(), "It measures nothing until");
    }

    static void theDemoSamplerTakesASample()
    {
        Program sample(
            QString("sampler sample --bottle 2 --volume 150,0 --yes --demo --json").split(u' '));
        Program tooMuch(
            QString("sampler sample --bottle 2 --volume 9000 --yes --demo").split(u' '));
        QCOMPARE(sample.status(), 0);
        QCOMPARE(sample.json().value(0).value("done"), true);
        QCOMPARE(tooMuch.status(), 2);
    }

    static void logbooksAreExportedAndALoginIsAskedFor()
    {
        const QTemporaryDir folder;
        Simulation device("--listen 0 --web 0");
        QCOMPARE(Program(device.with("logbook --csv " + folder.filePath("a.csv"))
                         + device.with("--lang=de", "web"))
                     .status(),
                 0);
        VERIFY_CONTAINS(contentOf(folder.filePath("a.csv")), "\r\nDemo CM448;SIM-44247;");
        VERIFY_CONTAINS(contentOf(folder.filePath("a.csv")), ";7,01;-58,1;24,1\r\n");

        Program report(
            device.with("logbook --book heartbeat --save " + folder.filePath("h.html"), "web"));
        report.type("admin\nadmin\n");
        QCOMPARE(report.status(), 0);
        QVERIFY(!(report.out() + report.err()).contains("admin"));
        VERIFY_CONTAINS(contentOf(folder.filePath("h.html")), "Heartbeat");
    }
};

LACKMUS_TEST(LiquilineCommandsTest)

} // namespace lackmus::test

#include "liquiline_commands_test.moc"
