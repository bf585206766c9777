#include "core/device/service.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

Task<Result<QString>> setClock(Device& device, Claim claim, const Parameter* clock, Consent consent)
{
    const Result<> agreed = co_await expectAsAgreed(device, consent);
    if (!agreed)
        co_return fail(agreed.error());
    const Value now = device.clock().wallTime();
    const Result<> written = co_await device.write(claim, clock->key, now, consent);
    co_return written.map([&] {
        return Tr::tr("The device's clock shows %1.").arg(formatReading(device.reading(*clock)));
    });
}

} // namespace

const Serviceable& serviceOf(const Device& device)
{
    static const Serviceable none;
    const auto* own = abilityOf<Serviceable>(device);
    return own != nullptr ? *own : none;
}

bool hasServiceJobs(const Device& device)
{
    return abilityOf<Serviceable>(device) != nullptr;
}

ServiceCommand clockCommand(const Parameter& clock, const QString& summary)
{
    return {.id = "set-clock",
            .topic = Tr::tr("Clock"),
            .name = Tr::tr("Set the clock"),
            .summary = summary,
            .question = Tr::tr("Set the clock of %1 to this computer's time?"),
            .order = [clock = &clock](Device& device, const Claim& claim, const Consent& consent,
                                      const CommandProgress&) {
                return setClock(device, claim, clock, consent);
            }};
}

} // namespace lackmus
