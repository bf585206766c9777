#include "core/modbus/ledger.h"

namespace lackmus::modbus {

bool Ledger::isAmbiguous(const QModbusRequest& request, quint64 job, Instant now)
{
    expire(now);
    const ReplyShape shape = replyShape(request);
    const QByteArray bytes = serialise(request);
    return std::ranges::any_of(m_owed, [&](const Entry& entry) {
        const bool repetition =
            entry.request == bytes && isRead(request)
            && (entry.job == job || (entry.presumedAnswered && &entry == &m_owed.constLast()));
        return entry.shape == shape && !repetition;
    });
}

bool Ledger::resemblesLast(const QModbusRequest& request) const
{
    return m_last && m_last->asked.shape.fits(m_last->reply)
           && m_last->asked.shape == replyShape(request)
           && m_last->asked.request != serialise(request);
}

void Ledger::expire(Instant now)
{
    m_owed.removeIf([now](const Entry& entry) { return entry.expires <= now; });
    if (m_last && m_last->asked.expires <= now)
        m_last.reset();
}

Instant Ledger::clearAt() const
{
    Instant latest{};
    for (const Entry& entry : m_owed)
        latest = std::max(latest, entry.expires);
    return latest;
}

void Ledger::open(const QModbusRequest& request, quint64 job, Instant deadline)
{
    m_current = Entry{serialise(request), replyShape(request), job, deadline + horizon};
}

void Ledger::close()
{
    if (m_current)
        m_owed.append(*m_current);
    m_current.reset();
}

void Ledger::overhear(const QModbusRequest& request, Instant now)
{
    expire(now);
    m_owed.append({serialise(request), replyShape(request), 0, now + horizon});
}

Ledger::Verdict Ledger::book(const QByteArray& reply)
{
    const auto answers = [&reply](const Entry& entry) {
        return entry.shape.fits(reply) || entry.shape.fitsException(reply);
    };
    if (m_current && answers(*m_current))
        return bookCurrent(reply);
    if (m_last && m_last->reply == reply)
        return Verdict::Dropped;

    const auto oldest = std::ranges::find_if(m_owed, answers);
    if (oldest != m_owed.end()) {
        m_last = Exchange{*oldest, reply};
        m_owed.erase(m_owed.begin(), oldest + 1);
        return Verdict::Dropped;
    }
    return m_last && m_last->asked.shape.fits(reply) ? Verdict::Rival : Verdict::Misfit;
}

Ledger::Verdict Ledger::bookCurrent(const QByteArray& reply)
{
    Entry current = m_current.value_or(Entry());
    const bool isException = current.shape.fitsException(reply);
    const bool repeated = m_last && m_last->reply == reply;
    // An exception is never taken for a value, so it needs no proof.
    if (repeated && !isException && m_last->asked.request != current.request)
        return Verdict::Doubtful;

    m_current.reset();
    m_last = Exchange{current, reply};
    const auto oldest = std::ranges::find_if(m_owed, [&](const Entry& entry) {
        return isException ? entry.shape.fitsException(reply) : entry.shape == current.shape;
    });
    if (oldest == m_owed.end() && !repeated) {
        m_owed.clear();
        return Verdict::Answer;
    }

    // This may have been an older reply, and then the current one is still to come.
    const bool onlyPresumed = oldest == m_owed.end() || oldest->presumedAnswered;
    current.presumedAnswered = repeated && onlyPresumed;
    if (oldest != m_owed.end())
        m_owed.erase(m_owed.begin(), oldest + 1);
    m_owed.append(current);
    return Verdict::Answer;
}

} // namespace lackmus::modbus
