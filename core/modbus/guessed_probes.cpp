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
    if (reply != m_exchanges.value(0).reply)
        noteTrouble(now);
}

void GuessedProbes::noteReply(const QByteArray& request, const QByteArray& reply, Instant sent,
                              Instant now)
{
    constexpr qsizetype remembered = 64;
    const auto latest = std::ranges::find(m_exchanges, request, &Exchange::request);
    const bool unchanged = latest != m_exchanges.end() && latest->reply == reply;
    const bool familiar = std::ranges::any_of(m_exchanges, [&](const Exchange& exchange) {
        return exchange.reply == reply && (exchange.request != request || !unchanged);
    });
    // Of a stray reply and the true one after it, one comes early.
    const auto quickest = std::ranges::min_element(m_exchanges, {}, &Exchange::time);
    const bool early = quickest != m_exchanges.end() && now - sent < quickest->time * 6 / 10 - 2ms;
    if (familiar || early)
        noteTrouble(now);
    m_unanswered = 0;
    m_exchanges.prepend({.request = request, .reply = reply, .time = now - sent});
    m_exchanges.resize(std::min(m_exchanges.size(), remembered));
}

} // namespace lackmus::modbus
