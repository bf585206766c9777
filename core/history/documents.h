#pragma once

#include "core/storage/database.h"
#include <QJsonObject>

namespace lackmus::history {

/// The tables that came with format 2 or later. They all have one shape: each row is a small JSON
/// document with a checksum. Apart from the standings, which follow from the rest, rows are only
/// added.
enum class Table {
    Proofs,
    ChecksAsLeft,
    Revisions,
    Certificates,
    Installations,
    PointRevisions,
    Writes,
    Standings,
    Events, ///< Since format 3.
};

struct Document {
    QString id;
    QString sensor;  ///< Its key, where it belongs to one.
    QString subject; ///< The id of the record or the measuring point that it is about.
    QJsonObject content;
};

/// The keys of the sensors that are wanted. Nothing for all.
using Selection = std::optional<QStringList>;

QStringList statementsFor(const QList<Table>& tables);
/// A sound row with that id stays as it is. Gives whether it was added.
bool addDocument(Database& database, Table table, const Document& document);
void replaceDocument(Database& database, Table table, const Document& document);
/// Gives each sound row to `take`, which may refuse it, and the subjects of the others in return.
/// A file of format 1 has none.
QStringList readDocuments(Database& database, Table table, const Selection& sensors,
                          const std::function<void(const Document&)>& take);
/// Each row of these sensors, or each that can be read of all. `owner` is the SQL for a row's
/// sensor, with "%1" for the list of them. Gives how many are damaged.
int readRows(Database& database, const QString& table, const Selection& sensors,
             const QString& owner, const std::function<void(const QSqlRecord&)>& take);

} // namespace lackmus::history
