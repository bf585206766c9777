#include "core/workspace/open_line.h"

#include "core/workspace/claimed_work.h"

namespace lackmus {

OpenLine::OpenLine(Clock& clock, std::unique_ptr<Link> link, Framing framing)
    : connection(clock, std::move(link), framing)
    , traffic(connection)
    , scan(connection)
{
}

Result<> OpenLine::setReadOnly(bool readOnly)
{
    return (readOnly ? mayDisturb() : Result<>()).map([&] { connection.setReadOnly(readOnly); });
}

Result<> OpenLine::listen(const DeviceRequest& request)
{
    return connection.listenOnly(request).map([&] {
        traffic.assume(Catalogue::current().find(request.profileId).value_or(nullptr),
                       request.jBus.value_or(false));
    });
}

Task<Replacement> OpenLine::replace(const Device& old, Replacement plan, const Progress& progress)
{
    const Result<Claim> claim = claims.take(old, Work::Replacement);
    if (claim)
        return whileHolding(*claim,
                            applyReplacement(connection, *claim, std::move(plan), progress));
    plan.restore.set.error = unsent(claim.error()).value();
    return atOnce(std::move(plan));
}

} // namespace lackmus
