#pragma once

namespace lackmus {

/// Makes all families known. Each program calls it first.
void registerDrivers();

} // namespace lackmus
