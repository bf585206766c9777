#include "core/history/documents.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace lackmus::history {
namespace {

const char* tableName(Table table)
{
    switch (table) {
    case Table::Proofs:
        return "proofs";
    case Table::ChecksAsLeft:
        return "checks_as_left";
    case Table::Revisions:
        return "revisions";
    case Table::Certificates:
        return "certificates";
    case Table::Installations:
        return "installations";
    case Table::PointRevisions:
        return "point_revisions";
    case Table::Writes:
        return "writes";
    case Table::Standings:
        return "standings";
    case Table::Events:
        return "events";
    }
    return "";
}

QString checksumOf(const QStringList& texts)
{
    return QCryptographicHash::hash(texts.join(u'\n').toUtf8(), QCryptographicHash::Sha256)
        .left(8)
        .toHex();
}

Document documentFrom(const QSqlRecord& row)
{
    QStringList texts;
    for (const char* column : {"id", "sensor", "subject", "content"})
        texts << row.value(column).toString();
    if (row.value("checksum").toString() != checksumOf(texts))
        Database::refuseAsDamaged();
    return {.id = texts[0],
            .sensor = texts[1],
            .subject = texts[2],
            .content = QJsonDocument::fromJson(texts[3].toUtf8()).object()};
}

} // namespace

QStringList statementsFor(const QList<Table>& tables)
{
    QStringList statements;
    for (const Table table : tables)
        statements << QString("CREATE TABLE %1 (id TEXT PRIMARY KEY, sensor TEXT, subject TEXT, "
                              "content TEXT, checksum TEXT)")
                          .arg(tableName(table))
                   << QString("CREATE INDEX %1_by_sensor ON %1 (sensor)").arg(tableName(table));
    return statements;
}

bool addDocument(Database& database, Table table, const Document& document)
{
    const QList<QSqlRecord> known = database.rows(
        QString("SELECT * FROM %1 WHERE id = ?").arg(tableName(table)), {document.id});
    if (!known.isEmpty() && Database::isSound([&known] { documentFrom(known.first()); }))
        return false;
    replaceDocument(database, table, document);
    return true;
}

void replaceDocument(Database& database, Table table, const Document& document)
{
    const QString content = QJsonDocument(document.content).toJson(QJsonDocument::Compact);
    database.put(
        "INSERT OR REPLACE", tableName(table),
        {{"id", document.id},
         {"sensor", document.sensor},
         {"subject", document.subject},
         {"content", content},
         {"checksum", checksumOf({document.id, document.sensor, document.subject, content})}});
}

QStringList readDocuments(Database& database, Table table, const Selection& sensors,
                          const std::function<void(const Document&)>& take)
{
    QStringList damaged;
    if (!database.hasTable(tableName(table)))
        return damaged;
    const int unreadable =
        readRows(database, tableName(table), sensors, "sensor IN (%1)", [&](const QSqlRecord& row) {
            if (!Database::isSound([&] { take(documentFrom(row)); }))
                damaged << row.value("subject").toString();
        });
    return damaged + QStringList(unreadable, QString());
}

int readRows(Database& database, const QString& table, const Selection& sensors,
             const QString& owner, const std::function<void(const QSqlRecord&)>& take)
{
    if (!sensors)
        return database.soundRows(table, take);
    int damaged = 0;
    // SQLite limits the number of values in a statement.
    constexpr qsizetype most = 500;
    for (qsizetype first = 0; first < sensors->size(); first += most) {
        const QStringList keys = sensors->mid(first, most);
        const QString condition = owner.arg(QStringList(keys.size(), "?").join(u','));
        for (const QSqlRecord& row : database.rows("SELECT * FROM " + table + " WHERE " + condition,
                                                   {keys.begin(), keys.end()}))
            damaged += int(!Database::isSound([&] { take(row); }));
    }
    return damaged;
}

} // namespace lackmus::history
