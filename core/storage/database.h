#pragma once

#include "core/base/result.h"

#include <QSqlRecord>
#include <QStringList>
#include <QVariant>

#include <functional>

class QSqlQuery;

namespace lackmus {

/// One transaction on one of our SQLite files. It blocks, so the window leaves it to a Worker.
/// A file that is damaged, foreign or newer is refused, and never changed or replaced.
///
/// A file of an older format is migrated by the first transaction that writes, as a part of it, so
/// that a failure or a kill leaves it as it was. A copy is kept beside it first. Reading migrates a
/// temporary copy, and leaves the file alone.
class Database
{
public:
    using Migration = std::function<void(Database&)>;

    struct Schema {
        int kind = 0; ///< SQLite's application id.
        int version = 1;
        QStringList statements;        ///< They make a new file of this version.
        QList<Migration> migrations;   ///< The first takes format 1 to 2, and so on.
        QString notOurs;               ///< What to say of a file of another kind.
        bool readsOlderAsItIs = false; ///< Its readers need no migration, which damage could stop.
    };
    enum class Mode {
        Read,    ///< The file must exist.
        Salvage, ///< The same without a check of the whole file, for `soundRows`.
        Write,   ///< Checks the whole file first, and makes it if there is none.
        Append,  ///< The same without the check, for a file that this program has just made.
    };
    using Fields = QList<std::pair<QString, QVariant>>;

    /// All that `work` wrote is on the disk when this succeeds, and none of it when it fails.
    /// `work` is not called for reading a file that holds nothing yet.
    static Result<> transact(const QString& path, const Schema& schema, Mode mode,
                             const std::function<void(Database&)>& work);
    /// Where the copy from before a migration is kept. A number is added if that name is taken.
    static QString copyPath(const QString& path, int version);
    /// Whether the file begins like an SQLite file.
    static bool isOne(const QString& path);

    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    // A failure of these ends `work`.
    /// Gives the number of rows that it changed.
    int run(const QString& statement, const QVariantList& values = {});
    void each(const QString& statement, const QVariantList& values,
              const std::function<void(const QSqlQuery&)>& take);
    QList<QSqlRecord> rows(const QString& statement, const QVariantList& values = {});
    /// Gives each row of the table that can be read to `take`. Returns how many were damaged: those
    /// that SQLite cannot give, and those that `take` refuses.
    int soundRows(const QString& table, const std::function<void(const QSqlRecord&)>& take);
    /// The format that the file has.
    [[nodiscard]] int version() { return int(number("PRAGMA user_version")); }
    [[nodiscard]] bool hasTable(const QString& name);
    /// `verb` is "INSERT", or a variant such as "INSERT OR IGNORE".
    int put(const char* verb, const char* table, const Fields& fields);
    /// For content that SQLite takes, and we cannot.
    [[noreturn]] static void refuseAsDamaged();
    /// Runs `reading`, and tells whether it got through without meeting damage.
    static bool isSound(const std::function<void()>& reading);

private:
    Database();

    void open(const QString& path, Mode mode);
    /// Gives the file's version, or 0 if it holds nothing yet.
    int examine(const QString& path, const Schema& schema, Mode mode);
    void create(const Schema& schema);
    void migrate(const Schema& schema, int from);
    static void copyFile(const QString& path, const QString& copy);
    static QString keepCopy(const QString& path, int version);
    static void readMigrated(const QString& path, const Schema& schema, int from,
                             const std::function<void(Database&)>& work);
    qint64 number(const QString& statement);

    QString m_connection;
};

} // namespace lackmus
