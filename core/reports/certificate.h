#pragma once

#include "core/history/record_settings.h"

namespace lackmus::reports {

/// One page about one of the sensor's records, as a PDF in the language `in`.
QByteArray certificate(const SensorHistory& sensor, const Record& record,
                       const RecordSettings& settings, const QDateTime& now, Language in);

} // namespace lackmus::reports
