#include "core/commissioning/sweep.h"

namespace lackmus {
namespace {

/// A quick device has answered by then.
constexpr Duration briskGap = 15ms;
/// How late an adapter may deliver bytes.
constexpr Duration adapterDelay = 17ms;
constexpr int mostStrikes = 4;

} // namespace

Sweep::Sweep(const QList<int>& addresses, Timing timing)
    : m_timing(timing)
{
    for (const int address : addresses)
        m_queue.append(Probe{address});
}

std::optional<int> Sweep::next() const
{
    return m_queue.isEmpty() ? std::nullopt : std::optional(m_queue.first().address);
}

Instant Sweep::readyAt() const
{
    const Mode mode = m_queue.value(0).mode;
    if (m_timing.thorough || mode == Mode::Alone)
        return m_quietAt;
    return mode == Mode::Repeat ? m_holdUntil : std::max(m_holdUntil, m_expectedAt);
}

Instant Sweep::sent(Instant end)
{
    Probe probe = m_queue.takeFirst();
    probe.end = end;
    m_sent.removeIf([&](const Probe& old) { return old.end + 2 * m_timing.patience < end; });
    m_sent << probe;
    m_quietAt = end + m_timing.patience + m_timing.reply;
    m_holdUntil = m_timing.thorough || probe.mode == Mode::Alone ? m_quietAt : end + briskGap;
    if (probe.mode == Mode::Repeat || probe.mode == Mode::Wait)
        m_expectedAt = std::max(m_expectedAt, end + probe.lag + adapterDelay);
    return m_holdUntil;
}

QList<Sweep::Answer> Sweep::hear(const modbus::Lease::Heard& heard)
{
    QList<Answer> answers;
    for (const auto& [unit, pdu] : heard.replies) {
        const bool fromGateway =
            modbus::toResponse(pdu).isException()
            && modbus::exceptionError(modbus::toResponse(pdu)).cause == Cause::NoReply;
        if (!m_answered.contains(unit) && !fromGateway)
            answers.append(Answer{unit, pdu});
        m_answered << unit;
    }
    const Probe last = m_sent.value(m_sent.size() - 1);
    const bool alone = m_timing.thorough || last.mode == Mode::Alone;
    // A floating line adds a byte or two, with or without a reply.
    const bool garbled = heard.strayBytes > 2 * std::max<qsizetype>(heard.replies.size(), 1);
    if (garbled && alone && !m_sent.isEmpty() && !m_answered.contains(last.address)) {
        const int strikes = ++m_strikes[last.address];
        if (strikes > (m_timing.thorough ? 1 : mostStrikes + 1))
            answers.append(Answer{m_answered.emplace_back(last.address)});
        else
            m_queue.prepend(Probe{last.address, Mode::Alone});
    } else if (garbled && !alone && !heard.chunks.isEmpty()) {
        goBack(heard.chunks.last().first);
    } else if (!heard.replies.isEmpty() && !alone && !m_sent.isEmpty()
               && heard.chunks.first().first < last.end + adapterDelay
               && ++m_overlaps[last.address] <= mostStrikes) {
        // That reply's sender may still have been driving the line when the probe left.
        m_queue.append(Probe{last.address, Mode::Again});
    }
    m_queue.removeIf([this](const Probe& probe) { return m_answered.contains(probe.address); });
    if (alone && m_answered.contains(last.address))
        m_holdUntil = m_quietAt = {};
    return answers;
}

void Sweep::goBack(Instant garbled)
{
    QList<Probe> again;
    QList<int> blamed;
    for (const Probe& probe : m_sent) {
        const Duration lag = garbled - probe.end;
        const bool destroyed = lag < m_timing.reply + adapterDelay;
        // A repeated probe can bring nothing that its first sending does not.
        const bool cleared = probe.mode == Mode::Repeat && m_expectedAt < garbled;
        if (lag > m_timing.patience + m_timing.reply || cleared
            || m_answered.contains(probe.address))
            continue;
        if (!blamed.contains(probe.address))
            ++m_strikes[blamed.emplace_back(probe.address)];
        else if (m_strikes[probe.address] >= mostStrikes)
            continue;
        const Mode mode = destroyed ? Mode::Wait : Mode::Repeat;
        again.append({probe.address, m_strikes[probe.address] >= mostStrikes ? Mode::Alone : mode,
                      std::max(lag, briskGap)});
    }
    // Two replies may have hit each other, and would again at the same pace.
    for (qsizetype index = 1; index < again.size(); index += 2) {
        if (again[index].mode == Mode::Repeat && m_strikes[again[index].address] > 2)
            again[index].mode = Mode::Wait;
    }
    m_queue.removeIf([&blamed](const Probe& probe) { return blamed.contains(probe.address); });
    m_queue = again + m_queue;
    m_holdUntil = m_expectedAt = {};
}

} // namespace lackmus
