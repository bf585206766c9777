#include "core/profibus/protocol.h"

#include "core/base/tr.h"
#include "core/profibus/master.h"

namespace lackmus::profibus {
namespace {

Result<> checkPlace(int address, LineSettings settings, Framing /*framing*/)
{
    if (address > highestAddress)
        return fail(Cause::BadInput, Tr::tr("On PROFIBUS, addresses end at 126."));
    return checkSettings(settings, true);
}

QString notice()
{
    return Tr::tr(
        "Lackmus can be the only master of a PROFIBUS line, at 9600 or 19200 baud. It listens at "
        "any rate that the adapter can receive. None of this has been tried on a real device.");
}

} // namespace

const Protocol& protocol()
{
    static const Protocol profibus{
        .name = "PROFIBUS",
        .lowestAddress = 0,
        .highestAddress = highestAddress,
        .usualSettings = usualSettings,
        .sendingBauds = {baudRates.begin(), baudRates.begin() + masterBaudRates},
        .listeningBauds = {baudRates.begin(), baudRates.end()},
        .listsStations = true,
        .scanHelp = "profibus.md#on-the-bench",
        .listeningHelp = "profibus.md#listening",
        .makeOwner = [](Clock& clock, Link& link, Framing) -> std::unique_ptr<LineOwner> {
            return std::make_unique<Master>(clock, link);
        },
        .checkPlace = checkPlace,
        .notice = notice};
    return profibus;
}

} // namespace lackmus::profibus
