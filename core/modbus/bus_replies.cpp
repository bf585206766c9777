#include "core/modbus/bus.h"

#include "core/base/format.h"
#include "core/modbus/lease.h"
#include "core/modbus/rtu.h"

namespace lackmus::modbus {
namespace {

/// A silent device rests for this many timeouts, and so costs the others under a tenth.
constexpr int restFactor = 12;
constexpr int mostProbes = 6;
constexpr int busyAttempts = 5;
/// After "busy" or a gateway's report. It grows with each one.
constexpr Duration firstPause = 250ms;
/// A server may hang on one connection, and serve a new one.
constexpr Duration renewalAfter = 5s;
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
    const bool answered = m_attempt->answer && !peerOf(m_attempt->job.unit).suspectedTwin;
    // Modbus TCP has one reply for each request, so nothing better will come.
    if (answered || m_framing == Framing::Tcp)
        endAttempt();
    else if (m_attempt->heard.symptom == Symptom::Doubtful
             || m_attempt->heard.symptom == Symptom::TwoReplies)
        m_timer.startAt(std::min(m_attempt->deadline, now + settleTime), [this] { endAttempt(); });
}

void Bus::receiveLate(const QByteArray& bytes)
{
    const auto frame = rtu::decode(bytes);
    if (!frame)
        return;
    m_lastHeard = m_clock.now();
    m_gateway.answered(frame->unit, isGatewayReport(frame->pdu), m_clock.now());
    if (m_lease != nullptr) {
        m_lease->receiveLate(*frame);
        return;
    }
    ++m_counters.dropped;
    // Only a refusal tells what it is about without its request.
    if (exceptionCodeOf(frame->pdu) != 0)
        report(Traffic::Kind::Reply, *frame, bytes);
}

void Bus::handleHangUp()
{
    m_gateway.hungUp(m_clock.now());
    if (m_lease != nullptr)
        m_lease->noteHangUp();
    // No request will come to connect again.
    if (isListenOnly())
        m_scope.defer(500ms, [this] { static_cast<void>(m_link.open(m_settings)); });
    if (!m_attempt)
        return;
    // Once the device has had its time, this is the gateway's way of being silent.
    if (m_clock.now() < m_attempt->sent + m_attempt->job.unit.timing.timeout)
        note(Symptom::HangUp, m_link.downError());
    endAttempt();
}

void Bus::account(const QList<Framer::Finding>& findings)
{
    for (const Framer::Finding& finding : findings) {
        const auto& [kind, frame, bytes] = finding;
        if (kind == Framer::Kind::Reply)
            m_gateway.answered(frame.unit, isGatewayReport(frame.pdu), m_clock.now());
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
        accountStranger(frame);
        return;
    }
    const bool awaited = m_attempt && m_attempt->job.unit.address == frame.unit;
    if (awaited && m_attempt->heardLookAlike)
        noteOtherMaster();
    const Ledger::Verdict verdict = peer->second.ledger.book(frame.pdu);
    if (verdict != Ledger::Verdict::Answer)
        peer->second.guesses.noteStray(frame.pdu, m_clock.now());
    switch (verdict) {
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
        if (awaited && m_attempt->answer)
            note(Symptom::TwoReplies);
        else if (awaited)
            note(Symptom::WrongLength, misfitError(frame, replyShape(m_attempt->request)));
        else
            ++m_counters.dropped;
        break;
    case Ledger::Verdict::Misfit:
        if (awaited) {
            note(Symptom::WrongLength, misfitError(frame, replyShape(m_attempt->request)));
        } else {
            ++m_counters.dropped;
            accountStranger(frame);
        }
        break;
    }
}

void Bus::accountStranger(const Frame& frame)
{
    if (!m_attempt)
        return;
    const ReplyShape shape = replyShape(m_attempt->request);
    if (shape.fits(frame.pdu) || shape.fitsException(frame.pdu))
        note(Symptom::OtherAddress, otherAddressError(m_attempt->job.unit.address, frame.unit));
}

void Bus::accountRequest(const Frame& frame)
{
    if (const auto peer = m_peers.find(keyOf(frame.unit)); peer != m_peers.end())
        peer->second.ledger.overhear(toRequest(frame.pdu), m_clock.now());
    if (!m_attempt || m_attempt->answer || m_attempt->job.unit.address != frame.unit) {
        ++m_counters.foreign;
        m_otherMasterHeard = m_clock.now();
        return;
    }
    // From here on, a reply from this device may be meant for the other master.
    m_peers[keyOf(frame.unit)].ledger.close();
    // If this is a request, its reply will show that.
    const ReplyShape shape = replyShape(m_attempt->request);
    if (mayBeMalformedReply(frame.pdu, shape) && !std::exchange(m_attempt->heardLookAlike, true))
        note(Symptom::WrongLength, misfitError(frame, shape));
    else
        noteOtherMaster();
}

void Bus::noteOtherMaster()
{
    ++m_counters.foreign;
    m_otherMasterHeard = m_clock.now();
    note(Symptom::OtherMaster);
}

void Bus::note(Symptom symptom, std::optional<Error> details)
{
    if (m_attempt)
        m_attempt->heard.add({symptom, std::move(details)});
}

void Bus::endAttempt()
{
    account(m_framer->flush());
    if (!m_attempt)
        return;
    if (const auto rejection = m_attempt->answer ? std::nullopt : m_link.rejection()) {
        report(Traffic::Kind::Damaged, {}, rejection->bytes);
        note(Symptom::WrongLength, rejection->error);
    }
    Attempt attempt = std::move(*m_attempt);
    m_attempt.reset();
    // Beside the user's work, polling gets a quarter of the line's time, in short spells.
    if (const Instant now = m_clock.now();
        attempt.job.priority == Priority::Background && servesUser())
        m_nextOverdue = std::max(m_nextOverdue, now - 500ms) + 4 * (now - attempt.sent);
    peerOf(attempt.job.unit).ledger.close();
    if (attempt.answer && !isGatewayReport(*attempt.answer))
        m_watchdogs.setFed(attempt.job.unit, attempt.sent);
    m_quietAt = std::max(m_quietAt, (attempt.answer ? m_lastHeard : m_clock.now())
                                        + attempt.job.unit.timing.silence);
    scheduleNext();

    const QByteArray answer = attempt.answer.value_or(QByteArray());
    const bool accepted =
        !isRead(attempt.request) && exceptionCodeOf(answer) == QModbusPdu::Acknowledge;
    const bool postponed = (isGatewayReport(answer) || asksForTime(answer)) && !accepted;
    if (postponed || accepted)
        postpone(attempt, answer);
    if (attempt.answer && !postponed && attempt.heard.symptom != Symptom::TwoReplies)
        succeed(std::move(attempt), answer);
    else
        retryOrFail(std::move(attempt));
}

void Bus::postpone(Attempt& attempt, const QByteArray& answer)
{
    const Job& job = attempt.job;
    Peer& peer = peerOf(job.unit);
    const int code = exceptionCodeOf(answer);
    const int pauses = isRead(attempt.request) ? job.failures + 1 : 3;
    peer.nextRequest = std::max(peer.nextRequest, m_clock.now() + pauses * firstPause);
    // Unless the request was turned away, the device's own reply may still come.
    if (code != QModbusPdu::ServerDeviceBusy) {
        peer.ledger.open(attempt.request, job.id, m_clock.now());
        peer.ledger.close();
    }
    attempt.heard = {isGatewayReport(answer) ? Symptom::GatewayReport : Symptom::Busy};
    if (code == QModbusPdu::ServerDeviceBusy || code == QModbusPdu::GatewayPathUnavailable)
        attempt.heard.details = exceptionError(toResponse(answer));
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
        concludeProbe(std::move(job));
    } else if (needsGuessing(job) && holdsBack(job, answer, attempt.sent)) {
        m_queue.push_front(std::move(job));
    } else if (reply.isException()) {
        const bool expected = job.refusal == Refusal::Expected && tellsLack(answer);
        m_counters.exceptions += int(!expected && !asksForTime(answer));
        finish(job, fail(exceptionError(reply)));
    } else {
        finish(job, reply);
    }
}

