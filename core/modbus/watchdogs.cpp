#include "core/modbus/watchdogs.h"

namespace lackmus::modbus {

void Watchdogs::add(const std::shared_ptr<const Watchdog>& watchdog, Instant now)
{
    m_entries.removeIf([](const Entry& entry) { return entry.watchdog.expired(); });
    m_entries.append({watchdog, now});
}

void Watchdogs::setFed(const Unit& unit, std::optional<Instant> time)
{
    for (Entry& entry : m_entries) {
        if (const auto watchdog = entry.watchdog.lock(); watchdog && watchdog->unit.isAt(unit))
            entry.fedAt = time;
    }
}

QList<Watchdogs::Due> Watchdogs::schedule(Duration needed) const
{
    QList<Due> all;
    for (const auto& [known, fedAt] : m_entries) {
        const auto watchdog = known.lock();
        if (!watchdog || !fedAt || watchdog->unit.probes.isEmpty())
            continue;
        // This leaves room to repeat a request that gets lost.
        Duration wait = watchdog->time * 6 / 10;
        // Work that takes longer than the watchdog allows gets its turn straight after a feeding.
        if (*fedAt < m_lastWork)
            wait = std::min(wait, watchdog->time * 9 / 10 - needed);
        all.append({watchdog->unit, *fedAt + wait});
    }
    return all;
}

} // namespace lackmus::modbus
