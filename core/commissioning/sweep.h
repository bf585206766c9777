#pragma once

#include "core/modbus/lease.h"

#include <QMap>

namespace lackmus {

/// What every scan asks for. Any reply tells of a device, an exception too.
inline constexpr modbus::Block scanProbe{QModbusDataUnit::HoldingRegisters, 0, 1};

/// The order and the pace of probes at one line setting. It does no I/O.
///
/// A reply carries its address, so the sweep does not wait for one. A late reply can then collide
/// with a probe. After garbled bytes it repeats the probes before them at their old pace, and stops
/// short of the collision: whoever answered then now answers into silence. What stays garbled is
/// probed alone.
class Sweep
{
public:
    struct Timing {
        Duration patience{}; ///< The slowest reply that is expected.
        Duration reply{};    ///< A reply's time on the wire.
        bool thorough = false;
    };
    struct Answer {
        int address = 0;
        QByteArray pdu; ///< Empty where only garbled bytes ever came.
    };

    Sweep(const QList<int>& addresses, Timing timing);

    /// Nothing when all are sent. Replies may still come until `quietAt`.
    [[nodiscard]] std::optional<int> next() const;
    /// The next probe has left at `end`. Gives the time until which to listen.
    Instant sent(Instant end);
    QList<Answer> hear(const modbus::Lease::Heard& heard);

    /// Before this, the next probe must wait.
    [[nodiscard]] Instant readyAt() const;
    [[nodiscard]] Instant quietAt() const { return m_quietAt; }
    /// How many addresses have not had their first probe.
    [[nodiscard]] qsizetype remaining() const
    {
        return std::ranges::count(m_queue, Mode::First, &Probe::mode);
    }

private:
    enum class Mode { First, Again, Repeat, Wait, Alone };
    struct Probe {
        int address = 0;
        Mode mode = Mode::First;
        Duration lag{}; ///< After the probe, when its reply would end if it caused the collision.
        Instant end{};
    };

    void goBack(Instant garbled);

    Timing m_timing;
    QList<Probe> m_queue;
    QList<Probe> m_sent;
    QMap<int, int> m_strikes;
    QMap<int, int>
        m_overlaps; ///< Counted, so that a device that answers everything cannot stall us.
    QList<int> m_answered;
    Instant m_expectedAt{};
    Instant m_holdUntil{};
    Instant m_quietAt{};
};

} // namespace lackmus
