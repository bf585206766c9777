#include "core/modbus/reply_judge.h"

#include "core/modbus/reply_errors.h"

namespace lackmus::modbus {
namespace {

/// A floating bus adds a byte or two. More than that was meant to be a frame.
constexpr qsizetype leastGarbage = 4;

constexpr qsizetype shortestRequest = 8;

} // namespace

void ReplyJudge::account(const Framer::Finding& finding)
{
    const auto& [kind, frame, bytes] = finding;

    switch (kind) {
    case Framer::Kind::Echo:
        if (m_pending)
            accountEcho(*m_pending, frame);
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
    if (!m_pending || !frame.pdu.isEmpty())
        return;
    m_pending->strayBytes += bytes.size();
    // That may have been another master's request, and the reply that follows meant for it.
    if (m_pending->strayBytes >= shortestRequest && !m_pending->answer) {
        m_peers.of(m_pending->job.unit).ledger.close();
        note(Symptom::Garbled);
    }
}

void ReplyJudge::accountEcho(PendingRequest& pending, const Frame& frame)
{
    ++pending.echoes;
    const bool looksLikeReply = replyShape(pending.request).fits(frame.pdu);
    // Until a read has shown that the adapter does not echo, a first copy proves nothing.
    if (looksLikeReply && (pending.echoes > 1 || m_echo == Echo::Absent)) {
        accountReply(frame);
        return;
    }
    if (!looksLikeReply)
        m_echo = Echo::Present;
    note(Symptom::OnlyEcho);
}

void ReplyJudge::accountReply(const Frame& frame)
{
    Peer* peer = m_peers.find(frame.unit);
    if (peer == nullptr) {
        ++m_counters.foreign;
        accountStranger(frame);
        return;
    }
    const bool awaited = m_pending && m_pending->job.unit.address == frame.unit;
    if (awaited && m_pending->heardLookAlike)
        noteOtherMaster();
    const Ledger::Verdict verdict = peer->ledger.book(frame.pdu);
    if (verdict != Ledger::Verdict::Answer)
        peer->guesses.noteStray(frame.pdu, m_clock.now());
    switch (verdict) {
    case Ledger::Verdict::Answer:
        if (m_pending)
            m_pending->answer = frame.pdu;
        break;
    case Ledger::Verdict::Dropped:
        if (awaited && peer->suspectedTwin && m_pending->answer.value_or(frame.pdu) != frame.pdu)
            note(Symptom::TwoReplies);
        else
            ++m_counters.dropped;
        break;
    case Ledger::Verdict::Doubtful:
        note(Symptom::Doubtful);
        break;
    case Ledger::Verdict::Rival:
        peer->suspectedTwin = true;
        if (awaited && m_pending->answer)
            note(Symptom::TwoReplies);
        else if (awaited)
            note(Symptom::WrongLength, misfitError(frame, replyShape(m_pending->request)));
        else
            ++m_counters.dropped;
        break;
    case Ledger::Verdict::Misfit:
        if (awaited) {
            note(Symptom::WrongLength, misfitError(frame, replyShape(m_pending->request)));
        } else {
            ++m_counters.dropped;
            accountStranger(frame);
        }
        break;
    }
}

void ReplyJudge::accountStranger(const Frame& frame)
{
    if (!m_pending)
        return;
    const ReplyShape shape = replyShape(m_pending->request);
    if (shape.fits(frame.pdu) || shape.fitsException(frame.pdu))
        note(Symptom::OtherAddress, otherAddressError(m_pending->job.unit.address, frame.unit));
}

void ReplyJudge::accountRequest(const Frame& frame)
{
    if (Peer* peer = m_peers.find(frame.unit); peer != nullptr)
        peer->ledger.overhear(toRequest(frame.pdu), m_clock.now());
    if (!m_pending || m_pending->answer || m_pending->job.unit.address != frame.unit) {
        ++m_counters.foreign;
        m_otherMasterHeard = m_clock.now();
        return;
    }
    // From here on, a reply from this device may be meant for the other master.
    m_peers.at(frame.unit).ledger.close();
    // If this is a request, its reply will show that.
    const ReplyShape shape = replyShape(m_pending->request);
    if (mayBeMalformedReply(frame.pdu, shape) && !std::exchange(m_pending->heardLookAlike, true))
        note(Symptom::WrongLength, misfitError(frame, shape));
    else
        noteOtherMaster();
}

void ReplyJudge::noteOtherMaster()
{
    ++m_counters.foreign;
    m_otherMasterHeard = m_clock.now();
    note(Symptom::OtherMaster);
}

void ReplyJudge::note(Symptom symptom, std::optional<Error> details)
{
    if (m_pending)
        m_pending->heard.add({symptom, std::move(details)});
}

void ReplyJudge::learnFrom(const PendingRequest& answered)
{
    if (isRead(answered.request) && answered.echoes == 0 && answered.strayBytes < leastGarbage
        && m_echo == Echo::Unknown)
        m_echo = Echo::Absent;
}

} // namespace lackmus::modbus
