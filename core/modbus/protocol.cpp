#include "core/modbus/protocol.h"

#include "core/base/tr.h"
#include "core/modbus/bus.h"

namespace lackmus::modbus {
namespace {

Result<> checkPlace(int address, LineSettings settings, Framing framing)
{
    if (address == 0 && framing != Framing::Tcp)
        return fail(Cause::BadInput,
                    Tr::tr("On a serial line, address 0 reaches all devices and none answers."));
    if (settings.hasSevenBits() && framing != Framing::Ascii)
        return fail(Cause::BadInput, Tr::tr("Seven data bits work with Modbus ASCII only."));
    return {};
}

} // namespace

const Protocol& protocol()
{
    static const Protocol modbus{
        .name = "Modbus",
        .lowestAddress = 1,
        .highestAddress = 254,
        .sendingBauds = {baudRates.begin(), baudRates.end()},
        .listeningBauds = {baudRates.begin(), baudRates.end()},
        .mixesSettings = true,
        .hasRegisters = true,
        .lendsLine = true,
        .worksOverNetwork = true,
        .scanHelp = "bus.md#finding-devices",
        .listeningHelp = "bus.md#traffic-monitor",
        .makeOwner = [](Clock& clock, Link& link, Framing framing) -> std::unique_ptr<LineOwner> {
            return std::make_unique<Bus>(clock, link, framing);
        },
        .checkPlace = checkPlace,
        .notice = [] { return QString(); }};
    return modbus;
}

} // namespace lackmus::modbus
