#pragma once

#include "ui/shell/device_list.h"

namespace lackmus::ui {

/// The status bar's text: line settings and error counts.
QString lineStateOf(const Selection& selection);

} // namespace lackmus::ui
