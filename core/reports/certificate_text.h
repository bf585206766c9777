#pragma once

#include "core/reports/certificate.h"
#include "core/reports/paper.h"

namespace lackmus::reports {

QString titleOf(const Record& record, Language in);
/// All between the title and the figures.
Html bodyOf(const Certificate& certificate, Language in);

} // namespace lackmus::reports
