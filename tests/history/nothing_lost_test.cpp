#include "core/base/stores.h"
#include "core/history/archive.h"
#include "core/history/history_rows.h"
#include "core/history/record_settings.h"
#include "core/trends/import.h"
#include "tests/support/full_disk.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

#ifdef Q_OS_LINUX
#include <unistd.h>
#endif

namespace lackmus::test {
namespace {

qsizetype recordsIn(const QString& path)
{
    qsizetype count = 0;
    for (const SensorHistory& sensor : history::read(path).value_or(history::Contents()).sensors)
        count += sensor.records.size();
    return count;
}

} // namespace

class NothingLostTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void aKillInMidWriteLeavesWhatWasThere()
    {
        // The test runs itself, and that program dies in the middle of the write.
        if (const QString victim = qEnvironmentVariable("LACKMUS_DIE_IN"); !victim.isEmpty())
            static_cast<void>(Database::transact(
                victim, history::schema(), Database::Mode::Write, [](Database& database) {
                    // More than the cache holds, so that the file itself is changed.
                    database.run("DELETE FROM entries");
                    database.run("UPDATE sensors SET tag = zeroblob(8000000)");
                    dieAtOnce();
                }));
        const QString path = history::path(false);
        QVERIFY(history::add(path, {sensorWithSlopes({99, 98})}));
        const QByteArray before = contentOf(path);
        qputenv("LACKMUS_DIE_IN", path.toUtf8());
        Program killed({"history/nothing_lost", QTest::currentTestFunction()},
                       QCoreApplication::applicationFilePath());
        qunsetenv("LACKMUS_DIE_IN");
        QCOMPARE(killed.status(), -1);
        QVERIFY(contentOf(path) != before);
        QCOMPARE(recordsIn(path), 2);
        QCOMPARE(contentOf(path), before);
    }

#ifdef Q_OS_LINUX
    static void aFullDiskIsNamedAndChangesNothing()
    {
        const QString path = history::path(false);
        QVERIFY(history::add(path, {sensorWithSlopes({99, 98})}));
        const SensorHistory many = sensorWithSlopes(QList<double>(300, 97), "4711");
        const Result<history::Added> added = [&] {
            const FullDisk full(QFileInfo(path).size());
            return history::add(path, {many});
        }();
        VERIFY_CONTAINS(errorOf(added), "disk is full");
        QCOMPARE(recordsIn(path), 2);
    }

    static void aReadOnlyFolderIsNamedAndCanStillBeRead()
    {
        const QTemporaryDir folder("/tmp/lackmus-XXXXXX");
        const QString path = folder.filePath("history.sqlite");
        QVERIFY(history::add(path, {sensorWithSlopes({99, 98})}));
        QVERIFY(QFile::setPermissions(path, QFile::Permissions(0x6666))
                && QFile::setPermissions(folder.path(), QFile::Permissions(0x5555)));
        // Permissions do not bind root.
        const bool root = geteuid() == 0;
        QVERIFY(!root || setresuid(65534, 65534, 0) == 0);
        const Result<history::Added> added = history::add(path, {sensorWithSlopes({95}, "4711")});
        const qsizetype count = recordsIn(path);
        QVERIFY(!root || setresuid(0, 0, 0) == 0);
        QFile::setPermissions(folder.path(), QFile::Permissions(0x7700));
        VERIFY_CONTAINS(errorOf(added), "may not write to this folder");
        QCOMPARE(count, 2);
    }
#endif

    static void theWindowAndTheCommandLineWriteAtOnce()
    {
        SystemClock clock;
        Archive archive(clock);
        const QString other = dataFolder() + "/colleague.sqlite";
        QVERIFY(history::add(other, {sensorWithSlopes(QList<double>(400, 97), "other")}));
        Program merge({"history", "merge", other});
        int kept = 0;
        while (!merge.hasEnded() && kept < 5000)
            QVERIFY(
                resultOf(clock, archive.keep(sensorWithSlopes({99}, QString("s%1-").arg(++kept)))));
        QCOMPARE(merge.status(), 0);
        QCOMPARE(recordsIn(history::path(false)), 400 + kept);
    }

    static void aDamagedOrNewerFileIsRefusedUntouched()
    {
        const QString path = history::path(false);
        QVERIFY(history::add(path, {sensorWithSlopes({99, 98})}));
        const QByteArray sound = contentOf(path);
        // SQLite keeps the user's version in bytes 60 to 63.
        for (const auto& [content, cause] :
             {std::pair(QByteArray(sound).replace(63, 1, "\x7F"), "newer Lackmus"),
              {sound.left(sound.size() / 2), "damaged"},
              {sound.left(1), "damaged"},
              {sound.left(4096) + QByteArray(sound.size() - 4096, 'x'), "damaged"}}) {
            QVERIFY(replaceFile(path, content));
            VERIFY_CONTAINS(errorOf(history::read(path)), cause);
            VERIFY_CONTAINS(errorOf(history::add(path, {sensorWithSlopes({95}, "4711")})), cause);
            QCOMPARE(contentOf(path), content);
        }
    }

    static void filesOfFormat1OpenWhole()
    {
        const QString fixtures = SOURCE_DIR "/tests/fixtures/";
        const SensorHistory sensor =
            history::read(fixtures + "history/format-1.sqlite").value().sensors.value(0);
        QCOMPARE(sensor.records.size(), 5);
        const CalibrationRun attempt = sensor.records[0].attempt.value_or(CalibrationRun());
        QCOMPARE(attempt.notes, (Notes{"Prüfer 1", "L-42", {2099, 3, 31}, "Fixture"}));
        VERIFY_NEAR(sensor.records[0].coefficients().slope.value, 96.5, 0.2);
        QVERIFY(attempt.points.size() == 2 && attempt.points[1].curve.size() > 10);

        const Trend trend = openTrend(fixtures + "trends/format-1.trend").value();
        QCOMPARE(trend.series.at(0).channel.unit, "pH");
        QVERIFY(summarise(trend.series[0]).count > 5 && summarise(trend.series[0]).gaps > 0
                && !trend.marks.isEmpty());

        const QString settings = settingsFile("records");
        QVERIFY(QDir().mkpath(QFileInfo(settings).path())
                && replaceFile(settings, contentOf(fixtures + "settings/records-format-1.ini")));
        QCOMPARE(RecordSettings::load(settingsFile("records")).company,
                 "Klärwerk Süd, Labor\nHalle 2");
        QCOMPARE(RecordSettings::load(settingsFile("records")).limits.slope, 88.5);
    }
};

LACKMUS_TEST(NothingLostTest)

} // namespace lackmus::test

#include "nothing_lost_test.moc"
