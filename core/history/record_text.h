#pragma once

#include "core/history/record.h"

namespace lackmus {

/// "discarded", whatever the language.
QString codeOf(Verdict verdict);
QString nameOf(Verdict verdict, Language in = language());
QString describeType(const Record& record, Language in = language());
QString describeRating(const Record& record, Language in = language());
QString ratingCodeOf(const Record& record);
QString describeTime(const Record& record, Language in = language());
QString describeReferences(const Record& record, Language in = language());

} // namespace lackmus
