#pragma once

#include "core/trends/spellings.h"

#include <QMap>

namespace lackmus {

/// What the user says about a file. The rest is found from the file itself.
struct ImportChoices {
    enum class Column { Date, Time, Value, Ignored };

    std::optional<spelling::DateOrder> order;
    std::optional<QChar> decimalMark;
    std::optional<QChar> separator;
    std::optional<int> headerLine;   ///< 0 for none.
    QMap<qsizetype, Column> columns; ///< From 0.
    bool skipsBadLines = false;      ///< They are listed, in place of failing the whole.
};

} // namespace lackmus
