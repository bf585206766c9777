#pragma once

#include "core/storage/csv.h"
#include "core/trends/trend.h"

namespace lackmus {

/// One row for each device and time, and one for each mark, oldest first. `importTrend` reads it.
QByteArray trendCsv(const Trend& trend, csv::Dialect dialect);

} // namespace lackmus
