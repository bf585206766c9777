#pragma once

#include "core/trends/import_table.h"

namespace lackmus {

/// What each column of a logger export or a trend CSV holds.
struct ImportLayout {
    static constexpr qsizetype absent = TableReader::mostColumns;

    struct Quantity {
        QString name;
        qsizetype value = 0;
        qsizetype unit = absent;
        qsizetype quality = absent;
        QString statedUnit; ///< From the row of units or its name, where there is no column for it.
    };

    qsizetype date = absent;
    qsizetype time = absent; ///< Where it is not in the cell of the date.
    qsizetype offset = absent;
    qsizetype halfOfDay = absent; ///< "AM" or "PM".
    qsizetype tag = absent;
    qsizetype label = absent; ///< Which quantity a row's values are of.
    qsizetype serialNumber = absent;
    qsizetype eventKind = absent;
    qsizetype event = absent;
    qsizetype simulated = absent;
    QList<Quantity> quantities;
    qsizetype width = 0;      ///< Up to here a row may hold numbers.
    qsizetype fullWidth = 0;  ///< And up to here, marks in columns without a name.
    qsizetype leastWidth = 0; ///< A row with fewer cells is cut off.
    std::optional<int> zone;  ///< The header's minutes from UTC.
    bool lacksHours = false;
    spelling::DateOrder order = spelling::DateOrder::DayFirst;
    QStringList remarks;

    /// In a word or two. Empty for one that is left out.
    [[nodiscard]] QString roleOf(qsizetype column) const;
};

/// All but the order of the dates.
ImportLayout findLayout(const ImportTable& table, const ImportChoices& choices);

} // namespace lackmus
