#pragma once

#include "core/diagnostics/status_log.h"
#include "core/storage/csv.h"

namespace lackmus {

QByteArray statusLogCsv(const Identity& device, const QList<StatusLog::Event>& events,
                        csv::Dialect dialect);

} // namespace lackmus
