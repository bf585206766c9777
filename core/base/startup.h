#pragma once

namespace lackmus {

/// What the system needs before Qt is first used. Each program begins with it.
void prepareProcess();

} // namespace lackmus
