#pragma once

#include "core/history/record.h"
#include "core/workspace/technician_details.h"

namespace lackmus::ui {

class Banner;

/// Asks for a file and a language, saves the certificate there, and tells the result in `banner`.
void askForCertificate(const SensorHistory& sensor, const Record& record,
                       const TechnicianDetails& details, const QDateTime& now, Banner* banner);

} // namespace lackmus::ui
