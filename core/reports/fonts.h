#pragma once

namespace lackmus::reports {

/// Where a font that the system names is not installed, Qt takes any at all. This makes it take a
/// plain one without serifs. To be called once the application exists, before any text is drawn.
void replaceMissingFonts();

} // namespace lackmus::reports
