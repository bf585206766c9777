#pragma once

#include "core/commissioning/scan_plan.h"
#include "core/device/connection.h"

namespace lackmus {

/// Holds a line in turns, for a scan or a check. In between, watchdogs get their requests and the
/// connected devices a short spell of polling. Silent devices get nothing, and so cost no time.
class LineLoan
{
public:
    /// A master that polls once a second is heard within this.
    static constexpr Duration listening = 1100ms;

    explicit LineLoan(Connection& connection);

    /// Borrows the line, for at least `needed` if the watchdogs allow that at all.
    Task<Result<>> take(Dialect dialect, Duration needed);
    void giveBack() { m_lease.reset(); }
    /// Null unless the line is held.
    [[nodiscard]] const std::shared_ptr<modbus::Lease>& lease() const { return m_lease; }

    [[nodiscard]] bool isTurnOver() const;
    /// Whether the line must be taken anew before work that needs this long.
    [[nodiscard]] bool isDue(Duration needed) const;

    /// Listens for this long, and sends nothing of its own. It ends with the line held.
    Task<Result<modbus::Lease::Heard>> listen(Dialect dialect, Duration duration);

private:
    [[nodiscard]] bool othersWait() const;

    Connection& m_connection;
    std::shared_ptr<void> m_holdOnPolling;
    std::shared_ptr<modbus::Lease> m_lease;
    Instant m_turnBegan;
    Scope m_scope;
};

} // namespace lackmus
