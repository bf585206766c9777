#include "core/history/history_export.h"
#include "core/history/history_rows.h"
#include "tests/support/suite.h"
#include "tests/support/workshop.h"

namespace lackmus::test {
namespace {

reports::Certificate issued(Workshop& shop)
{
    reports::Certificate made = shop.certificate();
    made.issue =
        shop.outcomeOf(shop.workspace.archive().issueCertificate(
                           made.sensor, made.record, made.fingerprint(), shop.clock.wallTime()))
            .value();
    return made;
}

} // namespace

class RevisionsTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void aChangeOfDetailsKeepsTheOldValueAndMakesANewCertificate()
    {
        Workshop shop;
        Notes notes{.technician = "Müßig", .expiry = {2020, 1, 31}};
        shop.open.keeper.setNotes(notes);
        QVERIFY(shop.adjusts(shop.prepare(Method::ZeroPoint)));
        const reports::Certificate first = issued(shop);
        const QString number = first.issue.value_or(CertificateIssue()).number;
        QVERIFY(number.endsWith("-0001"));
        shop.clock.advance(48h);
        QCOMPARE(wordsOn(issued(shop)), wordsOn(first));

        notes = {.technician = "Other"};
        QVERIFY(history::setNotes(history::path(true), first.record.lastingId(), notes,
                                  {"Editor", shop.clock.wallTime()}));
        QVERIFY(!shop.certificate().validIssue());
        const QString text = wordsOn(issued(shop)).simplified();
        VERIFY_CONTAINS(text, number.left(4) + "-0002, revision 2");
        VERIFY_CONTAINS(text, "It replaces the certificate " + number);
        VERIFY_CONTAINS(text, "Editor: Technician changed from “Müßig” to “Other”");
        VERIFY_CONTAINS(text, "Use by changed from “2020-01-31”");

        // What was first recorded is still there.
        QString stored;
        QVERIFY(Database::transact(
            history::path(true), history::schema(), Database::Mode::Read,
            [&stored](Database& database) {
                stored =
                    database.rows("SELECT technician FROM attempts").value(0).value(0).toString();
            }));
        QCOMPARE(stored, "Müßig");
    }

    static void twoLaptopsEndUpWithTheSame()
    {
        Workshop shop;
        QVERIFY(shop.adjusts(shop.prepare(Method::ZeroPoint)) && shop.checksAsLeft());
        const reports::Certificate first = issued(shop);
        const QString own = history::path(true);
        const QString other = dataFolder() + "/colleague.sqlite";
        QVERIFY(shop.outcomeOf(shop.workspace.archive().saveCopy(true, other)));
        const QString id = first.record.lastingId();
        QVERIFY(history::setNotes(own, id, {.note = "Ours"}, {"A", testEpoch()}));
        QVERIFY(history::setNotes(other, id, {.lot = "L", .note = "Theirs"},
                                  {"B", testEpoch().addSecs(1)}));
        QVERIFY(history::setPoint(other, first.sensor, {.customer = "Werk"}, {"B", testEpoch()}));
        const CertificateIssue theirs =
            history::issueCertificate(other, first.sensor.key(), id, "changed", testEpoch())
                .value();
        QVERIFY(theirs.revision == 2 && theirs.number != theirs.replaces);

        QVERIFY(history::add(own, history::read(other).value().sensors)
                && history::add(other, history::read(own).value().sensors));
        const QList<SensorHistory> merged = history::read(own).value().sensors;
        QCOMPARE(historyCsv(merged, csv::Dialect::Rfc4180),
                 historyCsv(history::read(other).value().sensors, csv::Dialect::Rfc4180));
        const Record record = merged.value(0).records.value(0);
        QCOMPARE(record.notes(), (Notes{.lot = "L", .note = "Theirs"}));
        QCOMPARE(record.attempt.value_or(CalibrationRun()).revisions.size(), 3);
        QVERIFY(record.certificates.size() == 2 && merged[0].point().customer == u"Werk");

        // Each laptop replaces that one. The next names both.
        const QString key = first.sensor.key();
        const CertificateIssue one =
            history::issueCertificate(own, key, id, "ours", testEpoch()).value();
        const CertificateIssue two =
            history::issueCertificate(other, key, id, "theirs", testEpoch().addSecs(1)).value();
        QVERIFY(history::add(own, history::read(other).value().sensors));
        QCOMPARE(history::issueCertificate(own, key, id, "ours", testEpoch()).value().replaces,
                 one.number + ", " + two.number);
    }

