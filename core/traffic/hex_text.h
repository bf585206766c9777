#pragma once

#include "core/base/result.h"

namespace lackmus {

constexpr qsizetype longestHexText = 20'000;

/// Reads bytes as PLCs and monitors show them: "41 E0", "41E0", "0x41,0xE0", "41h", "B#16#41",
/// "16#41E0_0000", "$41", "\x41" or "2#0100_0001". In each line, a label or an offset before a
/// colon is passed over, and so are the other columns of a watch table.
Result<QByteArray> parseHexText(const QString& text);

} // namespace lackmus
