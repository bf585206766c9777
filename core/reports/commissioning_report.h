#pragma once

#include "core/history/record_settings.h"
#include "core/reports/inspection.h"

namespace lackmus::reports {

/// A PDF of as many pages as it takes, in the current language, which is that of the messages
/// that the inspection has gathered. The parameters are an appendix after the signatures.
QByteArray commissioning(const Inspection& inspection, const RecordSettings& settings);

} // namespace lackmus::reports
