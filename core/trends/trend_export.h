#pragma once

#include "core/storage/csv.h"
#include "core/trends/trend.h"

namespace lackmus {

/// One row for each device and time, and one for each mark, oldest first. `importTrend` reads it.
QByteArray trendCsv(const Trend& trend, csv::Dialect dialect);
/// A row for each series, with the headings first.
QList<QStringList> summaryRows(const Trend& trend);

} // namespace lackmus
