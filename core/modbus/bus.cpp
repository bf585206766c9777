#include "core/modbus/bus.h"

#include "core/base/tr.h"
#include "core/modbus/lease.h"

namespace lackmus::modbus {
namespace {

/// Longer than the pauses that USB adapters put into a frame.
constexpr Duration settleTime = 60ms;
/// A line that never falls silent must not hold a request back for ever.
constexpr Duration longestDeferral = 500ms;
/// A silent device rests for this many timeouts, and so costs the others under a tenth.
constexpr int restFactor = 12;
constexpr Duration recently = 10s;
constexpr int mostProbes = 6;
/// A floating bus adds a byte or two. More than that was meant to be a frame.
constexpr qsizetype leastGarbage = 4;

/// Reads, and the loop test.
bool isHarmless(const QModbusRequest& request)
{
    return isRead(request)
           || (request.functionCode() == QModbusPdu::Diagnostics
               && request.data().startsWith(QByteArray(2, 0)));
}

} // namespace

Error readOnlyError()
{
    return {Cause::ReadOnly, Tr::tr("This connection is read-only."), Tr::tr("Nothing was sent.")};
}

Bus::Bus(Clock& clock, Link& link, Framing framing)
    : m_clock(clock)
    , m_link(link)
    , m_usualFraming(framing)
    , m_framing(framing)
    , m_framer(makeFramer(framing))
    , m_timer(clock)
    , m_scope(clock)
{
    connect(&link, &Link::received, this, &Bus::receive);
    connect(&link, &Link::lost, this, &Bus::failAll);
    connect(&link, &Link::ready, this, &Bus::scheduleNext);
}

Bus::~Bus()
{
    if (m_lease != nullptr)
        m_lease->m_bus = nullptr;
}

Result<> Bus::open(LineSettings settings)
{
    failAll();
    m_settings = settings;
    m_echo = Echo::Unknown;
    m_quietAt = m_clock.now() + settings.frameGap();
    return m_link.open(settings);
}

Promise<Result<QModbusResponse>> Bus::transact(const Unit& unit, const QModbusRequest& request,
                                               Priority priority)
{
    auto promise = m_scope.promise<Result<QModbusResponse>>();
    m_queue.push_back({++m_lastJob, unit, request, priority, promise});
    if (!m_attempt)
        scheduleNext();
    return promise;
}

Bus::PeerKey Bus::keyOf(int address, std::optional<LineSettings> line) const
{
    const LineSettings settings = line.value_or(m_settings);
    return {address, settings.baud, settings.format};
}

void Bus::scheduleNext()
{
    m_waitingSince = m_clock.now();
    m_timer.start(0us, [this] { startNext(); });
}

void Bus::startNext()
{
    if (m_lent)
        return;
    if (!m_link.isOpen()) {
        failAll();
        return;
    }
    if (m_link.isConnecting())
        return;
    const Instant now = m_clock.now();
    const auto rank = [&](const Job& job) {
        return std::pair(std::max(earliestStart(job), now), job.priority);
    };
    const auto next = std::ranges::min_element(m_queue, {}, rank);
    if (next == m_queue.end())
        return;
    const Instant ready = earliestStart(*next);
    const Instant quiet = std::max(m_quietAt, m_lastHeard + next->unit.timing.lead);
    const Instant start = std::max(ready, std::min(quiet, m_waitingSince + longestDeferral));
    if (start > now) {
        m_waitingSince = std::max(m_waitingSince, ready);
        m_timer.startAt(start, [this] { startNext(); });
        return;
    }
    const LineSettings line = next->unit.line.value_or(m_settings);
    const Framing framing = next->unit.framing.value_or(m_usualFraming);
    const bool tuned = next->borrows || (line == m_settings && framing == m_framing);
    const Result<> retuned = tuned ? Result<>() : retune(line, framing);
    if (!tuned && retuned) {
        scheduleNext();
        return;
    }
    Job job = std::move(*next);
    m_queue.erase(next);
    account(m_framer->flush());
    if (!retuned) {
        finish(job, fail(retuned.error()));
        scheduleNext();
    } else if (job.borrows) {
        m_lent = true;
        finish(job, QModbusResponse());
    } else {
        send(std::move(job));
    }
}

Result<> Bus::retune(LineSettings settings, Framing framing)
{
    account(m_framer->flush());
    if (std::exchange(m_framing, framing) != framing)
        m_framer = makeFramer(framing);
    m_quietAt = m_clock.now() + settings.frameGap();
    Result<> opened =
        settings != m_settings && m_link.isSerial() ? m_link.open(settings) : Result<>();
    if (opened)
        m_settings = settings;
    else if (!m_link.open(m_settings))
        emit linkFailed();
    return opened;
}

Promise<Result<QModbusResponse>> Bus::queueForLease()
{
    auto promise = transact({}, {}, Priority::Background);
    m_queue.back().borrows = true;
    return promise;
}

void Bus::endLease()
{
    m_lease = nullptr;
    m_lent = false;
    m_quietAt = std::max(m_quietAt, m_lastHeard + Lease::quiet);
    scheduleNext();
}

Result<qsizetype> Bus::transmit(const Frame& frame, const QModbusRequest& request)
{
    // Every byte for a device leaves through this function.
    if (m_listenOnly)
        return fail(Cause::ReadOnly, Tr::tr("This connection only listens."),
                    Tr::tr("Nothing was sent."));
    if (m_readOnly && !isHarmless(request))
        return fail(readOnlyError());
    const QByteArray bytes = m_framer->encode(frame);
    m_framer->expect(frame, replyShape(request));
    ++m_counters.requests;
    report(Traffic::Kind::Sent, frame, bytes);
    m_link.send(bytes);
    return bytes.size();
}

void Bus::report(Traffic::Kind kind, const Frame& frame, const QByteArray& bytes)
{
    emit traffic({m_clock.wallTime(), kind, frame, bytes, m_settings, m_framing});
}

void Bus::report(const Framer::Finding& finding)
{
    using enum Traffic::Kind;
    report(std::array{Echo, Reply, ForeignRequest, Damaged, Cut, Noise}.at(size_t(finding.kind)),
           finding.frame, finding.bytes);
}

Instant Bus::earliestStart(const Job& job)
{
    if (job.borrows)
        return {};
    const Peer& peer = peerOf(job.unit);
    Instant start = peer.nextRequest;
    if (peer.silent && job.priority == Priority::Background) {
        const bool othersAnswer = std::ranges::any_of(m_peers, [&](const auto& other) {
            const auto& answered = other.second.lastAnswer;
            return !other.second.silent && answered && *answered + recently > m_clock.now();
        });
        if (othersAnswer)
            start = std::max(start, peer.restsUntil);
    }
    if (needsProof(job) && !probeFor(job))
        start = std::max(start, peer.ledger.clearAt());
    return start;
}

bool Bus::needsProof(const Job& job)
{
    return peerOf(job.unit).ledger.isAmbiguous(job.request, job.id, m_clock.now())
           || job.needsProbe;
}

std::optional<QModbusRequest> Bus::probeFor(const Job& job)
{
    for (const Block& block : job.unit.probes) {
        QModbusRequest probe = readRequest(block);
        if (replyShape(probe) != replyShape(job.request))
            return probe;
    }
    return std::nullopt;
}

void Bus::send(Job job)
{
    const auto probe = needsProof(job) ? probeFor(job) : std::nullopt;
    const QModbusRequest request = probe.value_or(job.request);
    const Frame frame{job.unit.address, serialise(request)};
    const Result<qsizetype> sent = transmit(frame, request);
    if (!sent) {
        finish(job, fail(sent.error()));
        scheduleNext();
        return;
    }
    const ReplyShape shape = replyShape(request);
    const Instant now = m_clock.now();
    const Instant deadline =
        now + job.unit.timing.timeout
        + m_settings.wireTime(*sent + m_framer->encode({0, QByteArray(shape.size, 0)}).size());

    Peer& peer = m_peers[keyOf(frame.unit)];
    // The pause that a paced device imposes has let any repeated frame pass.
    if (job.unit.timing.pace > 0us && peer.lastAnswer && now - *peer.lastAnswer >= 2 * settleTime)
        peer.ledger.ruleOutRepetition();
    peer.ledger.open(request, job.id, deadline);
    peer.nextRequest = now + job.unit.timing.pace;

    m_attempt = Attempt{std::move(job), request, probe.has_value(), deadline};
    m_timer.startAt(deadline, [this] { endAttempt(); });
}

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
    if (m_listenOnly && m_queue.empty())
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
        if (m_attempt && frame.pdu.isEmpty())
            m_attempt->strayBytes += bytes.size();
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

void Bus::finish(const Job& job, Result<QModbusResponse> result)
{
    // The caller goes on from the event loop, where it may do anything, even destroy the bus.
    m_scope.defer(0us,
                  [promise = job.promise, result = std::move(result)] { promise.resolve(result); });
}

void Bus::failAll()
{
    m_timer.stop();
    if (m_attempt) {
        peerOf(m_attempt->job.unit).ledger.close();
        m_queue.push_front(std::move(m_attempt->job));
        m_attempt.reset();
    }
    m_framer->flush();
    for (const Job& job : std::exchange(m_queue, {}))
        finish(job, fail(m_link.downError()));
}

} // namespace lackmus::modbus
