#include "core/base/files.h"
#include "core/reports/service_report.h"
#include "core/sites/site_exchange.h"
#include "core/sites/site_file.h"
#include "core/sites/site_json.h"
#include "core/sites/visit.h"
#include "tests/support/site_shop.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

namespace lackmus::test {

class SiteRecordsTest : public Suite
{
    Q_OBJECT

    /// While it lives, the data are those of another laptop.
    struct Colleague {
        explicit Colleague(const QTemporaryDir& folder) { setDataFolder(folder.filePath("data")); }
        ~Colleague() { setDataFolder({}); }
        Q_DISABLE_COPY_MOVE(Colleague)
    };

    static Author author() { return {"Müßig", testEpoch()}; }

    static QString reportOf(LaptopAt& laptop)
    {
        const QString path = dataFolder() + "/report.pdf";
        const reports::ServiceReport report{.site = laptop.site.state().site.id,
                                            .now = laptop.clock.wallTime()};
        const bool saved = laptop.outcomeOf(laptop.site.noteStates()) && report.save(path);
        Program reader({"-raw", path, "-"}, "pdftotext");
        return saved && reader.status() == 0 ? reader.out() : QString();
    }

    static void changeAtRandom(QRandomGenerator& random, const QString& id)
    {
        const Site site = sites::readOwn().value().sites.first();
        const QString point = site.points[random.bounded(site.points.size())].id;
        const QString text = QString::number(random.generate());
        const std::array<std::function<Result<>()>, 4> changes{
            [&] { return sites::changePoint(id, point, {.name = text}, author()); },
            [&] {
                return sites::changePoint(id, point, {.isRetired = random.bounded(2) == 1},
                                          author());
            },
            [&] { return sites::changeDetails(id, {.name = "A", .customer = text}, author()); },
            [&] { return sites::skipPoint(id, point, text, author()); }};
        QVERIFY(changes.at(random.bounded(4))());
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void aRoundSurvivesARestart()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        for (const int address : {1, 2, 3, 4})
            line.addSensor(address);
        line.devices()[1]->probe()->setTraits({.line = {7.5, 96}});
        {
            LaptopAt laptop(line);
            RoundGuide& guide = laptop.workspace.round();
            QVERIFY(laptop.saves("A", laptop.link(), {1, 2, 3, 4}));
            QCOMPARE(causeOf(laptop.outcomeOf(guide.start({}))), Cause::BadInput);
            QVERIFY(laptop.outcomeOf(
                guide.start({.points = {laptop.at(1).point.id, laptop.at(2).point.id,
                                        laptop.at(3).point.id}})));
            QVERIFY(laptop.worksAt(1) && laptop.worksAt(2));
            QCOMPARE(causeOf(laptop.outcomeOf(guide.skip(laptop.at(3).point.id, " "))),
                     Cause::BadInput);
            QVERIFY(laptop.outcomeOf(guide.skip(laptop.at(3).point.id, "Schacht geflutet")));
        }
        LaptopAt laptop(line);
        RoundGuide& guide = laptop.workspace.round();
        QVERIFY(laptop.opens("A") && laptop.outcomeOf(guide.resume()));
        // The one that failed was not left yet.
        QCOMPARE(guide.progress(), "Round: 2 of 3 finished");
        QCOMPARE(guide.current()->point.address(), 2);
        OpenDevice* open = laptop.site.deviceOf(laptop.at(2));
        QVERIFY(guide.isAt(*open) && !guide.mayLeave({open}));
        QVERIFY(laptop.worksAt(2, Method::TwoPoint) && guide.mayLeave({open})
                && guide.isLast({{open}}));
        QVERIFY(laptop.outcomeOf(guide.advance({{open}})));
        QVERIFY(guide.round() == nullptr);
    }