    static void aDamagedCheckAsLeftDoesNotTurnIntoAPass()
    {
        Workshop shop;
        QVERIFY(shop.adjusts(shop.prepare(Method::ZeroPoint)));
        shop.setElectrode({7.5, 96.5});
        QVERIFY(shop.checksAsLeft() && shop.due().now);
        QVERIFY(Database::transact(
            history::path(true), history::schema(), Database::Mode::Write, [](Database& database) {
                database.run(
                    "UPDATE checks_as_left SET content = replace(content, '0.05', '5.05')");
            }));
        QCOMPARE(shop.due().text, "Due: the last record is damaged");
    }

    static void format1MigratesWholeAndStillMerges()
    {
        const QByteArray released = contentOf(SOURCE_DIR "/tests/fixtures/history/format-1.sqlite");
        const QString colleague = dataFolder() + "/colleague.sqlite";
        QVERIFY(QDir().mkpath(dataFolder()) && replaceFile(history::path(true), released)
                && replaceFile(colleague, released));
        const auto tableOf = [](const QString& path) {
            return historyCsv(history::read(path).value().sensors, csv::Dialect::Rfc4180);
        };
        const QByteArray before = tableOf(colleague);
        SystemClock clock;
        Archive archive(clock);
        QCOMPARE(resultOf(clock, archive.search(true, {})).value().sensors.size(), 1);
        QCOMPARE(contentOf(history::path(true)).at(63), 3);
        QCOMPARE(tableOf(history::path(true)), before);
        QCOMPARE(tableOf(Database::copyPath(history::path(true), 1)), before);

        QCOMPARE(resultOf(clock, archive.merge(colleague)).value().fresh, 0);
        QVERIFY(QFile::remove(history::path(true)));
        QCOMPARE(resultOf(clock, archive.merge(colleague)).value().fresh, 5);
        QCOMPARE(tableOf(history::path(true)), before);
        QCOMPARE(contentOf(colleague), released);
        const SensorHistory sensor = history::read(colleague).value().sensors.value(0);
        VERIFY_CONTAINS(wordsOn({.sensor = sensor, .record = sensor.records.value(0)}),
                        "No reading was taken after the adjustment.");
    }

    static void format2OpensWhole()
    {
        const QString path = SOURCE_DIR "/tests/fixtures/history/format-2.sqlite";
        const history::Contents contents = history::read(path).value();
        const SensorHistory sensor = contents.sensors.value(0);
        const Record record = sensor.records.value(0);
        const CalibrationRun run = record.attempt.value_or(CalibrationRun());
        QVERIFY(contents.damagedRows == 0 && sensor.point().customer == u"Klärwerk Süd"
                && record.conformity({}) == Conformity::Passed);
        QVERIFY(run.asLeft.size() == 1 && run.revisions.size() == 1
                && record.certificates.size() == 1);
        QCOMPARE(run.proof.value_or(Proof()).rules.id, "usp-791");
        QCOMPARE(bottlesOf(record).value(0).lot, "L-42");
        QCOMPARE(sensor.records.value(1).verdict(), Verdict::Checked);
        QCOMPARE(history::readWrites(path).value().writes.value(0).report.key, "filter_time");
    }
};

LACKMUS_TEST(RevisionsTest)

} // namespace lackmus::test

#include "revisions_test.moc"
