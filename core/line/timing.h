#pragma once

#include "core/base/clock.h"

namespace lackmus {

/// How fast a device can be talked to.
struct Timing {
    Duration timeout = 1s; ///< From the end of a request to the start of its reply.
    Duration silence{};    ///< After its reply, before any device on the line is addressed.
    Duration pace{};       ///< From one request to this device to the next.
    Duration lead{};       ///< After any frame on the line, before this device listens again.
};

} // namespace lackmus
