#pragma once

#include "core/line/timing.h"
#include "core/link/line_settings.h"
#include "core/modbus/framer.h"

namespace lackmus::modbus {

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
