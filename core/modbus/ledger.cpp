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

Instant Ledger::expiryOf(const Entry& entry) const
{
    return entry.expires
           - (m_impatient && (entry.presumedAnswered || entry.doubted) ? horizon : 0s);
}

void Ledger::expire(Instant now)
{
    m_owed.removeIf([&](const Entry& entry) { return expiryOf(entry) <= now; });
    if (m_last && m_last->asked.expires <= now)
        m_last.reset();
}

Instant Ledger::clearAt(const QModbusRequest& request) const
{
    Instant latest{};
    for (const Entry& entry : m_owed) {
        if (entry.shape == replyShape(request))
            latest = std::max(latest, expiryOf(entry));
    }
    return latest;
}

void Ledger::open(const QModbusRequest& request, quint64 job, Instant deadline)
{
    m_current = Entry{.request = serialise(request),
                      .shape = replyShape(request),
                      .job = job,
                      .expires = deadline + horizon};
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
    m_owed.append({.request = serialise(request),
                   .shape = replyShape(request),
                   .job = 0,
                   .expires = now + horizon});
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
    if (repeated && !isException && m_last->asked.request != current.request) {
        current.doubted = true;
        m_current = current;
        return Verdict::Doubtful;
    }
    current.doubted = false;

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
