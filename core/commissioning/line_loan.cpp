#include "core/commissioning/line_loan.h"

namespace lackmus {

LineLoan::LineLoan(Connection& connection)
    : m_connection(connection)
    , m_holdOnPolling(connection.bus()->holdBackPolling())
    , m_turnBegan(connection.clock().now())
    , m_scope(connection.clock())
{
}

bool LineLoan::isTurnOver() const
{
    constexpr Duration longestTurn = 3s;
    return m_connection.clock().now() > m_turnBegan + longestTurn;
}

bool LineLoan::othersWait() const
{
    return isTurnOver() && m_connection.bus()->hasWaitingRequests();
}

bool LineLoan::isDue(Duration needed) const
{
    return !m_lease || m_lease->mustEnd(needed) || othersWait() || m_connection.bus()->servesUser();
}

Task<Result<>> LineLoan::take(Dialect dialect, Duration needed)
{
    constexpr Duration longestForUser = 5s;
    const Duration othersTurn = 600ms + 100ms * int(m_connection.devices().size());
    giveBack();
    // Opening a device takes several requests, one after the other.
    for (const Instant end = m_connection.clock().now() + longestForUser;
         m_connection.bus()->servesUser() && m_connection.clock().now() < end;) {
        auto pause = m_scope.sleep(10ms);
        co_await pause;
    }
    if (isTurnOver()) {
        auto pause = m_scope.sleep(othersWait() ? othersTurn : 0ms);
        co_await pause;
        m_turnBegan = m_connection.clock().now();
    }
    auto pending = m_scope.guard(m_connection.borrow(dialect.settings, dialect.framing, needed));
    const auto lease = co_await pending;
    m_lease = lease.value_or(nullptr);
    co_return lease.map([](const auto&) {});
}

Task<Result<modbus::Lease::Heard>> LineLoan::listen(Dialect dialect, Duration duration)
{
    constexpr Duration slice = 275ms;
    modbus::Lease::Heard all;
    for (Duration left = duration; left > 0us; left -= slice) {
        if (!m_lease || m_lease->mustEnd(slice)) {
            const Result<> taken = co_await take(dialect, left);
            if (!taken)
                co_return fail(taken.error());
        }
        auto pending = m_scope.guard(
            modbus::Lease::listenOut(m_lease, m_connection.clock().now() + std::min(left, slice)));
        const modbus::Lease::Heard heard = co_await pending;
        all += heard;
    }
    co_return all;
}

} // namespace lackmus
