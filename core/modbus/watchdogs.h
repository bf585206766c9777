#pragma once

#include "core/modbus/unit.h"

namespace lackmus::modbus {

/// A device that raises an alarm unless it gets a request within `time`.
struct Watchdog {
    const Unit& unit;
    Duration time{};
};

/// When the watchdogs on a line need their next request. It does no I/O.
class Watchdogs
{
public:
    struct Due {
        Unit unit;
        Instant time{};
    };

    /// It is looked after for as long as it lives.
    void add(const std::shared_ptr<const Watchdog>& watchdog, Instant now);

    /// When this device last got a request. Nothing while it is silent, and requests are of no use.
    void setFed(const Unit& unit, std::optional<Instant> time);
    /// The line is used for something else than feeding.
    void noteWork(Instant now) { m_lastWork = now; }

    /// When to feed each one, if the line is then taken for `needed`.
    [[nodiscard]] QList<Due> schedule(Duration needed) const;

private:
    struct Entry {
        std::weak_ptr<const Watchdog> watchdog;
        std::optional<Instant> fedAt;
    };

    QList<Entry> m_entries;
    Instant m_lastWork{};
};

} // namespace lackmus::modbus
