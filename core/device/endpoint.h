#pragma once

#include "core/link/link.h"
#include "core/link/ports.h"
#include "core/modbus/framer.h"

namespace lackmus {

/// Where a line is reached, and what is spoken on it.
struct Endpoint {
    bool network = false;
    QString place; ///< A port, or HOST[:PORT].
    modbus::Framing framing = modbus::Framing::Rtu;

    bool operator==(const Endpoint&) const = default;
};

Result<std::unique_ptr<Link>> makeLink(Clock& clock, const Endpoint& endpoint,
                                       PortSource ports = systemPorts);

} // namespace lackmus
