#pragma once

#include "core/profile/driver.h"

namespace lackmus::liquiline {

std::unique_ptr<Driver> makeModbusDriver(KeyBinder& keys);
std::unique_ptr<Driver> makeProfibusDriver(KeyBinder& keys);

} // namespace lackmus::liquiline
