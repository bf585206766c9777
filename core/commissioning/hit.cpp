#include "core/commissioning/hit.h"

#include "core/base/tr.h"

namespace lackmus {

QString Hit::describe() const
{
    if (!problem.isEmpty())
        return problem;
    switch (state) {
    case State::Pending:
        return Tr::tr("Identifying…");
    case State::Unknown:
        return Tr::tr("Unknown Modbus device");
    case State::Garbled:
        return Tr::tr("Garbled replies: two devices on this address?");
    case State::Known:
    case State::LeftAlone:
        break;
    }
    return typeName;
}

Hit Hit::of(const Device& device, Framing framing)
{
    Hit hit{{device.place().settings, device.options().framing.value_or(framing)},
            device.address()};
    hit.adopt(device);
    return hit;
}

void Hit::adopt(const Device& device)
{
    state = State::Known;
    profile = device.sharedProfile();
    typeName = device.typeName();
    identity = device.identity();
    watchdog = device.watchdogTime();
}

DeviceRequest Hit::request() const
{
    return {.baud = dialect.settings.baud,
            .format = dialect.settings.format,
            .address = address,
            .framing = dialect.framing};
}

} // namespace lackmus
