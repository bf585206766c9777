#include "core/device/transport.h"

#include "core/base/tr.h"
#include "core/device/modbus_transport.h"
#include "core/device/profibus_transport.h"

namespace lackmus {

std::unique_ptr<Transport> Transport::make(Clock& clock, LineOwner& line, const Profile& profile,
                                           const DeviceOptions& options)
{
    if (auto* master = qobject_cast<profibus::Master*>(&line))
        return std::make_unique<ProfibusTransport>(*master, profile, options);
    return std::make_unique<ModbusTransport>(clock, dynamic_cast<modbus::Bus&>(line), profile,
                                             options);
}

Task<Result<>> Transport::loopTest()
{
    co_return fail(notOfferedError());
}

Error notOfferedError()
{
    return {Cause::BadInput, Tr::tr("This device does not offer that on this connection.")};
}

} // namespace lackmus
