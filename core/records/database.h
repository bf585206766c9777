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
class Database
{
public:
    struct Schema {
        int kind = 0; ///< SQLite's application id.
        int version = 1;
        QStringList statements;
        QString notOurs; ///< What to say of a file of another kind.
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
    /// Whether the file begins like an SQLite file.
    static bool isOne(const QString& path);

    // A failure of these ends `work`.
    /// Gives the number of rows that it changed.
    int run(const QString& statement, const QVariantList& values = {});
    void each(const QString& statement, const QVariantList& values,
              const std::function<void(const QSqlQuery&)>& take);
    QList<QSqlRecord> rows(const QString& statement, const QVariantList& values = {});
    /// Gives each row of the table that can be read to `take`. Returns how many were damaged: those
    /// that SQLite cannot give, and those that `take` refuses.
    int soundRows(const QString& table, const std::function<void(const QSqlRecord&)>& take);
    [[nodiscard]] bool hasTable(const QString& name);
    /// `verb` is "INSERT", or a variant such as "INSERT OR IGNORE".
    int put(const char* verb, const char* table, const Fields& fields);
    /// For content that SQLite takes, and we cannot.
    [[noreturn]] static void refuseAsDamaged();
    /// Runs `reading`, and tells whether it got through without meeting damage.
    static bool isSound(const std::function<void()>& reading);

private:
    explicit Database(QString connection)
        : m_connection(std::move(connection))
    {
    }
    void open(const QString& path, Mode mode);
    bool prepare(const QString& path, const Schema& schema, Mode mode);
    qint64 number(const QString& statement);

    QString m_connection;
};

} // namespace lackmus
