#include "core/modbus/retry_rules.h"

namespace lackmus::modbus {
namespace {

using Kind = RetryRules::Decision::Kind;

/// A silent device rests for this many timeouts, and so costs the others under a tenth.
constexpr int restFactor = 12;
constexpr int mostProbes = 6;
constexpr int busyAttempts = 5;
/// After "busy" or a gateway's report. It grows with each one.
constexpr Duration firstPause = 250ms;

} // namespace

bool RetryRules::acceptAnswer(PendingRequest& pending)
{
    const QByteArray answer = pending.answer.value_or(QByteArray());
    const bool accepted =
        !isRead(pending.request) && exceptionCodeOf(answer) == QModbusPdu::Acknowledge;
    const bool postponed = (isGatewayReport(answer) || asksForTime(answer)) && !accepted;
    if (postponed || accepted)
        postpone(pending, answer);
    return pending.answer && !postponed && pending.heard.symptom != Symptom::TwoReplies;
}

void RetryRules::postpone(PendingRequest& pending, const QByteArray& answer)
{
    const Job& job = pending.job;
    Peer& peer = m_peers.of(job.unit);
    const int code = exceptionCodeOf(answer);
    const int pauses = isRead(pending.request) ? job.failures + 1 : 3;
    peer.nextRequest = std::max(peer.nextRequest, m_clock.now() + pauses * firstPause);
    // Unless the request was turned away, the device's own reply may still come.
    if (code != QModbusPdu::ServerDeviceBusy) {
        peer.ledger.open(pending.request, job.id, m_clock.now());
        peer.ledger.close();
    }
    pending.heard = {isGatewayReport(answer) ? Symptom::GatewayReport : Symptom::Busy};
    if (code == QModbusPdu::ServerDeviceBusy || code == QModbusPdu::GatewayPathUnavailable)
        pending.heard.details = exceptionError(toResponse(answer));
}

RetryRules::Decision RetryRules::afterAnswer(PendingRequest& pending)
{
    const QByteArray answer = pending.answer.value_or(QByteArray());
    Job& job = pending.job;
    Peer& peer = m_peers.of(job.unit);
    peer.silent = false;
    peer.lastAnswer = m_clock.now();
    if (m_clock.now() >= pending.deadline)
        peer.suspectedTwin = false;
    if (pending.isProbe)
        return concludeProbe(job);
    if (needsGuessing(job) && peer.holdsBack(job, answer, pending.sent, m_clock.now()))
        return {Kind::Repeat};
    const QModbusResponse reply = toResponse(answer);
    if (!reply.isException())
        return {Kind::Finish, reply};
    const bool expected = job.refusal == Refusal::Expected && tellsLack(answer);
    m_counters.exceptions += int(!expected && !asksForTime(answer));
    return {Kind::Finish, fail(exceptionError(reply))};
}

RetryRules::Decision RetryRules::concludeProbe(Job& job)
{
    GuessedProbes& guesses = m_peers.of(job.unit).guesses;
    job.needsProbe = false;
    if (needsGuessing(job))
        guesses.noteAnswered();
    const auto held = std::exchange(job.heldBack, std::nullopt);
    if (held && guesses.troubles() == job.troublesBefore)
        return {Kind::Finish, toResponse(*held)};
    if (++job.probes > mostProbes)
        return {Kind::Finish,
                fail(lineError(Symptom::Doubtful, job.unit.address, m_link.isSerial()))};
    return {Kind::Repeat};
}

void RetryRules::count(Symptom symptom)
{
    if (symptom <= Symptom::GatewayReport)
        ++m_counters.timeouts;
    else if (symptom == Symptom::TwoReplies)
        ++m_counters.conflicts;
    else if (symptom >= Symptom::Garbled && symptom != Symptom::Doubtful
             && symptom != Symptom::OtherMaster)
        ++m_counters.damaged;
}

RetryRules::Decision RetryRules::afterFailure(PendingRequest& pending)
{
    count(pending.heard.symptom);
    Job& job = pending.job;
    Peer& peer = m_peers.of(job.unit);
    const Symptom symptom = pending.heard.symptom;
    const bool silence = symptom <= Symptom::GatewayReport;
    job.worst.add(pending.heard);
    job.needsProbe = job.needsProbe || symptom == Symptom::Doubtful;
    const bool unansweredGuess = silence && pending.isProbe && needsGuessing(job);
    if (!unansweredGuess)
        peer.guesses.noteTrouble(m_clock.now());
    // It answered until now, so it may be only the guess that it ignores.
    if (unansweredGuess && !peer.silent && job.failures > 0 && peer.guesses.noteIgnored()) {
        peer.ledger.setImpatient(true);
        job.failures = 0;
    }
    const bool mayRepeat = pending.isProbe || isRead(job.request);
    if (silence && peer.lastAnswer && !peer.silent)
        m_polling.noteSilence(job.unit.address);
    const bool knownSilent =
        silence && job.priority != Priority::User && (peer.silent || m_polling.isPointless());
    if (mayRepeat && !knownSilent
        && ++job.failures < (symptom == Symptom::Busy ? busyAttempts : readAttempts))
        return {Kind::Repeat};
    noteGivenUp(pending);
    return {Kind::GiveUp};
}

void RetryRules::noteGivenUp(const PendingRequest& pending)
{
    const Job& job = pending.job;
    m_counters.exceptions += int(job.worst.symptom == Symptom::Busy);
    if (job.worst.symptom > Symptom::GatewayReport)
        return;
    Peer& peer = m_peers.of(job.unit);
    const Instant now = m_clock.now();
    // Its owner hears nothing of a feeding, and must find out by a request of its own.
    peer.silent = peer.silent || job.priority != Priority::Watchdog;
    peer.guesses.noteDeviceSilent();
    peer.ledger.setImpatient(false);
    const bool reported = job.worst.symptom == Symptom::GatewayReport;
    peer.restsUntil =
        now + restFactor * std::max(job.unit.timing.timeout, reported ? now - pending.sent : 0us);
}

} // namespace lackmus::modbus