    static void theServiceReportTellsTheVisit()
    {
        VirtualClock clock(testEpoch().addDays(-20));
        PlantLine line(clock);
        for (const int address : {1, 2, 3, 4, 5, 6})
            line.addSensor(address);
        const QList<sim::Server*> sensors = line.devices();
        LaptopAt laptop(line);
        QVERIFY(laptop.saves("Klärwerk <b>Süd</b>", laptop.link(), {1, 2, 3, 4, 5, 6})
                && laptop.worksAt(6));
        clock.suspend(20 * 24h);
        sensors[1]->probe()->setTraits({.line = {7.3, 95}});
        sensors[2]->becomeAnother();
        sensors[3]->probe()->setTraits({.broken = true});
        QVERIFY(laptop.waitsFor(
            [&] { return laptop.presences() == u"present present new present present present"; }));
        QVERIFY(laptop.outcomeOf(laptop.workspace.round().start(
            {.points = {laptop.at(1).point.id, laptop.at(5).point.id}})));
        QVERIFY(laptop.outcomeOf(
            laptop.workspace.round().skip(laptop.at(5).point.id, "Schacht geflutet")));
        QVERIFY(laptop.worksAt(1) && laptop.worksAt(2) && laptop.worksAt(2, Method::TwoPoint));
        QVERIFY(laptop.outcomeOf(laptop.site.acceptDevice(
            laptop.at(3).point.id, std::get<QString>(sensors[2]->get("serial_number")))));
        OpenDevice& first = *laptop.site.deviceOf(laptop.at(1));
        const QList<Setting> settings{parseSetting(first.device, "filter_time", "5").value()};
        QVERIFY(!laptop
                     .outcomeOf(first.apply(
                         laptop.outcomeOf(planChanges(first.device, settings, {})).value(), {}))
                     .error);

        const QString text = reportOf(laptop);
        const QString front = text.section(u'\f', 0, 0).simplified();
        for (const char* part : {"Klärwerk <b>Süd</b>, Am Wehr 1", "Stadtwerke", "Visit 2026-03-14",
                                 "Check: Passed 2026-04-13", "Adjustment: Passed",
                                 "Demo pH 2 Adjusted: Zero point pH 7.06 → pH 7.3",
                                 "Demo pH 3 Replaced: SIM-202705003 by", "Demo pH 1 Filter time",
                                 "Demo pH 4 Failure, ", "Skipped: Schacht geflutet",
                                 "Not checked in this visit", "For the customer", "SIMULATED DATA"})
            VERIFY_CONTAINS(front, QString(part));
        // Last month's check has no certificate here, and printing again gives out no new number.
        QCOMPARE(text.count("End of the certificate"), 3);
        QCOMPARE(reportOf(laptop).section(u'\f', 1), text.section(u'\f', 1));
    }

    static void theReportAgreesWithWhatHappenedLast()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        sim::DigiLine& first = line.addSensor(1);
        sim::DigiLine& second = line.addSensor(2);
        LaptopAt laptop(line);
        QVERIFY(laptop.saves("A", laptop.link(), {1, 2}));
        const auto swap = [&](const QString& presences) {
            const auto serial = first.get("serial_number");
            first.set("serial_number", second.get("serial_number"));
            second.set("serial_number", serial);
            return laptop.waitsFor([&] { return laptop.presences() == presences; });
        };
        QVERIFY(swap("other other"));
        QCOMPARE(reportOf(laptop).simplified().count("Another device answers"), 2);
        VERIFY_CONTAINS(laptop.site.describeAbsent(), "Demo pH 1, Demo pH 2");
        QVERIFY(swap("present present"));

        first.electrode().setTraits({.line = {7.5, 96}});
        second.electrode().setTraits({.line = {7.5, 96}});
        QVERIFY(laptop.outcomeOf(laptop.workspace.round().start(
            {.points = {laptop.at(1).point.id, laptop.at(2).point.id}})));
        QVERIFY(
            laptop.worksAt(1) && laptop.worksAt(2)
            && laptop.outcomeOf(laptop.workspace.round().skip(laptop.at(2).point.id, "no spare")));
        first.electrode().setTraits({.line = {first.number("ph_zero"), first.number("ph_slope")}});
        QVERIFY(laptop.worksAt(1)
                && laptop.outcomeOf(
                    laptop.site.changePoint(laptop.at(2).point.id, {.isRetired = true})));
        const Visit visit =
            visitTo(laptop.site.state(), {}, testEpoch().date(), testEpoch().date());
        VERIFY_CONTAINS(visit.results[0].outcome, "Check: Not passed → Check: Passed");
        QCOMPARE(visit.results[1].outcome, "Check: Not passed. Skipped: no spare");
        QCOMPARE(visit.changes, QList{Visit::Remark("Demo pH 2", "Taken out of use")});
    }

