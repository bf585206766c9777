#pragma once

#include "core/base/result.h"

#include <QDateTime>

#include <variant>

namespace lackmus::csv {

enum class Dialect {
    ExcelDe, ///< Semicolons, decimal commas, a byte-order mark.
    Rfc4180, ///< Commas, decimal points, fixed English column names.
};

/// The one that the current language's spreadsheets expect.
Dialect defaultDialect();
Result<Dialect> parseDialect(const QString& name);

/// Its type decides how a cell is written, so that text stays text and numbers stay numbers.
using Cell = std::variant<std::monostate, qint64, double, QString, QDateTime>;
using Row = QList<Cell>;

struct Column {
    QString key;   ///< The fixed name.
    QString title; ///< In the current language.
};

/// The start of a file: the header row, after a byte-order mark where the dialect has one.
QByteArray header(const QList<Column>& columns, Dialect dialect);
QByteArray line(const Row& row, Dialect dialect);

} // namespace lackmus::csv
