#include "core/storage/database.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>

#include <QScopeGuard>
#include <QTemporaryDir>
#include <atomic>

namespace lackmus {
namespace {

/// SQLite's result codes.
enum Code {
    Other = 1,
    Busy = 5,
    Protected = 8,
    InputOutput = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    NoDatabase = 26
};

struct Trouble : std::exception {
    Trouble(int number, QString reason)
        : code(number)
        , text(std::move(reason))
    {
    }
    int code;
    QString text;
};

[[noreturn]] void raise(const QSqlError& error)
{
    throw Trouble(error.nativeErrorCode().toInt() & 0xFF, error.databaseText());
}

QString adviceOn(const Trouble& trouble, const QString& path)
{
    const QFileInfo file(path);
    const QFileInfo folder(file.absolutePath());
    const bool isDamaged = trouble.code == Corrupt || trouble.code == NoDatabase;
    if (isDamaged && !file.absoluteFilePath().startsWith(QDir(dataFolder()).absolutePath() + u'/'))
        return Tr::tr("The file is damaged, or not a database.");
    if (isDamaged)
        return Tr::tr("The file is damaged, or not a database. Lackmus leaves it as it is. Put a "
                      "copy in its place, or move it away to start afresh.");
    if (trouble.code == Busy)
        return Tr::tr("Another program keeps it locked.");
    if (trouble.code == Full || trouble.code == InputOutput)
        return Tr::tr("The disk is full, or has failed.");
    if (trouble.code != Protected && trouble.code != CannotOpen)
        return printable(trouble.text);
    if (file.isDir())
        return Tr::tr("That is a folder, not a file.");
    if (file.exists() && !file.isReadable())
        return Tr::tr("You may not read the file.");
    if (!folder.isDir())
        return Tr::tr("Its folder cannot be made.");
    return file.exists() && folder.isWritable() ? Tr::tr("The file is write-protected.")
                                                : Tr::tr("You may not write to this folder.");
}

bool onlyReads(Database::Mode mode)
{
    return mode == Database::Mode::Read || mode == Database::Mode::Salvage;
}

QSqlQuery execute(const QString& connection, const QString& statement, const QVariantList& values)
{
    QSqlQuery query(QSqlDatabase::database(connection, false));
    query.setForwardOnly(true);
    if (!query.prepare(statement))
        raise(query.lastError());
    for (const QVariant& value : values) {
        // Qt would store a null string as NULL.
        const bool noText = value.typeId() == QMetaType::QString && value.toString().isNull();
        query.addBindValue(noText ? QVariant(QString("")) : value);
    }
    if (!query.exec())
        raise(query.lastError());
    return query;
}

} // namespace

bool Database::isOne(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly)
           && file.read(15) == "SQLite format 3";
}

void Database::refuseAsDamaged()
{
    throw Trouble(Corrupt, {});
}

bool Database::isSound(const std::function<void()>& reading)
{
    try {
        reading();
    } catch (const Trouble& trouble) {
        if (trouble.code != Corrupt)
            throw;
        return false;
    }
    return true;
}

Database::Database()
{
    static std::atomic<quint64> serial;
    m_connection = QString("lackmus-%1").arg(++serial);
}

Database::~Database()
{
    // Closing rolls back what was not committed.
    QSqlDatabase::removeDatabase(m_connection);
}

Result<> Database::transact(const QString& path, const Schema& schema, Mode mode,
                            const std::function<void(Database&)>& work)
{
    QString copy;
    try {
        Database database;
        database.open(path, mode);
        // A writer takes the lock at once, so that two never wait for each other.
        database.run(onlyReads(mode) ? "BEGIN" : "BEGIN IMMEDIATE");
        const int version = database.examine(path, schema, mode);
        if (onlyReads(mode)) {
            if (version == schema.version || (version > 0 && schema.readsOlderAsItIs))
                work(database);
            else if (version > 0)
                readMigrated(path, schema, version, work);
            return {};
        }
        if (version == 0) {
            database.create(schema);
        } else if (version < schema.version) {
            copy = keepCopy(path, version);
            database.migrate(schema, version);
        }
        work(database);
        database.run("COMMIT");
    } catch (const Trouble& trouble) {
        // After a failed write to the disk, the copy may be all that is left.
        if (!copy.isEmpty() && trouble.code != InputOutput)
            QFile::remove(copy);
        return fail(Cause::File, onlyReads(mode) ? cannotRead(path) : cannotWrite(path),
                    adviceOn(trouble, path));
    }
    return {};
}

QString Database::copyPath(const QString& path, int version)
{
    return path + QString("-format-%1").arg(version);
}

void Database::copyFile(const QString& path, const QString& copy)
{
    // SQLite must make it: on Linux, closing the file anywhere in the program would drop our lock.
    Database source;
    source.open(path, Mode::Read);
    source.run("VACUUM INTO ?", {copy});
}

QString Database::keepCopy(const QString& path, int version)
{
    const QString unfinished = QFileInfo(path).absoluteFilePath() + "-unfinished-copy";
    const auto removeLeftovers = [&unfinished] {
        QFile::remove(unfinished);
        QFile::remove(unfinished + "-journal");
    };
    removeLeftovers();
    const auto cleanUp = qScopeGuard(removeLeftovers);
    copyFile(path, unfinished);
    QString copy = copyPath(path, version);
    for (int number = 2; QFileInfo::exists(copy); ++number)
        copy = copyPath(path, version) + QString("-%1").arg(number);
    if (QFile file(unfinished); !file.rename(copy))
        throw Trouble(Other, file.errorString());
    return copy;
}

