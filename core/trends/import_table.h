#pragma once

#include "core/storage/table_reader.h"
#include "core/trends/import_choices.h"

namespace lackmus {

struct TableLine {
    int number = 0; ///< From 1.
    QStringList cells;
    qsizetype fullWidth = 0;
    std::optional<qsizetype> date; ///< The column that holds one.

    static TableLine of(const TableReader& reader);
    [[nodiscard]] qsizetype filled() const { return cells.size() - cells.count(QString()); }
    [[nodiscard]] qsizetype numbers() const;
};

/// Where the samples are in a file that may have any other lines around them.
struct ImportTable {
    TableReader reader;     ///< Before the first line.
    QList<TableLine> above; ///< All lines before the samples, with the header and the units.
    std::optional<TableLine> header;
    std::optional<TableLine> units;
    QList<TableLine> samples; ///< The first few hundred lines with a date. There is at least one.
    qsizetype date = 0;
};

Result<ImportTable> findTable(const QString& text, const ImportChoices& choices);

bool isNamed(const QString& name, const char* pattern);
Failure failInLine(int line, const QString& message, const QString& advice = {});

} // namespace lackmus
