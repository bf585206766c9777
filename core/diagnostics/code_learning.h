#pragma once

#include "core/diagnostics/code_book.h"
#include "core/storage/table.h"

namespace lackmus {

/// The texts that a diagnostic logbook gives for codes that have none yet. A code stands in a cell
/// with its text ("F100 Sensor communication"), or in a column of its own beside one that is headed
/// as a text. A code that the logbook gives several texts for is left out.
CodeBook newCodesIn(const Profile& profile, const TextTable& logbook);
QString offerToLearn(const CodeBook& found);
/// A line for each.
QStringList describe(const CodeBook& book);

} // namespace lackmus
