#include "core/commissioning/gateway_pace.h"

#include "core/commissioning/sweep.h"

namespace lackmus {
namespace {

/// Longer than any device takes.
constexpr Duration askingInterval = 650ms;

/// Gives the time until a reply came, or `longest`.
Task<Result<Duration>> askUntilAnswered(const Clock& clock, LineLoan& loan, Dialect dialect,
                                        int address, Duration longest)
{
    const Instant began = clock.now();
    for (int asked = 1; clock.now() < began + longest; ++asked) {
        if (asked > 1 && loan.isDue(2 * askingInterval)) {
            const Result<> taken = co_await loan.take(dialect, 2 * askingInterval);
            if (!taken)
                co_return fail(taken.error());
        }
        const Result<Instant> sent =
            co_await modbus::Lease::read(loan.lease(), address, scanBlocks.front());
        if (!sent)
            co_return fail(sent.error());
        const modbus::Lease::Heard heard =
            co_await modbus::Lease::listen(loan.lease(), *sent + askingInterval);
        const Duration taken = clock.now() - began;
        const bool answered =
            std::ranges::any_of(heard.replies + heard.lateReplies, [address](const Frame& reply) {
                return reply.unit == address && !modbus::asksForTime(reply.pdu);
            });
        // The replies to the other requests may follow.
        if (!answered || asked > 1)
            co_await modbus::Lease::listenOut(loan.lease(), answered ? clock.now() + askingInterval
                                                                     : *sent + askingInterval);
        if (answered || !heard.misfits.isEmpty())
            co_return taken;
    }
    co_return longest;
}

} // namespace

Task<Result<Duration>> measureBusyTime(const Clock& clock, LineLoan& loan, Dialect dialect,
                                       int live, std::optional<int> empty)
{
    constexpr Duration headStart = 150ms;
    constexpr Duration longestQueue = 30s;
    constexpr Duration longestBusyTime = 10s;
    Result<Duration> usual = co_await askUntilAnswered(clock, loan, dialect, live, longestQueue);
    if (!usual || !empty || *usual >= longestQueue)
        co_return usual.map([](Duration) { return Duration(); });
    usual = co_await askUntilAnswered(clock, loan, dialect, live, longestBusyTime);
    if (!usual)
        co_return usual;
    const Result<Instant> sent =
        co_await modbus::Lease::read(loan.lease(), *empty, scanBlocks.front());
    if (!sent)
        co_return fail(sent.error());
    co_await modbus::Lease::listenOut(loan.lease(), *sent + headStart);
    const Result<Duration> hindered =
        co_await askUntilAnswered(clock, loan, dialect, live, longestBusyTime);
    if (!hindered || *hindered > *usual + headStart)
        co_return hindered.map([=](Duration time) { return time + headStart; });
    // Something may live there after all.
    co_await modbus::Lease::listenOut(loan.lease(), *sent + askingInterval);
    co_return Duration();
}

} // namespace lackmus
