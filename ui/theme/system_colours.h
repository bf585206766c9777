#pragma once

namespace lackmus::ui::theme {

/// Whether the user has chosen dark colours for all programs. To be asked before our own are set.
bool prefersDark();

} // namespace lackmus::ui::theme
