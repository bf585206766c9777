#include "core/modbus/bus.h"

#include "core/base/tr.h"
#include "core/modbus/lease.h"

namespace lackmus::modbus {
namespace {

/// A line that never falls silent must not hold a request back for ever.
constexpr Duration longestDeferral = 500ms;
constexpr Duration longestPollingWait = 1s;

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
    , m_feeding(clock)
    , m_scope(clock)
{
    connect(&link, &Link::received, this, &Bus::receive);
    connect(&link, &Link::receivedLate, this, &Bus::receiveLate);
    connect(&link, &Link::hungUp, this, &Bus::handleHangUp);
    connect(&link, &Link::lost, this, [this] { failAll(m_link.downError()); });
    connect(&link, &Link::ready, this, [this] {
        if (!m_attempt)
            scheduleNext();
    });
    connect(&clock, &Clock::woke, this, &Bus::handleWaking);
}

Bus::~Bus()
{
    if (m_lease != nullptr)
        m_lease->m_bus = nullptr;
}

Result<> Bus::open(LineSettings settings)
{
    if (m_attempt || !m_queue.empty())
        failAll(m_link.downError());
    m_framer->flush();
    m_settings = settings;
    m_openedAt = m_clock.now();
    scheduleNext();
    m_echo = Echo::Unknown;
    m_quietAt = m_clock.now() + settings.frameGap();
    return m_link.open(settings);
}

Promise<Result<QModbusResponse>> Bus::transact(const Unit& unit, const QModbusRequest& request,
                                               Priority priority, Refusal refusal)
{
    auto promise = m_scope.promise<Result<QModbusResponse>>();
    m_queue.push_back({++m_lastJob, unit, request, priority, promise, refusal, m_clock.now()});
    refusePolling();
    if (!m_attempt)
        scheduleNext();
    return promise;
}

void Bus::keepFed(const std::shared_ptr<const Watchdog>& watchdog)
{
    m_watchdogs.add(watchdog, m_clock.now());
    if (!m_attempt)
        scheduleNext();
}

void Bus::queueFeeding(const Job* next)
{
    Instant soonest = never;
    for (const Watchdogs::Due& due :
         m_watchdogs.schedule(next != nullptr ? timeFor(next->unit, next->request) : 0us)) {
        const bool onItsWay = std::ranges::any_of(m_queue, [&](const Job& job) {
            return (&job == next || job.priority == Priority::Watchdog) && job.unit.isAt(due.unit);
        });
        if (due.time > m_clock.now())
            soonest = std::min(soonest, due.time);
        else if (!onItsWay)
            m_queue.push_back({++m_lastJob, due.unit, readRequest(due.unit.probes.first()),
                               Priority::Watchdog, m_scope.promise<Result<QModbusResponse>>(),
                               Refusal::Expected});
    }
    if (soonest == never)
        return;
    m_feeding.startAt(soonest, [this] {
        if (!m_attempt)
            scheduleNext();
    });
}

std::shared_ptr<void> Bus::holdBackPolling()
{
    // A reply may be under way.
    if (m_holdsOnPolling++ == 0)
        m_heldSince = m_attempt ? m_attempt->deadline : m_clock.now();
    return {nullptr, [bus = QPointer(this)](void*) {
                if (bus && --bus->m_holdsOnPolling == 0 && !bus->m_attempt)
                    bus->scheduleNext();
            }};
}

bool Bus::isOverdue(const Job& job)
{
    const Instant now = m_clock.now();
    return job.priority == Priority::Background && now > job.queued + longestPollingWait
           && now >= m_nextOverdue && !peerOf(job.unit).silent;
}

bool Bus::isPollingPointless() const
{
    // A second device must confirm the first, unless nothing has answered the scan or check either.
    return m_holdsOnPolling > 0 && m_fallenSilent.size() >= (m_lastReply < m_heldSince ? 1 : 2);
}

void Bus::refusePolling()
{
    if (!isPollingPointless())
        return;
    // Each would take its timeout to find out the same. Silent devices keep their own error.
    m_queue.remove_if([this](const Job& job) {
        const bool refused = job.priority == Priority::Background && !peerOf(job.unit).silent;
        if (refused)
            finish(job, fail(Cause::Cancelled,
                             Tr::tr("It is not read while the line is being searched.")));
        return refused;
    });
}

bool Bus::servesUser() const
{
    const auto isUsers = [](const Job& job) {
        return job.priority == Priority::User && !job.borrows;
    };
    return std::ranges::any_of(m_queue, isUsers) || (m_attempt && isUsers(m_attempt->job))
           || m_userServedAt > m_clock.now() - 20ms;
}

bool Bus::hasWaitingRequests()
{
    return std::ranges::any_of(
        m_queue, [this](const Job& job) { return earliestStart(job) < m_clock.now() + 500ms; });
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

std::list<Bus::Job>::iterator Bus::nextJob()
{
    const auto first = [this, now = m_clock.now()] {
        return std::ranges::min_element(m_queue, {}, [&](const Job& job) {
            return std::pair(std::max(earliestStart(job), now),
                             isOverdue(job) ? Priority::User : job.priority);
        });
    };
    const auto next = first();
    const size_t waiting = m_queue.size();
    queueFeeding(next != m_queue.end() && earliestStart(*next) <= m_clock.now() ? &*next : nullptr);
    return m_queue.size() == waiting ? next : first();
}

void Bus::startNext()
{
    if (m_lent)
        return;
    if (!m_link.isOpen()) {
        if (!m_queue.empty())
            failAll(m_link.downError());
        return;
    }
    const Instant now = m_clock.now();
    const auto next = nextJob();
    const Instant ready = next == m_queue.end() ? never : earliestStart(*next);
    if (ready == never)
        return;
    const Instant quiet = std::max(m_quietAt, m_lastHeard + next->unit.timing.lead);
    const Instant start = std::max(ready, std::min(quiet, m_waitingSince + longestDeferral));
    if (start > now) {
        m_waitingSince = std::max(m_waitingSince, ready);
        m_timer.startAt(start, [this] { startNext(); });
        return;
    }
    if (!next->borrows)
        m_link.prepareToSend();
    if (m_link.isConnecting() || !m_link.isOpen())
        return;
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
        m_watchdogs.noteWork(now);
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

Promise<Result<QModbusResponse>> Bus::queueForLease(Duration needed)
{
    // A device may ignore a probe that follows the bus's last frame too closely.
    auto promise = transact({.address = -1, .timing = {.timeout = needed, .lead = Lease::quiet}},
                            readRequest({}), Priority::User);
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
    m_link.send(bytes);
    report(Traffic::Kind::Sent, frame, bytes);
    if (!m_link.isSerial())
        m_gateway.asked(frame.unit, m_clock.now());
    return bytes.size();
}

void Bus::report(Traffic::Kind kind, const Frame& frame, const QByteArray& bytes)
{
    if (kind == Traffic::Kind::Reply && !isGatewayReport(frame.pdu)) {
        m_lastReply = m_clock.now();
        m_fallenSilent.clear();
    }
    const bool asksWhether =
        m_lease != nullptr
        || (m_attempt && (m_attempt->isProbe || m_attempt->job.refusal == Refusal::Expected));
    emit traffic({m_clock.wallTime(), kind, frame, bytes, m_settings, m_framing,
                  asksWhether && tellsLack(frame.pdu)});
}

void Bus::report(const Framer::Finding& finding)
{
    using enum Traffic::Kind;
    if (finding.kind == Framer::Kind::Request && m_attempt
        && m_attempt->job.unit.address == finding.frame.unit
        && mayBeMalformedReply(finding.frame.pdu, replyShape(m_attempt->request))) {
        report(Damaged, {}, finding.bytes);
        return;
    }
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
        if (m_holdsOnPolling > 0 && (!othersAnswer || isPollingPointless()))
            return never;
    }
    if (needsProof(job) && !probeFor(job))
        start = std::max(start, peer.ledger.clearAt(job.request));
    return start;
}

bool Bus::needsProof(const Job& job)
{
    return peerOf(job.unit).ledger.isAmbiguous(job.request, job.id, m_clock.now())
           || job.needsProbe;
}

bool Bus::needsGuessing(const Job& job)
{
    return !job.unit.probes.isEmpty() && !knownProbeFor(job);
}

std::optional<QModbusRequest> Bus::knownProbeFor(const Job& job)
{
    for (const Block& block : job.unit.probes) {
        QModbusRequest probe = readRequest(block);
        if (replyShape(probe) != replyShape(job.request))
            return probe;
    }
    return std::nullopt;
}

std::optional<QModbusRequest> Bus::probeFor(const Job& job)
{
    if (!needsGuessing(job) || peerOf(job.unit).guesses.areIgnored())
        return knownProbeFor(job);
    Block guess = job.unit.probes.first();
    guess.count = guess.count == 1 ? 2 : 1;
    return readRequest(guess);
}

Duration Bus::allowance() const
{
    return m_link.isSerial() ? 0us : m_gateway.allowance();
}

Duration Bus::timeFor(const Unit& unit, const QModbusRequest& request) const
{
    const qsizetype bytes = m_framer->encode({0, serialise(request)}).size()
                            + m_framer->encode({0, QByteArray(replyShape(request).size, 0)}).size();
    return unit.timing.timeout + allowance() + unit.line.value_or(m_settings).wireTime(bytes);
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
    const Instant now = m_clock.now();
    const Instant deadline = now + timeFor(job.unit, request);
    if (job.priority != Priority::Watchdog)
        m_watchdogs.noteWork(now);

    Peer& peer = m_peers[keyOf(frame.unit)];
    const Duration pace = job.unit.timing.pace;
    const bool paced = pace > 0us || peer.guesses.areIgnored();
    // The pause that a paced device imposes has let any repeated frame pass.
    if (paced && peer.lastAnswer && now - *peer.lastAnswer >= 2 * settleTime)
        peer.ledger.ruleOutRepetition();
    peer.ledger.open(request, job.id, deadline);
    if (probe && needsGuessing(job))
        peer.guesses.noteSent();
    peer.nextRequest = now + pace;

    m_attempt = Attempt{std::move(job), request, probe.has_value(), now, deadline};
    m_timer.startAt(deadline, [this] { endAttempt(); });
}

void Bus::finish(const Job& job, Result<QModbusResponse> result)
{
    // A feeding that fails must not take the line from all the others.
    if (job.priority == Priority::Watchdog && !result)
        m_watchdogs.setFed(job.unit, result.error().cause == Cause::NoReply
                                         ? std::nullopt
                                         : std::optional(m_clock.now()));
    if (job.priority == Priority::User && !job.borrows)
        m_userServedAt = m_clock.now();
    // The caller goes on from the event loop, where it may do anything, even destroy the bus.
    m_scope.defer(0us,
                  [this, promise = job.promise, result = std::move(result), sleeps = m_sleeps] {
                      promise.resolve(sleeps == m_sleeps ? result : fail(sleepError()));
                  });
}

void Bus::handleWaking()
{
    // What came before or during the sleep may still be waiting in the system's buffer.
    m_quietAt = m_clock.now() + 2 * settleTime;
    ++m_sleeps;
    failAll(sleepError());
    scheduleNext();
}

void Bus::failAll(const Error& error)
{
    m_timer.stop();
    if (m_attempt) {
        peerOf(m_attempt->job.unit).ledger.close();
        m_queue.push_front(std::move(m_attempt->job));
        m_attempt.reset();
    }
    m_framer->flush();
    for (const Job& job : std::exchange(m_queue, {}))
        finish(job, fail(error));
}

} // namespace lackmus::modbus
