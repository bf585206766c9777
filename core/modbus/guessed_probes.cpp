#include "core/modbus/guessed_probes.h"

#include "core/modbus/ledger.h"

namespace lackmus::modbus {

void GuessedProbes::noteAnswered()
{
    m_fate = Fate::Answered;
    claimRefusal();
}

bool GuessedProbes::claimRefusal()
{
    return std::exchange(m_unanswered, std::max(m_unanswered - 1, 0)) > 0;
}

bool GuessedProbes::noteIgnored()
{
    if (m_fate == Fate::Unknown)
        m_fate = Fate::Ignored;
    return areIgnored();
}

void GuessedProbes::noteDeviceSilent()
{
    if (areIgnored())
        m_fate = Fate::Unknown;
}

void GuessedProbes::noteTrouble(Instant now)
{
    ++m_troubles;
    m_waryUntil = now + Ledger::horizon;
}

void GuessedProbes::noteStray(const QByteArray& reply, Instant now)
{
    if (reply != m_exchanges.value(0).second)
        noteTrouble(now);
}

void GuessedProbes::noteReply(const QByteArray& request, const QByteArray& reply, Instant sent,
                              Instant now)
{
    constexpr qsizetype remembered = 64;
    const auto latest = std::ranges::find(m_exchanges, request, &Exchange::first);
    const bool unchanged = latest != m_exchanges.end() && latest->second == reply;
    const bool familiar = std::ranges::any_of(m_exchanges, [&](const Exchange& exchange) {
        return exchange.second == reply && (exchange.first != request || !unchanged);
    });
    // Of a stray reply and the true one after it, one comes early. An adapter's delay varies too.
    const bool early = now - sent < std::exchange(m_responseTime, now - sent) * 6 / 10 - 2ms;
    if (familiar || early)
        noteTrouble(now);
    m_unanswered = 0;
    m_exchanges.prepend({request, reply});
    m_exchanges.resize(std::min(m_exchanges.size(), remembered));
}

} // namespace lackmus::modbus
