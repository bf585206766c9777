#pragma once

#include "core/profile/driver.h"

namespace lackmus::jumo2025 {

void registerDrivers();

} // namespace lackmus::jumo2025
