#pragma once

#include "core/profile/driver.h"

namespace lackmus::digiline {

std::unique_ptr<Driver> makeDriver(KeyBinder& keys);

} // namespace lackmus::digiline
