#pragma once

#include "core/modbus/lease.h"

#include <QMap>

namespace lackmus {

/// What a scan asks for. Any reply tells of a device, an exception too. No block is known to all
/// families, but each has one of these.
inline constexpr std::array<modbus::Block, 2> scanBlocks{
    {{QModbusDataUnit::HoldingRegisters, 0x08, 6}, {QModbusDataUnit::HoldingRegisters, 0x50, 6}}};

/// The order and the pace of probes at one line setting. It does no I/O.
///
/// A reply carries its address, so the sweep does not wait for one. A late reply can then meet a
/// probe, and most adapters are deaf while they send. A reply with six registers is twice as long
/// as a probe, though, so some of it is always heard. An exception is shorter, and can be lost
/// without a trace: that is why there is a pass for each block, and each at another pace.
///
/// After stray bytes the sweep repeats the probes before them at their old pace, and stops short
/// of the collision: whoever answered then now answers into silence. What stays garbled is probed
/// alone.
class Sweep
{
public:
    struct Timing {
        Duration patience{}; ///< The slowest reply that is expected.
        Duration reply{};    ///< A reply's time on the wire.
        Duration gap{};      ///< Between two probes of the first pass.
        Duration probe{};    ///< A probe's time on the wire.
        bool thorough = false;
    };
    struct Answer {
        int address = 0;
        bool garbled = false; ///< Bytes came, and never a frame.
        bool refused = false;
        modbus::Block block;
    };

    /// `passes` is how many of the blocks are asked for.
    Sweep(const QList<int>& addresses, int passes, Timing timing);

    [[nodiscard]] bool isDone() const { return m_queue.isEmpty(); }
    [[nodiscard]] int nextAddress() const { return m_queue.value(0).address; }
    [[nodiscard]] modbus::Block nextBlock() const { return scanBlocks.at(m_queue.value(0).pass); }
    /// The next probe has left at `end`. A gateway that may take `allowance` longer gets no other
    /// one meanwhile.
    void sent(Instant end, Duration allowance);
    QList<Answer> hear(const modbus::Lease::Heard& heard, Instant now);
    /// Whether the server keeps hanging up before an address has had its time.
    [[nodiscard]] bool isStuck() const { return m_hangUps >= 3; }

    /// Whether a gateway has reported a device as missing.
    [[nodiscard]] bool hasReports() const { return !m_reportedMissing.isEmpty(); }

    /// Before this, the next probe must wait.
    [[nodiscard]] Instant readyAt() const;
    /// Replies may still come until then.
    [[nodiscard]] Instant quietAt() const { return m_quietAt; }
    /// How many probes have not been sent once.
    [[nodiscard]] qsizetype remaining() const
    {
        return std::ranges::count(m_queue, m_timing.thorough ? Mode::Alone : Mode::First,
                                  &Probe::mode);
    }

private:
    enum class Mode { First, Again, Repeat, Wait, Alone };
    struct Probe {
        int address = 0;
        int pass = 0;
        Mode mode = Mode::First;
        Duration lag{}; ///< After the probe, when its reply would end if it caused the collision.
        Instant end{};

        [[nodiscard]] std::pair<int, int> key() const { return {address, pass}; }
    };

    [[nodiscard]] Duration gapOf(const Probe& probe) const;
    [[nodiscard]] Duration window() const { return m_timing.patience + m_timing.reply; }
    [[nodiscard]] std::optional<Probe> lastProbeOf(int address) const;
    void takeReply(int address, const QByteArray& pdu, Instant now, QList<Answer>& answers);
    void hearAlone(const Probe& last, const modbus::Lease::Heard& heard, Instant now,
                   QList<Answer>& answers);
    void hearBrisk(const Probe& last, const modbus::Lease::Heard& heard, Instant now);
    void repeatWhatItHid(int address, int pass);
    void goBack(Instant garbled);

    Timing m_timing;
    QList<Probe> m_queue;
    QList<Probe> m_sent;
    QMap<std::pair<int, int>, int> m_strikes;
    /// Counted, so that a device that answers everything cannot stall us.
    QMap<int, int> m_overlaps;
    QList<int> m_answered;
    QList<int> m_reportedMissing;
    QMap<int, int> m_postponements;
    int m_faintTraces = 0;
    int m_hangUps = 0;
    Instant m_pausedUntil{};
    Instant m_expectedAt{};
    Instant m_holdUntil{};
    Instant m_quietAt{};
};

} // namespace lackmus
