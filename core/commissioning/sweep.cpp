#include "core/commissioning/sweep.h"

namespace lackmus {
namespace {

/// How late an adapter may deliver bytes.
constexpr Duration adapterDelay = 17ms;
constexpr int mostStrikes = 4;
/// Beyond this, single bytes are the line's noise.
constexpr int mostFaintTraces = 8;

/// A floating line adds a byte or two, with or without a reply.
bool isGarbled(const modbus::Lease::Heard& heard)
{
    return heard.strayBytes > 2 * std::max<qsizetype>(heard.replies.size(), 1);
}

} // namespace

Sweep::Sweep(const QList<int>& addresses, int passes, Timing timing)
    : m_timing(timing)
{
    for (int pass = 0; pass < passes; ++pass) {
        for (const int address : addresses)
            m_queue.append({.address = address,
                            .pass = pass,
                            .mode = timing.thorough ? Mode::Alone : Mode::First});
        if (timing.thorough || addresses.size() == 1)
            break;
    }
}

Duration Sweep::gapOf(const Probe& probe) const
{
    // An exception that the next probe covers in one pass then comes before it in the other.
    return m_timing.gap + probe.pass * m_timing.probe * 3 / 4;
}

std::optional<Sweep::Probe> Sweep::lastProbeOf(int address) const
{
    for (qsizetype index = m_sent.size(); index-- > 0;) {
        if (m_sent[index].address == address)
            return m_sent[index];
    }
    return std::nullopt;
}

Instant Sweep::readyAt() const
{
    const Probe next = m_queue.value(0);
    if (next.mode == Mode::Alone)
        return std::max(m_quietAt, m_pausedUntil);
    if (next.mode == Mode::Repeat)
        return m_holdUntil;
    // A device that is still working on the other pass's probe would ignore this one.
    const auto before = lastProbeOf(next.address);
    return std::max({m_holdUntil, m_expectedAt,
                     before && before->pass != next.pass ? before->end + window() : Instant()});
}

void Sweep::sent(Instant end, Duration allowance)
{
    Probe probe = m_queue.takeFirst();
    probe.end = end;
    if (allowance > 0us)
        probe.mode = Mode::Alone;
    m_sent << probe;
    m_quietAt = end + window() + allowance;
    m_holdUntil = probe.mode == Mode::Alone ? m_quietAt : end + gapOf(probe);
    if (probe.mode == Mode::Repeat || probe.mode == Mode::Wait)
        m_expectedAt = std::max(m_expectedAt, end + probe.lag + adapterDelay);
    // Nothing can cover this one's reply, so there is no need for another.
    if (probe.mode == Mode::Alone)
        m_queue.removeIf([&probe](const Probe& other) { return other.address == probe.address; });
}

QList<Sweep::Answer> Sweep::hear(const modbus::Lease::Heard& heard, Instant now)
{
    QList<Answer> answers;
    if (m_sent.isEmpty())
        return answers;
    const Probe last = m_sent.last();
    for (const auto& [unit, pdu] : heard.replies + heard.lateReplies) {
        // Under an address that was not asked, it is the wrong reply of the one that was.
        const bool misaddressed =
            last.mode == Mode::Alone && !lastProbeOf(unit) && heard.replies.size() == 1;
        takeReply(misaddressed ? last.address : unit, pdu, now, answers);
    }
    for (const auto& misfit : heard.misfits)
        takeReply(misfit.first, {}, now, answers);
    if (last.mode == Mode::Alone)
        hearAlone(last, heard, now, answers);
    else
        hearBrisk(last, heard, now);
    m_queue.removeIf([this](const Probe& probe) { return m_answered.contains(probe.address); });
    return answers;
}

void Sweep::takeReply(int address, const QByteArray& pdu, Instant now, QList<Answer>& answers)
{
    const Probe asked = lastProbeOf(address).value_or(Probe());
    if (modbus::isGatewayReport(pdu)) {
        // A gateway that gave up sooner than a device may take gets a second chance.
        if (!m_reportedMissing.contains(address) && now < asked.end + window())
            m_queue.prepend({.address = address, .pass = asked.pass, .mode = Mode::Alone});
        m_reportedMissing << address;
    } else if (modbus::asksForTime(pdu) && asked.mode == Mode::Alone
               && ++m_postponements[address] <= mostStrikes) {
        // That may be the gateway's word, with no device behind it.
        m_queue.prepend({.address = address, .pass = asked.pass, .mode = Mode::Alone});
        m_pausedUntil = now + m_timing.patience;
    } else if (!m_answered.contains(address)) {
        const bool refused = pdu.size() <= 2;
        answers.append({.address = address,
                        .garbled = false,
                        .refused = refused,
                        .block = scanBlocks.at(asked.pass)});
        m_answered << address;
        repeatWhatItHid(address, refused ? -1 : asked.pass);
        // It may have caused the collisions so far.
        m_strikes.clear();
    }
}

/// The device's replies to its probes, other than those of `pass`, may have been exceptions. Those
/// can have destroyed a later probe unheard.
void Sweep::repeatWhatItHid(int address, int pass)
{
    const Instant latest = lastProbeOf(address).value_or(Probe()).end;
    QList<Probe> own = m_sent;
    own.removeIf([&](const Probe& probe) {
        return probe.address != address || probe.pass == pass || probe.mode == Mode::Alone
               || probe.end == latest;
    });
    for (const Probe& probe : std::as_const(m_sent)) {
        const bool followed = std::ranges::any_of(own, [&](const Probe& before) {
            return probe.end > before.end && probe.end < before.end + window() + m_timing.probe;
        });
        if (followed && std::ranges::count(m_queue, probe.key(), &Probe::key) == 0)
            m_queue.append({.address = probe.address, .pass = probe.pass, .mode = Mode::Again});
    }
    // If this answered an earlier probe, one more is on its way.
    if (!own.isEmpty() && own.last().end + window() > latest)
        m_holdUntil = std::max(m_holdUntil, latest + window());
}

void Sweep::hearAlone(const Probe& last, const modbus::Lease::Heard& heard, Instant now,
                      QList<Answer>& answers)
{
    const bool reported = std::ranges::count(heard.replies, last.address, &Frame::unit) > 0;
    const bool open = !reported && !m_answered.contains(last.address) && m_quietAt != Instant();
    if (open && isGarbled(heard)) {
        if (++m_strikes[last.key()] > (m_timing.thorough ? 1 : mostStrikes + 1))
            answers.append({m_answered.emplace_back(last.address), true});
        else
            m_queue.prepend({.address = last.address, .pass = last.pass, .mode = Mode::Alone});
    } else if (open && heard.hungUp && now < last.end + m_timing.patience / 2) {
        ++m_hangUps;
        m_queue.prepend({.address = last.address, .pass = last.pass, .mode = Mode::Alone});
    } else if (open || reported) {
        m_hangUps = 0;
    }
    if (reported || heard.hungUp || m_answered.contains(last.address))
        m_holdUntil = m_quietAt = {};
}

void Sweep::hearBrisk(const Probe& last, const modbus::Lease::Heard& heard, Instant now)
{
    const bool faint = !isGarbled(heard) && heard.tellingBytes > 0 && heard.replies.isEmpty()
                       && ++m_faintTraces <= mostFaintTraces;
    if (isGarbled(heard) || faint || heard.hungUp) {
        goBack(heard.chunks.isEmpty() ? now : heard.chunks.last().first);
    } else if (!heard.replies.isEmpty() && heard.chunks.first().first < last.end + adapterDelay
               && ++m_overlaps[last.address] <= mostStrikes) {
        // That reply's sender may still have been driving the line when the probe left.
        m_queue.append({.address = last.address, .pass = last.pass, .mode = Mode::Again});
    }
}

void Sweep::goBack(Instant garbled)
{
    QList<Probe> again;
    QList<std::pair<int, int>> blamed;
    for (const Probe& probe : std::as_const(m_sent)) {
        const Duration lag = garbled - probe.end;
        if (lag > window() || m_answered.contains(probe.address))
            continue;
        int& strikes = m_strikes[probe.key()];
        if (!blamed.contains(probe.key())) {
            blamed << probe.key();
            ++strikes;
        } else if (strikes >= mostStrikes) {
            continue;
        }
        const bool destroyed = lag < m_timing.reply + adapterDelay;
        const Mode mode = destroyed ? Mode::Wait : Mode::Repeat;
        Probe next{.address = probe.address,
                   .pass = probe.pass,
                   .mode = mode,
                   .lag = std::max(lag, gapOf(probe))};
        // It is still suspected of an earlier collision, and would cause that again.
        if (const auto queued = std::ranges::find(m_queue, probe.key(), &Probe::key);
            queued != m_queue.end() && queued->mode == Mode::Wait && !destroyed)
            next = *queued;
        if (strikes >= mostStrikes)
            next.mode = Mode::Alone;
        again << next;
    }
    // Two replies may have hit each other, and would again at the same pace.
    for (qsizetype index = 1; index < again.size(); index += 2) {
        if (again[index].mode == Mode::Repeat && m_strikes[again[index].key()] > 2)
            again[index].mode = Mode::Wait;
    }
    m_queue.removeIf([&blamed](const Probe& probe) { return blamed.contains(probe.key()); });
    m_queue = again + m_queue;
    m_expectedAt = {};
}

} // namespace lackmus