    static void aReportWithoutAConnectionClaimsNoHealth()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        sim::DigiLine& sensor = line.addSensor(1);
        LaptopAt laptop(line);
        QVERIFY(laptop.saves("A", laptop.link(), {1})
                && laptop.outcomeOf(laptop.site.noteStates()));
        VERIFY_CONTAINS(reportOf(laptop).simplified(), "Open faults and work None.");
        // Back in the office, a silent line is no fault of the plant.
        sensor.setPowered(false);
        clock.suspend(24h);
        QVERIFY(laptop.waitsFor([&] { return laptop.presences() == u"missing"; }));
        VERIFY_CONTAINS(reportOf(laptop).simplified(),
                        "None is known. The devices' own messages were not read in this visit.");
    }

    static void aSiteGoesToAColleagueAndComesBackWhole()
    {
        VirtualClock clock(testEpoch());
        PlantLine line(clock);
        line.addSensor(1);
        line.addSensor(2);
        line.addController("kobold-apm1", 21);
        const QTemporaryDir folder;
        const QString file = folder.filePath("a.lackmus-site");
        QString id;
        {
            LaptopAt own(line);
            QVERIFY(own.saves("A", own.link(), {1, 21}));
            id = own.site.state().site.id;
            const QString rules =
                RuleStore()
                    .save({.id = {}, .name = {"Strict", "Streng"}, .intervalDays = 7})
                    .value();
            QVERIFY(own.outcomeOf(own.site.changePoint(own.at(1).point.id, {.rules = rules})));
            QVERIFY(sites::exportSite(id, file));
            QVERIFY(own.outcomeOf(own.site.changePoint(own.at(1).point.id, {.name = "Zulauf"}))
                    && own.worksAt(1));
        }
        {
            const Colleague colleague(folder);
            QVERIFY(sites::mergeSite(file, author()));
            LaptopAt theirs(line);
            QVERIFY(theirs.opens("A") && theirs.worksAt(21, Method::TwoPoint)
                    && theirs.saves({}, theirs.link(), {2}));
            QCOMPARE(theirs.at(1).rules.intervalDays, 7);
            QVERIFY(theirs.outcomeOf(
                theirs.site.changePoint(theirs.at(1).point.id, {.buffers = "hanna"})));
            QVERIFY(sites::exportSite(id, file));
        }
        QVERIFY(sites::mergeSite(file, author()).value().changes > 0);
        const sites::Merged again = sites::mergeSite(file, author()).value();
        QCOMPARE(again.changes + again.records.fresh, 0);
        LaptopAt own(line);
        QVERIFY(own.opens("A"));
        QCOMPARE(own.presences(), "present present present");
        QCOMPARE(own.site.state().site.lines.size(), 1);
        QCOMPARE(own.at(1).name() + own.at(1).point.buffers, "Zulaufhanna");
        QVERIFY(own.at(1).lastResult().value_or(Record()).isCheck());
        QVERIFY(!own.at(21).due(testEpoch().date()).now);
    }

    static void twoLaptopsAgreeWhateverEachHasChanged()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("a.lackmus-site");
        QList<NewPoint> points;
        for (const int address : {1, 2, 3})
            points.append(
                {.point = {.name = "P", .request = {.address = address}, .type = "kobold-apm1"}});
        QVERIFY(sites::addPoints("a", SiteDetails{"A"}, points, author()));
        Round round;
        const Site made = sites::readOwn().value().sites.first();
        for (const SitePoint& point : made.points)
            round.points << point.id;
        QVERIFY(sites::startRound("a", round, author()) && sites::exportSite("a", file));
        const auto parts = [] { return sites::partsOf(sites::readOwn().value().sites.first()); };
        QRandomGenerator random(202705);
        for (int exchange = 0; exchange < 6; ++exchange) {
            for (int change = 0; change < 3; ++change)
                changeAtRandom(random, "a");
            {
                const Colleague colleague(folder);
                QVERIFY(sites::mergeSite(file, author()));
                for (int change = 0; change < 3; ++change)
                    changeAtRandom(random, "a");
                QVERIFY(sites::exportSite("a", file));
            }
            QVERIFY(sites::mergeSite(file, author()) && sites::exportSite("a", file));
            const sites::Parts own = parts();
            const Colleague colleague(folder);
            QVERIFY(sites::mergeSite(file, author()));
            QCOMPARE(parts(), own);
        }
    }

    static void aFileThatIsNoSoundSiteChangesNothing()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("a.lackmus-site");
        QVERIFY(replaceFile(file, "name;address\n"));
        VERIFY_CONTAINS(errorOf(sites::mergeSite(file, author())), "not a database");
        VERIFY_CONTAINS(errorOf(sites::mergeSite(
                            SOURCE_DIR "/tests/fixtures/history/format-2.sqlite", author())),
                        "no site of Lackmus");
        QVERIFY(!QFileInfo::exists(sites::path()));

        QVERIFY(sites::addPoints("a", SiteDetails{"A"}, {{.point = {.name = "P"}}}, author()));
        QVERIFY(QFile::remove(file)
                && sites::copyInto(file, "a", {{"rules/../../evil.yaml", "x"}}));
        VERIFY_CONTAINS(sites::mergeSite(file, author()).value().warnings.value(0), "is left out");
        QVERIFY(!QFileInfo::exists(dataFolder() + "/../evil.yaml"));
        VERIFY_CONTAINS(errorOf(sites::exportSite("a", sites::path())), "keeps its own data");
    }

    static void namesAreCheckedAndTablesHoldText()
    {
        const QList<NewPoint> points{{.point = {.name = "=1+1", .request = {.address = 1}}},
                                     {.point = {.name = "Ablauf", .request = {.address = 2}}}};
        QVERIFY(sites::addPoints("a", SiteDetails{"A"}, points, author()));
        VERIFY_CONTAINS(errorOf(sites::addPoints("b", SiteDetails{" a "}, points, author())),
                        "already");
        VERIFY_CONTAINS(
            errorOf(sites::addPoints("b", SiteDetails{QString(81, u'x')}, points, author())),
            "80 characters");
        const SiteState site = sites::readState("a").value();
        VERIFY_CONTAINS(errorOf(sites::changePoint("a", site.points.first().point.id,
                                                   {.name = "ABLAUF"}, author())),
                        "already");
        QCOMPARE(sites::readOwn().value().sites.size(), 1);
        const QString table = siteCsv(site, {}, testEpoch().date(), 0, csv::Dialect::ExcelDe);
        QVERIFY2(table.contains("=1+1") && !table.contains(";=1+1") && !table.contains(";\"=1+1"),
                 qUtf8Printable(table));
    }

    static void formatOneOpens()
    {
        QVERIFY(
            sites::mergeSite(SOURCE_DIR "/tests/fixtures/sites/format-1.lackmus-site", author()));
        const SiteState site = sites::readState(sites::readOwn().value().sites.first().id).value();
        QCOMPARE(site.site.place(), "Klärwerk Süd, Am Wehr 1");
        QCOMPARE(site.points.size(), 4);
        const PointState& first = site.points.first();
        QCOMPARE(first.name() + u' ' + first.point.buffers + u' ' + first.details.rules,
                 "Zulauf hanna usp-791");
        QCOMPARE(first.point.seen.health, Health::Ok);
        QCOMPARE(first.sensor.value_or(SensorHistory()).records.size(), 4);
        QCOMPARE(describeStage(*site.site.round(), site.points[1]), "Skipped: Außer Betrieb");
    }
};

LACKMUS_TEST(SiteRecordsTest)

} // namespace lackmus::test

#include "site_records_test.moc"
