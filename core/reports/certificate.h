#pragma once

#include "core/history/office.h"

namespace lackmus::reports {

/// One page about one of the sensor's records, as a PDF in `language`.
QByteArray certificate(const SensorHistory& sensor, const Record& record, const Office& office,
                       const QDateTime& now, Language language);

} // namespace lackmus::reports