void Database::readMigrated(const QString& path, const Schema& schema, int from,
                            const std::function<void(Database&)>& work)
{
    const QTemporaryDir folder;
    const QString copy = folder.filePath("copy");
    if (!folder.isValid())
        throw Trouble(Other, cannotWrite(QDir::tempPath()));
    copyFile(path, copy);
    Database database;
    database.open(copy, Mode::Append);
    database.run("BEGIN IMMEDIATE");
    database.migrate(schema, from);
    work(database);
}

void Database::create(const Schema& schema)
{
    for (const QString& statement : schema.statements)
        run(statement);
    run(QString("PRAGMA application_id = %1").arg(schema.kind));
    run(QString("PRAGMA user_version = %1").arg(schema.version));
}

void Database::migrate(const Schema& schema, int from)
{
    for (int version = from; version < schema.version; ++version)
        schema.migrations.at(version - 1)(*this);
    run(QString("PRAGMA user_version = %1").arg(schema.version));
}

void Database::open(const QString& path, Mode mode)
{
    const QFileInfo file(path);
    if (onlyReads(mode) && !file.exists())
        throw Trouble(Other, Tr::tr("There is no such file."));
    if (file.exists() && !file.isFile())
        throw Trouble(Other, Tr::tr("That is not an ordinary file."));
    if (!onlyReads(mode))
        QDir().mkpath(file.absolutePath());
    // Even a reader may have to undo what a killed writer left half done.
    QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    connection.setDatabaseName(file.absoluteFilePath());
    connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=20000");
    if (!connection.isValid())
        throw Trouble(Other, Tr::tr("Qt's SQLite driver is not installed."));
    if (!connection.open())
        throw Trouble(CannotOpen, {});
    run("PRAGMA synchronous = EXTRA");
    run("PRAGMA trusted_schema = OFF");
}

int Database::examine(const QString& path, const Schema& schema, Mode mode)
{
    const qint64 kind = number("PRAGMA application_id");
    const qint64 version = number("PRAGMA user_version");
    if (kind == 0 && version == 0 && number("SELECT count(*) FROM sqlite_master") == 0) {
        // SQLite takes a stump of one byte for a new file.
        if (QFileInfo(path).size() == 1)
            refuseAsDamaged();
        return 0;
    }
    if (kind != schema.kind)
        throw Trouble(Other, schema.notOurs);
    if (version > schema.version)
        throw Trouble(Other, Tr::tr("It is of format %1, from a newer Lackmus. This one knows "
                                    "format %2, and leaves it as it is.")
                                 .arg(version)
                                 .arg(schema.version));
    const bool checks = mode != Mode::Salvage && (mode != Mode::Append || version < schema.version);
    if (version < 1 || (checks && rows("PRAGMA quick_check(1)").value(0).value(0) != "ok"))
        refuseAsDamaged();
    return int(version);
}

qint64 Database::number(const QString& statement)
{
    return rows(statement).value(0).value(0).toLongLong();
}

int Database::run(const QString& statement, const QVariantList& values)
{
    return execute(m_connection, statement, values).numRowsAffected();
}

void Database::each(const QString& statement, const QVariantList& values,
                    const std::function<void(const QSqlQuery&)>& take)
{
    QSqlQuery query = execute(m_connection, statement, values);
    while (query.next())
        take(query);
    if (query.lastError().isValid())
        raise(query.lastError());
}

QList<QSqlRecord> Database::rows(const QString& statement, const QVariantList& values)
{
    QList<QSqlRecord> found;
    each(statement, values, [&found](const QSqlQuery& query) { found << query.record(); });
    return found;
}

int Database::soundRows(const QString& table, const std::function<void(const QSqlRecord&)>& take)
{
    int damaged = 0;
    QList<QSqlRecord> found;
    if (!isSound([&] { found = rows("SELECT * FROM " + table); })) {
        // The index is apart from the rows, and still tells which there are.
        for (const QSqlRecord& key :
             rows(QString("SELECT rowid FROM %1 INDEXED BY sqlite_autoindex_%1_1").arg(table))) {
            damaged += int(!isSound([&] {
                found << rows("SELECT * FROM " + table + " WHERE rowid = ?", {key.value(0)});
            }));
        }
        damaged = std::max(damaged, 1);
    }
    for (const QSqlRecord& row : std::as_const(found))
        damaged += int(!isSound([&] { take(row); }));
    return damaged;
}

bool Database::hasTable(const QString& name)
{
    return !rows("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?", {name}).isEmpty();
}

int Database::put(const char* verb, const char* table, const Fields& fields)
{
    QStringList names;
    QVariantList values;
    for (const auto& [name, value] : fields) {
        names << name;
        values << value;
    }
    return run(QString("%1 INTO %2 (%3) VALUES (%4)")
                   .arg(verb, table, names.join(u','), QStringList(names.size(), "?").join(u',')),
               values);
}

} // namespace lackmus
