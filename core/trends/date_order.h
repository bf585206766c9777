#pragma once

#include "core/trends/import_table.h"

namespace lackmus {

struct FoundOrder {
    spelling::DateOrder order = spelling::DateOrder::DayFirst;
    QString remark; ///< Where the dates would allow another.
};

/// Fails with Cause::AmbiguousDate where neither the dates nor the header tell.
Result<FoundOrder> findDateOrder(const ImportTable& table, qsizetype column);

} // namespace lackmus
