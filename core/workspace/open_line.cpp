#include "core/workspace/open_line.h"

#include "core/workspace/claimed_work.h"
#include <QFileInfo>
#include <QPointer>

namespace lackmus {

OpenLine::OpenLine(Clock& clock, std::unique_ptr<Link> link, Framing framing, Archive& history)
    : archive(history)
    , connection(clock, std::move(link), framing)
    , traffic(connection)
    , scan(connection)
{
}

Result<> OpenLine::setReadOnly(bool readOnly)
{
    return (readOnly ? connection.mayDisturb() : Result<>()).map([&] {
        connection.setReadOnly(readOnly);
    });
}

Result<> OpenLine::listen(const DeviceRequest& request)
{
    return connection.listenOnly(request).map([&] {
        traffic.assume(Catalogue::current().find(request.profileId).value_or(nullptr),
                       request.jBus.value_or(false));
    });
}

Task<Replacement> OpenLine::replace(Device& old, Replacement plan, Progress progress)
{
    const Result<Claim> claim = claims.take(old, Work::Replacement);
    if (!claim) {
        plan.restore.set.error = unsent(claim.error()).value();
        co_return plan;
    }
    const QPointer<Device> replaced(&old);
    auto applying = whileHolding(*claim, applyReplacement(connection, *claim, plan, progress));
    const Replacement done = co_await applying;
    if (!done.error() && QFileInfo::exists(history::path(done.successor->identity().simulated))) {
        const QDateTime now = connection.clock().wallTime();
        Identity identity = done.successor->identity();
        identity.tag = done.predecessor.tag;
        const SensorHistory successor{
            .device = identity, .type = done.successor->profile().name, .seen = now};
        // If this fails, the old sensor stays on the due list, where the user can say so.
        whenDone(&archive, archive.replaceSensor(done.predecessor.serialNumber, successor, now),
                 [](const Result<bool>&) {});
    }
    if (!replaced.isNull() && !done.error() && replaced != done.successor.get()) {
        connection.follow(replaced->place(), done.whereItIs().answersAt.first());
        // A swap that left no gap in the replies would go unnoticed for a while.
        whenDone(replaced.data(), replaced->identify(), [](const Result<>&) {});
    }
    co_return done;
}

} // namespace lackmus