void Bus::concludeProbe(Job job)
{
    GuessedProbes& guesses = peerOf(job.unit).guesses;
    job.needsProbe = false;
    if (needsGuessing(job))
        guesses.noteAnswered();
    const auto held = std::exchange(job.heldBack, std::nullopt);
    if (held && guesses.troubles() == job.troublesBefore)
        finish(job, toResponse(*held));
    else if (++job.probes > mostProbes)
        finish(job, fail(lineError(Symptom::Doubtful, job.unit.address, m_link.isSerial())));
    else
        m_queue.push_front(std::move(job));
}

bool Bus::holdsBack(Job& job, const QByteArray& answer, Instant sent)
{
    Peer& peer = peerOf(job.unit);
    const Instant now = m_clock.now();

    if (exceptionCodeOf(answer) != 0)
        return peer.guesses.claimRefusal();
    const bool wasWary = peer.guesses.isWary(now);
    peer.guesses.noteReply(serialise(job.request), answer, sent, now);
    if (!peer.guesses.isWary(now))
        return false;
    if (peer.guesses.areIgnored()) {
        // If this was a stray reply, the true one comes in the pause.
        peer.nextRequest =
            std::max(peer.nextRequest, now + std::max(job.unit.timing.timeout, 2 * settleTime));
        return !wasWary;
    }
    job.heldBack = answer;
    job.troublesBefore = peer.guesses.troubles();
    job.needsProbe = true;
    return true;
}

