#pragma once

namespace lackmus {

/// Whether a person types the standard input, and no script or file gives it.
bool isInputTyped();

} // namespace lackmus
