#include "core/modbus/bus.h"

#include "core/modbus/lease.h"

namespace lackmus::modbus {
namespace {

/// A silent device rests for this many timeouts, and so costs the others under a tenth.
constexpr int restFactor = 12;
constexpr int mostProbes = 6;
/// A floating bus adds a byte or two. More than that was meant to be a frame.
constexpr qsizetype leastGarbage = 4;
constexpr qsizetype shortestRequest = 8;

} // namespace

void Bus::receive(const QByteArray& bytes)
{
    const Instant now = m_clock.now();
    m_lastHeard = now;
    m_quietAt = std::max(m_quietAt, now + m_settings.frameGap());
    if (m_lease != nullptr) {
        m_lease->receive(bytes);
        return;
    }
    account(m_framer->feed(bytes));
    // No request will come to flush what is no frame.
    if (isListenOnly() && m_queue.empty())
        m_timer.start(settleTime, [this] { account(m_framer->flush()); });
    if (!m_attempt)
        return;
    // Where two devices may share the address, listen to the end for the second one.
    if (m_attempt->answer && !peerOf(m_attempt->job.unit).suspectedTwin)
        endAttempt();
    else if (m_attempt->symptom == Symptom::Doubtful || m_attempt->symptom == Symptom::TwoReplies)
        m_timer.startAt(std::min(m_attempt->deadline, now + settleTime), [this] { endAttempt(); });
}

void Bus::account(const QList<Framer::Finding>& findings)
{
    for (const Framer::Finding& finding : findings) {
        const auto& [kind, frame, bytes] = finding;
        report(finding);
        switch (kind) {
        case Framer::Kind::Echo:
            if (m_attempt)
                accountEcho(*m_attempt, frame);
            break;
        case Framer::Kind::Reply:
            accountReply(frame);
            break;
        case Framer::Kind::Request:
            accountRequest(frame);
            break;
        case Framer::Kind::Damaged:
            note(Symptom::BadChecksum);
            break;
        case Framer::Kind::Cut:
            note(Symptom::Cut);
            break;
        case Framer::Kind::Noise:
            m_counters.noiseBytes += bytes.size();
            if (bytes.size() >= leastGarbage)
                note(Symptom::Garbled);
            break;
        }
        if (!m_attempt || !frame.pdu.isEmpty())
            continue;
        m_attempt->strayBytes += bytes.size();
        // That may have been another master's request, and the reply that follows meant for it.
        if (m_attempt->strayBytes >= shortestRequest && !m_attempt->answer) {
            peerOf(m_attempt->job.unit).ledger.close();
            note(Symptom::Garbled);
        }
    }
}

void Bus::accountEcho(Attempt& attempt, const Frame& frame)
{
    ++attempt.echoes;
    const bool looksLikeReply = replyShape(attempt.request).fits(frame.pdu);
    // Until a read has shown that the adapter does not echo, a first copy proves nothing.
    if (looksLikeReply && (attempt.echoes > 1 || m_echo == Echo::Absent)) {
        accountReply(frame);
        return;
    }
    if (!looksLikeReply)
        m_echo = Echo::Present;
    note(Symptom::OnlyEcho);
}

void Bus::accountReply(const Frame& frame)
{
    const auto peer = m_peers.find(keyOf(frame.unit));
    if (peer == m_peers.end()) {
        ++m_counters.foreign;
        return;
    }
    const bool awaited = m_attempt && m_attempt->job.unit.address == frame.unit;
    switch (peer->second.ledger.book(frame.pdu)) {
    case Ledger::Verdict::Answer:
        if (m_attempt)
            m_attempt->answer = frame.pdu;
        break;
    case Ledger::Verdict::Dropped:
        if (awaited && peer->second.suspectedTwin
            && m_attempt->answer.value_or(frame.pdu) != frame.pdu)
            note(Symptom::TwoReplies);
        else
            ++m_counters.dropped;
        break;
    case Ledger::Verdict::Doubtful:
        note(Symptom::Doubtful);
        break;
    case Ledger::Verdict::Rival:
        peer->second.suspectedTwin = true;
        if (awaited)
            note(m_attempt->answer ? Symptom::TwoReplies : Symptom::WrongLength);
        else
            ++m_counters.dropped;
        break;
    case Ledger::Verdict::Misfit:
        if (awaited)
            note(Symptom::WrongLength);
        else
            ++m_counters.dropped;
        break;
    }
}

void Bus::accountRequest(const Frame& frame)
{
    ++m_counters.foreign;
    m_otherMasterHeard = m_clock.now();
    if (const auto peer = m_peers.find(keyOf(frame.unit)); peer != m_peers.end())
        peer->second.ledger.overhear(toRequest(frame.pdu), m_clock.now());
    // From here on, a reply from this device may be meant for the other master.
    if (m_attempt && !m_attempt->answer && m_attempt->job.unit.address == frame.unit) {
        m_peers[keyOf(frame.unit)].ledger.close();
        note(Symptom::OtherMaster);
    }
}

void Bus::note(Symptom symptom)
{
    if (m_attempt)
        m_attempt->symptom = std::max(m_attempt->symptom, symptom);
}

void Bus::endAttempt()
{
    account(m_framer->flush());
    if (!m_attempt)
        return;
    Attempt attempt = std::move(*m_attempt);
    m_attempt.reset();
    peerOf(attempt.job.unit).ledger.close();
    m_quietAt = std::max(m_quietAt, m_clock.now() + attempt.job.unit.timing.silence);
    scheduleNext();

    const auto answer = attempt.answer;
    if (answer && attempt.symptom != Symptom::TwoReplies)
        succeed(std::move(attempt), *answer);
    else
        retryOrFail(std::move(attempt));
}

void Bus::succeed(Attempt attempt, const QByteArray& answer)
{
    Job& job = attempt.job;
    Peer& peer = peerOf(job.unit);
    peer.silent = false;
    peer.lastAnswer = m_clock.now();
    if (m_clock.now() >= attempt.deadline)
        peer.suspectedTwin = false;
    if (isRead(attempt.request) && attempt.echoes == 0 && attempt.strayBytes < leastGarbage
        && m_echo == Echo::Unknown)
        m_echo = Echo::Absent;

    const QModbusResponse reply = toResponse(answer);
    if (attempt.isProbe) {
        job.needsProbe = false;
        if (++job.probes > mostProbes)
            finish(job, fail(lineError(Symptom::Doubtful, job.unit.address, m_link.isSerial())));
        else
            m_queue.push_front(std::move(job));
    } else if (reply.isException()) {
        ++m_counters.exceptions;
        finish(job, fail(exceptionError(reply)));
    } else {
        finish(job, reply);
    }
}

void Bus::retryOrFail(Attempt attempt)
{
    Job& job = attempt.job;
    Peer& peer = peerOf(job.unit);
    const bool silence = attempt.symptom <= Symptom::OnlyEcho;
    const bool doubtful = attempt.symptom == Symptom::Doubtful;
    if (silence)
        report(Traffic::Kind::Silence, {job.unit.address}, {});
    if (silence)
        ++m_counters.timeouts;
    else if (attempt.symptom == Symptom::TwoReplies)
        ++m_counters.conflicts;
    else if (!doubtful && attempt.symptom != Symptom::OtherMaster)
        ++m_counters.damaged;

    job.worst = std::max(job.worst, attempt.symptom);
    job.needsProbe = job.needsProbe || doubtful;
    const bool mayRepeat = attempt.isProbe || isRead(job.request);
    const bool knownSilent = silence && peer.silent && job.priority == Priority::Background;
    if (mayRepeat && !knownSilent && ++job.failures < readAttempts) {
        m_queue.push_front(std::move(job));
        return;
    }

    if (job.worst <= Symptom::OnlyEcho) {
        peer.silent = true;
        peer.restsUntil = m_clock.now() + restFactor * job.unit.timing.timeout;
    }
    if (m_otherMasterHeard && *m_otherMasterHeard + recently > m_clock.now())
        job.worst = std::max(job.worst, Symptom::OtherMaster);
    finish(job, fail(lineError(job.worst, job.unit.address, m_link.isSerial())));
}

} // namespace lackmus::modbus
