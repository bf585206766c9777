#pragma once

#include <QString>

#include <optional>

namespace lackmus {

/// Puts tabs between columns that are only lined up with blanks. Each line keeps its number. Where
/// rows have just a time, below a line like "Date (MMDDYY) : 031426", they get that date in front.
/// Nothing if the text has no such rows.
std::optional<QString> withTabsBetweenColumns(const QString& text);

} // namespace lackmus
