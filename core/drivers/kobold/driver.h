#pragma once

#include "core/profile/driver.h"

namespace lackmus::kobold {

void registerDrivers();

} // namespace lackmus::kobold
