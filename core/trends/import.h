#pragma once

#include "core/base/result.h"
#include "core/trends/spellings.h"

namespace lackmus {

constexpr qint64 largestTrendFile = qint64{256} * 1024 * 1024;

/// Reads a logger export or a trend CSV. Each row becomes samples or a mark, or fails the whole.
/// Dates that fit both orders fail with Cause::AmbiguousDate, unless `order` is given.
Result<Trend> importTrend(const QString& text, std::optional<spelling::DateOrder> order = {});

/// The same for a file, which may be a recording too. It blocks.
Result<Trend> openTrend(const QString& path, std::optional<spelling::DateOrder> order = {});

} // namespace lackmus
