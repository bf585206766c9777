#pragma once

#include "core/history/office.h"
#include "core/reports/inspection.h"

namespace lackmus::reports {

/// A PDF of as many pages as it takes, in the current language.
QByteArray commissioning(const Inspection& inspection, const Office& office);

} // namespace lackmus::reports
