#pragma once

#include "core/storage/table_reader.h"
#include "core/trends/spellings.h"

namespace lackmus {

/// What each column of a logger export or a trend CSV holds.
struct ImportLayout {
    static constexpr qsizetype absent = TableReader::mostColumns;

    struct Quantity {
        QString name;
        qsizetype value = 0;
        qsizetype unit = absent;
        qsizetype quality = absent;
        QString statedUnit; ///< From the row of units, where there is no column for it.
    };

    qsizetype date = absent;
    qsizetype time = absent; ///< Where it is not in the cell of the date.
    qsizetype offset = absent;
    qsizetype tag = absent;
    qsizetype serialNumber = absent;
    qsizetype eventKind = absent;
    qsizetype event = absent;
    qsizetype simulated = absent;
    QList<Quantity> quantities;
    qsizetype width = 0;
    std::optional<int> unitsLine; ///< A row of units between the header and the values.
    spelling::DateOrder order = spelling::DateOrder::DayFirst;
};

/// `reader` stands before its first row. Without `order`, the dates themselves must tell it.
Result<ImportLayout> findLayout(const TableReader& reader,
                                std::optional<spelling::DateOrder> order);

Failure failInLine(int line, const QString& message, const QString& advice = {});

} // namespace lackmus
