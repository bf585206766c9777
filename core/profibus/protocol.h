#pragma once

#include "core/line/protocol.h"

namespace lackmus::profibus {

const Protocol& protocol();

} // namespace lackmus::profibus
