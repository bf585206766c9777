#include "core/modbus/bus.h"

#include "core/base/tr.h"
#include "core/modbus/lease.h"
#include "core/modbus/rtu.h"

namespace lackmus::modbus {
namespace {

/// A line that never falls silent must not hold a request back for ever.
constexpr Duration longestDeferral = 500ms;
/// A server may hang on one connection, and serve a new one.
constexpr Duration renewalAfter = 5s;

/// Reads, and the echo test.
bool isHarmless(const QModbusRequest& request)
{
    return isRead(request)
           || (request.functionCode() == QModbusPdu::Diagnostics
               && request.data().startsWith(QByteArray(2, 0)));
}

Traffic::Kind trafficKindOf(Framer::Kind kind)
{
    switch (kind) {
    case Framer::Kind::Echo:
        return Traffic::Kind::Echo;
    case Framer::Kind::Reply:
        return Traffic::Kind::Reply;
    case Framer::Kind::Request:
        return Traffic::Kind::ForeignRequest;
    case Framer::Kind::Damaged:
        return Traffic::Kind::Damaged;
    case Framer::Kind::Cut:
        return Traffic::Kind::Cut;
    case Framer::Kind::Noise:
        break;
    }
    return Traffic::Kind::Noise;
}

} // namespace

Bus::Bus(Clock& clock, Link& link, Framing framing)
    : m_clock(clock)
    , m_link(link)
    , m_usualFraming(framing)
    , m_framing(framing)
    , m_framer(makeFramer(framing))
    , m_peers(m_settings)
    , m_judge(clock, m_peers, m_pending, m_counters)
    , m_retries(clock, link, m_peers, m_polling, m_counters)
    , m_timer(clock)
    , m_feeding(clock)
    , m_scope(clock)
{
    connect(&link, &Link::received, this, &Bus::receive);
    connect(&link, &Link::receivedLate, this, &Bus::receiveLate);
    connect(&link, &Link::hungUp, this, &Bus::handleHangUp);
    connect(&link, &Link::lost, this, [this] { failAll(m_link.downError()); });
    connect(&link, &Link::ready, this, [this] {
        if (!m_pending)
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
    if (m_pending || !m_queue.empty())
        failAll(m_link.downError());
    m_framer->flush();
    m_settings = settings;
    m_openedAt = m_clock.now();
    scheduleNext();
    m_judge.forgetEcho();
    m_quietAt = m_clock.now() + settings.frameGap();
    return m_link.open(settings);
}

Promise<Result<QModbusResponse>> Bus::transact(const Unit& unit, const QModbusRequest& request,
                                               Priority priority, Refusal refusal)
{
    auto promise = m_scope.promise<Result<QModbusResponse>>();
    m_queue.push_back({.id = ++m_lastJob,
                       .unit = unit,
                       .request = request,
                       .priority = priority,
                       .promise = promise,
                       .refusal = refusal,
                       .queued = m_clock.now()});
    refusePolling();
    if (!m_pending)
        scheduleNext();
    return promise;
}

void Bus::keepFed(const std::shared_ptr<const Watchdog>& watchdog)
{
    m_watchdogs.add(watchdog, m_clock.now());
    if (!m_pending)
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
            m_queue.push_back({.id = ++m_lastJob,
                               .unit = due.unit,
                               .request = readRequest(due.unit.probes.first()),
                               .priority = Priority::Watchdog,
                               .promise = m_scope.promise<Result<QModbusResponse>>(),
                               .refusal = Refusal::Expected});
    }
    if (soonest == never)
        return;
    m_feeding.startAt(soonest, [this] {
        if (!m_pending)
            scheduleNext();
    });
}

std::shared_ptr<void> Bus::holdBackPolling()
{
    // A reply may be under way.
    m_polling.hold(m_pending ? m_pending->deadline : m_clock.now());
    return {nullptr, [bus = QPointer(this)](void*) {
                if (bus && bus->m_polling.endHold() && !bus->m_pending)
                    bus->scheduleNext();
            }};
}

void Bus::refusePolling()
{
    if (!m_polling.isPointless())
        return;
    // Each would take its timeout to find out the same. Silent devices keep their own error.
    m_queue.remove_if([this](const Job& job) {
        const bool refused = job.priority == Priority::Background && !m_peers.of(job.unit).silent;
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
    return std::ranges::any_of(m_queue, isUsers) || (m_pending && isUsers(m_pending->job))
           || m_userServedAt > m_clock.now() - 20ms;
}

bool Bus::hasWaitingRequests()
{
    return std::ranges::any_of(
        m_queue, [this](const Job& job) { return earliestStart(job) < m_clock.now() + 500ms; });
}

void Bus::scheduleNext()
{
    m_waitingSince = m_clock.now();
    m_timer.start(0us, [this] { startNext(); });
}

std::list<Job>::iterator Bus::nextJob()
{
    const auto first = [this, now = m_clock.now()] {
        return std::ranges::min_element(m_queue, {}, [&](const Job& job) {
            return std::pair(std::max(earliestStart(job), now),
                             m_polling.isOverdue(job, m_peers.of(job.unit), now) ? Priority::User
                                                                                 : job.priority);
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
    if (kind == Traffic::Kind::Reply && !isGatewayReport(frame.pdu))
        m_polling.noteReply(m_clock.now());
    const bool asksWhether =
        m_lease != nullptr
        || (m_pending && (m_pending->isProbe || m_pending->job.refusal == Refusal::Expected));
    const bool refuses =
        kind == Traffic::Kind::Reply && !frame.pdu.isEmpty() && toResponse(frame.pdu).isException();
    emit traffic({.time = m_clock.wallTime(),
                  .kind = kind,
                  .frame = frame,
                  .bytes = bytes,
                  .settings = m_settings,
                  .framing = m_framing,
                  .isRefusal = refuses && !(asksWhether && tellsLack(frame.pdu))});
}

void Bus::report(const Framer::Finding& finding)
{
    if (finding.kind == Framer::Kind::Request && m_pending
        && m_pending->job.unit.address == finding.frame.unit
        && mayBeMalformedReply(finding.frame.pdu, replyShape(m_pending->request))) {
        report(Traffic::Kind::Damaged, {}, finding.bytes);
        return;
    }
    report(trafficKindOf(finding.kind), finding.frame, finding.bytes);
}

Instant Bus::earliestStart(const Job& job)
{
    if (job.borrows)
        return {};
    Peer& peer = m_peers.of(job.unit);
    Instant start = peer.nextRequest;
    if (peer.silent && job.priority == Priority::Background) {
        const std::optional<Instant> next =
            m_polling.nextTry(peer, m_peers.anyAnswers(m_clock.now()));
        if (!next)
            return never;
        start = std::max(start, *next);
    }
    if (peer.needsProof(job, m_clock.now()) && !peer.probeFor(job))
        start = std::max(start, peer.ledger.clearAt(job.request));
    return start;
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
    Peer& peer = m_peers.of(job.unit);
    const auto probe = peer.needsProof(job, m_clock.now()) ? peer.probeFor(job) : std::nullopt;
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

    const Duration pace = job.unit.timing.pace;
    const bool paced = pace > 0us || peer.guesses.areIgnored();
    // The pause that a paced device imposes has let any repeated frame pass.
    if (paced && peer.lastAnswer && now - *peer.lastAnswer >= 2 * settleTime)
        peer.ledger.ruleOutRepetition();
    peer.ledger.open(request, job.id, deadline);
    if (probe && needsGuessing(job))
        peer.guesses.noteSent();
    peer.nextRequest = now + pace;

    m_pending = PendingRequest{.job = std::move(job),
                               .request = request,
                               .isProbe = probe.has_value(),
                               .sent = now,
                               .deadline = deadline};
    m_timer.startAt(deadline, [this] { endRequest(); });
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
    if (m_pending) {
        m_peers.of(m_pending->job.unit).ledger.close();
        m_queue.push_front(std::move(m_pending->job));
        m_pending.reset();
    }
    m_framer->flush();
    for (const Job& job : std::exchange(m_queue, {}))
        finish(job, fail(error));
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
    if (isListenOnly() && m_queue.empty())
        m_timer.start(settleTime, [this] { account(m_framer->flush()); });
    if (!m_pending)
        return;
    // Where two devices may share the address, listen to the end for the second one.
    const bool answered = m_pending->answer && !m_peers.of(m_pending->job.unit).suspectedTwin;
    // Modbus TCP has one reply for each request, so nothing better will come.
    if (answered || m_framing == Framing::Tcp)
        endRequest();
    else if (m_pending->heard.symptom == Symptom::Doubtful
             || m_pending->heard.symptom == Symptom::TwoReplies)
        m_timer.startAt(std::min(m_pending->deadline, now + settleTime), [this] { endRequest(); });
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
    if (!m_pending)
        return;
    // Once the device has had its time, this is the gateway's way of being silent.
    if (m_clock.now() < m_pending->sent + m_pending->job.unit.timing.timeout)
        m_judge.note(Symptom::HangUp, m_link.downError());
    endRequest();
}

void Bus::account(const QList<Framer::Finding>& findings)
{
    for (const Framer::Finding& finding : findings) {
        if (finding.kind == Framer::Kind::Reply)
            m_gateway.answered(finding.frame.unit, isGatewayReport(finding.frame.pdu),
                               m_clock.now());
        report(finding);
        m_judge.account(finding);
    }
}

void Bus::endRequest()
{
    account(m_framer->flush());
    if (!m_pending)
        return;
    if (const auto rejection = m_pending->answer ? std::nullopt : m_link.rejection()) {
        report(Traffic::Kind::Damaged, {}, rejection->bytes);
        m_judge.note(Symptom::WrongLength, rejection->error);
    }
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): reporting does not end the request.
    PendingRequest pending = std::move(*m_pending);
    m_pending.reset();
    if (pending.job.priority == Priority::Background && servesUser())
        m_polling.noteTurn(pending.sent, m_clock.now());
    m_peers.of(pending.job.unit).ledger.close();
    if (pending.answer && !isGatewayReport(*pending.answer))
        m_watchdogs.setFed(pending.job.unit, pending.sent);
    m_quietAt = std::max(m_quietAt, (pending.answer ? m_lastHeard : m_clock.now())
                                        + pending.job.unit.timing.silence);
    scheduleNext();

    conclude(std::move(pending));
}

void Bus::conclude(PendingRequest pending)
{
    const bool answered = m_retries.acceptAnswer(pending);
    if (answered)
        m_judge.learnFrom(pending);
    else if (pending.heard.symptom <= Symptom::OnlyEcho)
        report(Traffic::Kind::Silence, {pending.job.unit.address}, {});

    using Next = RetryRules::Decision::Kind;
    const RetryRules::Decision decision =
        answered ? m_retries.afterAnswer(pending) : m_retries.afterFailure(pending);
    Job& job = pending.job;
    if (decision.kind == Next::Finish)
        finish(job, decision.result);
    else if (decision.kind == Next::GiveUp)
        giveUp(job);
    else if (!answered && job.priority == Priority::Watchdog)
        m_queue.push_back(std::move(job));
    else
        m_queue.push_front(std::move(job));
}

void Bus::giveUp(Job& job)
{
    if (job.worst.symptom <= Symptom::GatewayReport) {
        m_watchdogs.setFed(job.unit, std::nullopt);
        refusePolling();
        if (const Instant now = m_clock.now();
            !m_link.isSerial() && m_peers.of(job.unit).lastAnswer
            && now > std::max(m_lastHeard, m_openedAt) + renewalAfter) {
            m_openedAt = now;
            static_cast<void>(m_link.open(m_settings));
        }
    }
    if (m_judge.hearsOtherMaster())
        job.worst.add({Symptom::OtherMaster});
    finish(job, fail(withSuspicion(job.worst.details.value_or(lineError(
                                       job.worst.symptom, job.unit.address, m_link.isSerial())),
                                   m_link)));
}

} // namespace lackmus::modbus
