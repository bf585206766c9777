#include "tests/support/site_shop.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace lackmus::test {

class SiteCommandsTest : public Suite
{
    Q_OBJECT

    static QJsonArray pointsBy(const QStringList& arguments)
    {
        Program program(arguments + QStringList{"--json"});
        return program.status() == 0 ? program.json().value(0)["points"].toArray()
                                     : QJsonArray{program.err()};
    }

    static void checkReportAndTables(const QTemporaryDir& folder)
    {
        QCOMPARE(Program({"report", "service", folder.filePath("r.pdf"), "--site", "Werk", "--lang",
                          "de"})
                     .status(),
                 0);
        for (const char* part :
             {"Servicebericht", "Aue", "Zulauf", "Übersprungen: Pumpe", "Prüfzertifikat"})
            VERIFY_CONTAINS(textOfPdf(folder.filePath("r.pdf")), QString(part));
        QCOMPARE(Program({"site", "show", "Werk", "--csv", folder.filePath("t.csv"), "--records",
                          folder.filePath("r.csv")})
                     .status(),
                 0);
        QCOMPARE(contentOf(folder.filePath("t.csv")).count('\n'), 3);
        VERIFY_CONTAINS(contentOf(folder.filePath("r.csv")), "Zulauf,Aue,Werk");
    }

private slots:
    static void aSiteOfDemoDevicesConnectsAgain()
    {
        const QTemporaryDir folder;
        for (const char* address : {"1", "21"})
            QCOMPARE(Program({"site", "add", "Probe", "--demo", "--address", address,
                              "--data-folder", folder.path()})
                         .status(),
                     0);
        const QJsonArray points =
            pointsBy({"site", "show", "Probe", "--live", "--data-folder", folder.path()});
        QCOMPARE(points.size(), 2);
        for (const auto& point : points)
            QCOMPARE(point.toObject()["presence"], "present");
    }

    static void cleanup() { forgetRecords(); }

    static void aSiteIsMadeWorkedOnAndReported()
    {
        LiveBench rig({.pastCalibrations = 0});
        sim::Controller& kobold =
            rig.bench.line().add(sim::Controller::make(rig.clock, "kobold-apm1").value());
        kobold.configure(2, {});
        QCOMPARE(
            pointsBy(
                rig.with("site add Werk --addresses 1 --baud 9600 --format 8N1 --customer Aue"))
                .size(),
            1);
        // It joins the line that is there.
        QCOMPARE(pointsBy(rig.with("site add Werk --address 2")).size(), 2);
        QCOMPARE(pointsBy({"site", "point", "Werk", "pH 1", "--name", "Zulauf"}).size(), 2);

        const QJsonObject offline = pointsBy({"site", "show", "Werk"})[0].toObject();
        QCOMPARE(offline["name"], "Zulauf");
        QCOMPARE(offline["address"], 1);
        QCOMPARE(offline["device"], "jumo-digiline");
        QVERIFY(offline["due"].toBool() && offline["next"].isNull() && !offline.contains("value"));
        const QJsonObject live = pointsBy({"site", "show", "Werk", "--live"})[1].toObject();
        VERIFY_NEAR(live["value"].toDouble(), 7.2, 0.3);
        QCOMPARE(live["unit"], "pH");
        QCOMPARE(live["status"], "ok");

        QCOMPARE(pointsBy({"site", "round", "Werk", "start"})[0].toObject()["round"], "waiting");
        rig.sensor.electrode().setTraits({.line = {7, 100}, .lag = 50ms});
        rig.sensor.electrode().immerse({.value = 7});
        Program check({"verify", "--site", "Werk", "--point", "zulauf", "--buffer", "7",
                       "--stable-for", "0.3"});
        check.type("\n");
        QCOMPARE(check.status(), 0);
        const QJsonArray after =
            pointsBy({"site", "round", "Werk", "skip", "Kobold", "--reason", "Pumpe läuft"});
        QCOMPARE(after[0]["round"], "done");
        QCOMPARE(after[0]["next"], QDate::currentDate().addDays(30).toString(Qt::ISODate));
        QCOMPARE(after[1]["skipped_because"], "Pumpe läuft");
        QCOMPARE(pointsBy({"site", "show", "Werk", "--due"}).size(), 1);
        QCOMPARE(pointsBy({"site", "show", "Werk", "--due", "--days", "30"}).size(), 2);

        const QTemporaryDir folder;
        checkReportAndTables(folder);

        // A script must not work on a stranger under the point's name.
        rig.sensor.becomeAnother();
        Program refused({"read", "--site", "Werk", "--point", "Zulauf"});
        QCOMPARE(refused.status(), 1);
        VERIFY_CONTAINS(refused.err(), "A new device");
        // Nor on a controller beside it, even if the port is named. A host's address does prove the
        // line.
        QCOMPARE(pointsBy(rig.with("site show Werk --live"))[1].toObject()["presence"],
                 sim::Pty::isAvailable() ? "unsure" : "present");
        const QString serial = std::get<QString>(rig.sensor.get("serial_number"));
        QCOMPARE(pointsBy({"site", "point", "Werk", "Zulauf", "--replaced-by", serial})[0]
                     .toObject()["serial_number"],
                 serial);

        QCOMPARE(Program({"site", "export", "Werk", folder.filePath("w")}).status(), 0);
        QCOMPARE(Program({"site", "merge", folder.filePath("w"), "--data-folder",
                          folder.filePath("other")})
                     .status(),
                 0);
        QCOMPARE(pointsBy({"site", "show", "Werk", "--data-folder", folder.filePath("other")}),
                 pointsBy({"site", "show", "Werk"}));
    }

    static void mistakesAreNamed()
    {
        const QList<std::pair<QStringList, QString>> cases{
            {{"site", "show", "Nowhere"}, "There is no site “Nowhere”."},
            {{"site", "show"}, "site show NAME"},
            {{"site", "fly"}, "is not one of"},
            {{"site", "add", "A"}, "Give one of --port"},
            {{"site", "add", " ", "--demo"}, "Give the site a name."},
            {{"report", "service", "r.pdf"}, "--site"},
            {{"report", "service", "r.pdf", "--site", "A", "--since", "2099-01-01"}, "future"},
            {{"read", "--point", "A"}, "together"}};
        for (const auto& [arguments, words] : cases) {
            Program program(arguments);
            QCOMPARE(program.status(), 2);
            VERIFY_CONTAINS(program.err(), words);
        }
    }
};

LACKMUS_TEST(SiteCommandsTest)

} // namespace lackmus::test

#include "site_commands_test.moc"
