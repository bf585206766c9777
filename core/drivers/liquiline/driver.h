#pragma once

#include "core/profile/driver.h"

namespace lackmus::liquiline {

/// Its ident numbers on PROFIBUS.
namespace ident {
constexpr int sampler = 0x155C;
constexpr int transmitter = 0x155D;
constexpr int analyzer = 0x155E;
} // namespace ident

/// For both buses.
void registerDrivers();

} // namespace lackmus::liquiline
