#include "core/history/history_rows.h"
#include "core/trends/trend_file.h"
#include "tests/support/full_disk.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"
#include <QSqlQuery>
#include <QTemporaryDir>

namespace lackmus::test {
namespace {

using Mode = Database::Mode;

Database::Schema schemaOf(const QString& fixture)
{
    // As it was when the fixture's format was the newest.
    Database::Schema schema =
        fixture.startsWith("history") ? history::schema() : trend_file::schema();
    schema.version = fixture.section(u'-', 1).section(u'.', 0, 0).toInt();
    schema.migrations.resize(schema.version - 1);
    schema.readsOlderAsItIs = false;
    return schema;
}

/// The next format. It rewrites every table, as a real one might.
Database::Schema nextFormat(Database::Schema schema, const std::function<void()>& halfway = {})
{
    ++schema.version;
    schema.migrations << [halfway](Database& database) {
        // So small a cache makes SQLite change the file before the commit.
        database.run("PRAGMA cache_size = 1");
        for (const QSqlRecord& table :
             database.rows("SELECT name FROM sqlite_master WHERE type = 'table'")) {
            const QString name = table.value(0).toString();
            database.run(
                QString("CREATE TABLE next_%1 AS SELECT *, zeroblob(20000) AS padding FROM %1")
                    .arg(name));
            database.run("DROP TABLE " + name);
        }
        if (halfway)
            halfway();
    };
    return schema;
}

/// Every cell of the file, by table, whichever of the two formats it has.
Result<QMap<QString, QVariantList>> cellsIn(const QString& path, const Database::Schema& schema)
{
    QMap<QString, QVariantList> cells;
    return Database::transact(
               path, schema, Mode::Read,
               [&cells](Database& database) {
                   for (const QSqlRecord& table :
                        database.rows("SELECT name FROM sqlite_master WHERE type = 'table'")) {
                       const QString name = table.value(0).toString();
                       for (const QSqlRecord& row : database.rows("SELECT * FROM " + name)) {
                           for (int column = 0; column < row.count() - int(row.contains("padding"));
                                ++column)
                               cells[QString(name).remove("next_")] << row.value(column);
                       }
                   }
               })
        .map([&cells] { return cells; });
}

void addFixtures()
{
    QTest::addColumn<QString>("fixture");
    for (int version = 1; version <= history::schema().version; ++version)
        QTest::addRow("history %d", version) << QString("history/format-%1.sqlite").arg(version);
    for (int version = 1; version <= trend_file::schema().version; ++version)
        QTest::addRow("trend %d", version) << QString("trends/format-%1.trend").arg(version);
}

/// A copy of the row's fixture, alone in a folder.
struct ReleasedFile {
    ReleasedFile()
    {
        QFETCH(const QString, fixture);
        name = fixture;
        schema = schemaOf(fixture);
        bytes = contentOf(SOURCE_DIR "/tests/fixtures/" + fixture);
        static_cast<void>(replaceFile(path, bytes));
        cells = cellsIn(path, schema).value();
    }

    [[nodiscard]] QStringList files() const { return QDir(folder.path()).entryList(QDir::Files); }
    [[nodiscard]] Result<> write(const Database::Schema& with) const
    {
        return Database::transact(path, with, Mode::Write, [](Database&) {});
    }

    QTemporaryDir folder;
    QString path = folder.filePath("file");
    QString name;
    Database::Schema schema;
    QByteArray bytes;
    QMap<QString, QVariantList> cells;
};

} // namespace

class MigrationTest : public Suite
{
    Q_OBJECT

private slots:
    static void theFirstWriteMigratesAndKeepsACopy_data() { addFixtures(); }
    static void theFirstWriteMigratesAndKeepsACopy()
    {
        const ReleasedFile file;
        QVERIFY(file.cells.size() >= 3);
        int migrations = 0;
        const Database::Schema next = nextFormat(file.schema, [&migrations] { ++migrations; });
        QVERIFY(file.write(next) && file.write(next));
        QCOMPARE(migrations, 1);
        QCOMPARE(cellsIn(file.path, next).value(), file.cells);
        VERIFY_CONTAINS(errorOf(cellsIn(file.path, file.schema)), "from a newer Lackmus");
        QCOMPARE(file.files().size(), 2);
        QCOMPARE(cellsIn(file.folder.filePath(file.files().last()), file.schema).value(),
                 file.cells);
    }

    static void readingLeavesAnOlderFileAlone_data() { addFixtures(); }
    static void readingLeavesAnOlderFileAlone()
    {
        const ReleasedFile file;
        QVERIFY(QFile::setPermissions(file.path, QFile::ReadOwner));
        bool migrated = false;
        QCOMPARE(
            cellsIn(file.path, nextFormat(file.schema, [&migrated] { migrated = true; })).value(),
            file.cells);
        QVERIFY(migrated);
        QCOMPARE(contentOf(file.path), file.bytes);
        QCOMPARE(file.files(), QStringList{"file"});
    }

    static void aFailureLeavesTheFileAsItWas_data() { addFixtures(); }
    static void aFailureLeavesTheFileAsItWas()
    {
        const ReleasedFile file;
        QVERIFY(!file.write(nextFormat(file.schema, Database::refuseAsDamaged)));
        QVERIFY(!Database::transact(file.path, nextFormat(file.schema), Mode::Write,
                                    [](Database& database) { database.run("no statement"); }));
#ifdef Q_OS_LINUX
        // The first leaves no room for the copy, and the second none for the new tables.
        for (const qsizetype room : {qsizetype{4096}, file.bytes.size() + 8192}) {
            const FullDisk disk(room);
            VERIFY_CONTAINS(errorOf(file.write(nextFormat(file.schema))), "The disk is full");
        }
#endif

        QCOMPARE(cellsIn(file.path, file.schema).value(), file.cells);
        QCOMPARE(contentOf(file.path), file.bytes);
        QVERIFY(file.files().filter("unfinished").isEmpty());
    }

    static void aKillLosesNothing_data() { addFixtures(); }
    static void aKillLosesNothing()
    {
        const ReleasedFile file;
        // The test runs itself, and that program dies in the middle of the migration.
        if (const QString victim = qEnvironmentVariable("LACKMUS_DIE_IN"); !victim.isEmpty())
            static_cast<void>(
                Database::transact(victim, nextFormat(file.schema, dieAtOnce), Mode::Write, {}));
        qputenv("LACKMUS_DIE_IN", file.path.toUtf8());
        Program killed(
            {"storage/migration", QString("aKillLosesNothing:") + QTest::currentDataTag()},
            QCoreApplication::applicationFilePath());
        qunsetenv("LACKMUS_DIE_IN");
        QCOMPARE(killed.status(), -1);
        QVERIFY(contentOf(file.path) != file.bytes && file.files().contains("file-journal"));

        QCOMPARE(cellsIn(file.path, file.schema).value(), file.cells);
        QVERIFY(file.write(nextFormat(file.schema)));
        QCOMPARE(cellsIn(file.path, nextFormat(file.schema)).value(), file.cells);
        QCOMPARE(file.files().filter("-format-").size(), 2);
    }

    static void everyEarlierFormatHasItsMigration()
    {
        for (const Database::Schema& schema : {history::schema(), trend_file::schema()})
            QCOMPARE(schema.migrations.size(), schema.version - 1);
    }

    static void noExportReplacesTheCopy()
    {
        VERIFY_CONTAINS(errorOf(checkExport(Database::copyPath(history::path(false), 1))),
                        "its own data");
    }
};

LACKMUS_TEST(MigrationTest)

} // namespace lackmus::test

#include "migration_test.moc"
