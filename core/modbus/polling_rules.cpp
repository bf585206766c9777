#include "core/modbus/polling_rules.h"

namespace lackmus::modbus {

void PollingRules::hold(Instant since)
{
    if (m_holds++ == 0)
        m_heldSince = since;
}

void PollingRules::noteReply(Instant now)
{
    m_lastReply = now;
    m_fallenSilent.clear();
}

void PollingRules::noteTurn(Instant sent, Instant now)
{
    // It gets a quarter of the line's time, in short spells.
    m_nextOverdue = std::max(m_nextOverdue, now - 500ms) + 4 * (now - sent);
}

bool PollingRules::isOverdue(const Job& job, const Peer& peer, Instant now) const
{
    constexpr Duration longestWait = 1s;
    return job.priority == Priority::Background && now > job.queued + longestWait
           && now >= m_nextOverdue && !peer.silent;
}

bool PollingRules::isPointless() const
{
    // A second device must confirm the first, unless nothing has answered the scan or check either.
    return m_holds > 0 && m_fallenSilent.size() >= (m_lastReply < m_heldSince ? 1 : 2);
}

std::optional<Instant> PollingRules::nextTry(const Peer& silent, bool othersAnswer) const
{
    if (m_holds > 0 && (!othersAnswer || isPointless()))
        return std::nullopt;
    return othersAnswer ? silent.restsUntil : Instant();
}

} // namespace lackmus::modbus
