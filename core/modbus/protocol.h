#pragma once

#include "core/line/protocol.h"

namespace lackmus::modbus {

const Protocol& protocol();

} // namespace lackmus::modbus
