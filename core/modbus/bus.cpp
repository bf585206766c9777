#include "core/modbus/bus.h"

#include "core/base/tr.h"
#include "core/modbus/lease.h"

namespace lackmus::modbus {
namespace {

/// A line that never falls silent must not hold a request back for ever.
constexpr Duration longestDeferral = 500ms;

/// Reads, and the loop test.
bool isHarmless(const QModbusRequest& request)
{
    return isRead(request)
           || (request.functionCode() == QModbusPdu::Diagnostics
               && request.data().startsWith(QByteArray(2, 0)));
}

} // namespace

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
    // A device may ignore a probe that follows the bus's last frame too closely.
    auto promise = transact({.timing = {.lead = Lease::quiet}}, {}, Priority::Background);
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
    if (isListenOnly())
        return fail(listenOnlyError());
    if (isReadOnly() && !isHarmless(request))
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
