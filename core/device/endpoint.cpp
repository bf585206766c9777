#include "core/device/endpoint.h"

#include "core/base/tr.h"
#include "core/link/serial_link.h"
#include "core/modbus/protocol.h"
#include "core/modbus/tcp_link.h"
#include "core/profibus/protocol.h"

namespace lackmus {

const Protocol& protocolOf(Framing framing)
{
    return framing == Framing::Profibus ? profibus::protocol() : modbus::protocol();
}

Result<std::unique_ptr<Link>> makeLink(Clock& clock, const Endpoint& endpoint, PortSource ports)
{
    const bool tcp = endpoint.framing == Framing::Tcp;
    if (!endpoint.network && tcp)
        return fail(Cause::BadInput,
                    Tr::tr("Modbus TCP needs a network address, not a serial port."));
    if (endpoint.network && !protocolOf(endpoint.framing).worksOverNetwork)
        return fail(Cause::BadInput,
                    Tr::tr("PROFIBUS needs a serial port: a network is too slow for its timing."));
    if (!endpoint.network)
        return std::make_unique<SerialLink>(endpoint.place, std::move(ports));
    const Result<HostPort> peer = parseHostPort(endpoint.place, modbus::TcpLink::defaultPort);
    if (!peer)
        return fail(peer.error());
    if (tcp)
        return std::make_unique<modbus::TcpLink>(clock, *peer);
    return std::make_unique<SocketLink>(clock, *peer);
}

} // namespace lackmus
