#pragma once

#include "core/line/protocol.h"
#include "core/link/link.h"
#include "core/link/ports.h"

namespace lackmus {

/// Where a line is reached, and what is spoken on it.
struct Endpoint {
    bool network = false;
    QString place; ///< A port, or HOST[:PORT].
    Framing framing = Framing::Rtu;

    bool operator==(const Endpoint&) const = default;
};

const Protocol& protocolOf(Framing framing);

Result<std::unique_ptr<Link>> makeLink(Clock& clock, const Endpoint& endpoint,
                                       PortSource ports = systemPorts);

} // namespace lackmus
