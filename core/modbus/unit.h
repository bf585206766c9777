#pragma once

#include "core/link/line_settings.h"
#include "core/modbus/framer.h"

namespace lackmus::modbus {

/// How fast a device can be talked to.
struct Timing {
    Duration timeout = 1s; ///< From the end of a request to the start of its reply.
    Duration silence{};    ///< After its reply, before any device on the line is addressed.
    Duration pace{};       ///< From one request to this device to the next.
    Duration lead{};       ///< After any frame on the line, before this device listens again.
};

/// A device as a master sees it.
struct Unit {
    int address = 1;
    Timing timing;
    /// Harmless reads of different lengths. Their replies prove that no older one is under way.
    QList<Block> probes;
    std::optional<LineSettings> line; ///< The line is switched to these for its requests.
    std::optional<Framing> framing;

    [[nodiscard]] bool isAt(const Unit& other) const
    {
        return address == other.address && line == other.line;
    }
};

} // namespace lackmus::modbus