void Bus::count(const Attempt& attempt)
{
    const Symptom symptom = attempt.heard.symptom;
    if (symptom <= Symptom::OnlyEcho)
        report(Traffic::Kind::Silence, {attempt.job.unit.address}, {});
    if (symptom <= Symptom::GatewayReport)
        ++m_counters.timeouts;
    else if (symptom == Symptom::TwoReplies)
        ++m_counters.conflicts;
    else if (symptom >= Symptom::Garbled && symptom != Symptom::Doubtful
             && symptom != Symptom::OtherMaster)
        ++m_counters.damaged;
}

void Bus::retryOrFail(Attempt attempt)
{
    count(attempt);
    Job& job = attempt.job;
    Peer& peer = peerOf(job.unit);
    const Symptom symptom = attempt.heard.symptom;
    const bool silence = symptom <= Symptom::GatewayReport;
    job.worst.add(attempt.heard);
    job.needsProbe = job.needsProbe || symptom == Symptom::Doubtful;
    const bool unansweredGuess = silence && attempt.isProbe && needsGuessing(job);
    if (!unansweredGuess)
        peer.guesses.noteTrouble(m_clock.now());
    // It answered until now, so it may be only the guess that it ignores.
    if (unansweredGuess && !peer.silent && job.failures > 0 && peer.guesses.noteIgnored()) {
        peer.ledger.setImpatient(true);
        job.failures = 0;
    }
    const bool mayRepeat = attempt.isProbe || isRead(job.request);
    if (silence && peer.lastAnswer && !peer.silent)
        m_fallenSilent << job.unit.address;
    const bool knownSilent =
        silence && job.priority != Priority::User && (peer.silent || isPollingPointless());
    if (!mayRepeat || knownSilent
        || ++job.failures >= (symptom == Symptom::Busy ? busyAttempts : readAttempts))
        giveUp(std::move(attempt));
    else if (job.priority == Priority::Watchdog)
        m_queue.push_back(std::move(job));
    else
        m_queue.push_front(std::move(job));
}

void Bus::giveUp(Attempt attempt)
{
    Job& job = attempt.job;
    Peer& peer = peerOf(job.unit);
    const Instant now = m_clock.now();
    if (job.worst.symptom <= Symptom::GatewayReport) {
        // Its owner hears nothing of a feeding, and must find out by a request of its own.
        peer.silent = peer.silent || job.priority != Priority::Watchdog;
        peer.guesses.noteDeviceSilent();
        peer.ledger.setImpatient(false);
        m_watchdogs.setFed(job.unit, std::nullopt);

        refusePolling();
        const bool reported = job.worst.symptom == Symptom::GatewayReport;
        peer.restsUntil =
            now
            + restFactor * std::max(job.unit.timing.timeout, reported ? now - attempt.sent : 0us);
        if (!m_link.isSerial() && peer.lastAnswer
            && now > std::max(m_lastHeard, m_openedAt) + renewalAfter) {
            m_openedAt = now;
            static_cast<void>(m_link.open(m_settings));
        }
    }
    m_counters.exceptions += int(job.worst.symptom == Symptom::Busy);
    if (m_otherMasterHeard && *m_otherMasterHeard + recently > now)
        job.worst.add({Symptom::OtherMaster});
    Error error = job.worst.details.value_or(
        lineError(job.worst.symptom, job.unit.address, m_link.isSerial()));
    error.advice = joinFilled({m_link.suspicion(), error.advice}, " ");
    finish(job, fail(error));
}

} // namespace lackmus::modbus
