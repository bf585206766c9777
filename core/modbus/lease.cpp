#include "core/modbus/lease.h"

#include "core/modbus/reply_errors.h"

namespace lackmus::modbus {

Lease::Heard& Lease::Heard::operator+=(const Heard& more)
{
    replies << more.replies;
    lateReplies << more.lateReplies;
    misfits << more.misfits;
    foreignRequests += more.foreignRequests;
    echoes += more.echoes;
    strayBytes += more.strayBytes;
    tellingBytes += more.tellingBytes;
    hungUp = hungUp || more.hungUp;
    chunks << more.chunks;
    return *this;
}

bool Lease::Heard::soundsLikeTraffic() const
{
    constexpr qsizetype shortestFrame = 5;
    qsizetype run = 0;
    for (qsizetype index = 0; index < chunks.size() && run < shortestFrame; ++index) {
        const bool continues = index > 0 && chunks[index].first - chunks[index - 1].first < quiet;
        run = (continues ? run : 0) + chunks[index].second;
    }
    return foreignRequests > 0 || !replies.isEmpty() || run >= shortestFrame;
}

Task<Result<std::shared_ptr<Lease>>> Lease::borrow(Bus& bus, LineSettings settings, Framing framing,
                                                   Duration needed)
{
    auto turn = bus.queueForLease(needed);
    const Result<QModbusResponse> granted = co_await turn;
    if (!granted)
        co_return fail(granted.error());
    auto lease = std::make_shared<Lease>(bus);
    co_return lease->tune(settings, framing).map([&lease] { return lease; });
}

Lease::Lease(Bus& bus)
    : m_bus(&bus)
    , m_clock(bus.m_clock)
{
    bus.m_lease = this;
}

Lease::~Lease()
{
    if (m_bus != nullptr)
        m_bus->endLease();
}

Result<> Lease::tune(LineSettings settings, Framing framing)
{
    account(m_bus->m_framer->flush());
    m_heard = {};
    m_unexplained = 0;
    return m_bus->retune(settings, framing);
}

qsizetype Lease::replySize(int count) const
{
    return m_bus->m_framer->encode({0, QByteArray(2 + 2 * qsizetype{count}, 0)}).size();
}

bool Lease::mustEnd(Duration needed) const
{
    return std::ranges::any_of(
        m_bus->m_watchdogs.schedule(needed),
        [this](const Watchdogs::Due& due) { return due.time <= m_clock.now(); });
}

Task<Result<Instant>> Lease::read(std::shared_ptr<Lease> lease, int unit, Block block)
{
    constexpr qsizetype remembered = 4;
    Bus& bus = *lease->m_bus;
    bus.m_link.prepareToSend();
    while (bus.m_link.isConnecting()) {
        auto pause = bus.m_scope.sleep(2ms);
        co_await pause;
    }
    if (!bus.m_link.isOpen())
        co_return fail(bus.m_link.downError());
    const QModbusRequest request = readRequest(block);
    const Frame frame{unit, serialise(request)};
    const Result<qsizetype> size = bus.transmit(frame, request);
    if (!size)
        co_return fail(size.error());
    const Instant now = lease->m_clock.now();
    // Its reply may come when the bus has the line again.
    bus.m_peers.at(unit).ledger.overhear(request, now);
    lease->m_sent.prepend(frame);
    lease->m_sent.resize(std::min(lease->m_sent.size(), remembered));
    lease->m_awaitsReply = true;
    lease->m_sendingUntil = now + bus.m_settings.wireTime(*size);
    co_return lease->m_sendingUntil;
}

void Lease::receive(const QByteArray& bytes)
{
    m_heard.chunks.append({m_clock.now(), bytes.size()});
    m_unexplained += bytes.size();
    account(m_bus->m_framer->feed(bytes));
    wakeListener();
}

void Lease::noteHangUp()
{
    m_heard.hungUp = true;
    wakeListener();
}

void Lease::wakeListener()
{
    if (m_waiter)
        m_bus->m_scope.defer(0us, [waiter = *m_waiter] { waiter.resolve(false); });
}

void Lease::accountRequest(const Frame& frame)
{
    const auto ours = std::ranges::find(m_sent, frame.unit, &Frame::unit);
    if (ours != m_sent.end() && mayBeMalformedReply(frame.pdu, replyShape(toRequest(ours->pdu))))
        m_heard.misfits.append({frame.unit, misfitError(frame, replyShape(toRequest(ours->pdu)))});
    else
        ++m_heard.foreignRequests;
}

void Lease::account(const QList<Framer::Finding>& findings)
{
    for (Framer::Finding finding : findings) {
        m_unexplained = std::max<qsizetype>(m_unexplained - finding.bytes.size(), 0);
        // An adapter may deliver an echo after the next request has left.
        if (finding.kind == Framer::Kind::Request && m_sent.contains(finding.frame))
            finding.kind = Framer::Kind::Echo;
        m_bus->report(finding);
        if (finding.kind == Framer::Kind::Echo) {
            ++m_heard.echoes;
        } else if (finding.kind == Framer::Kind::Request) {
            accountRequest(finding.frame);
        } else if (finding.kind == Framer::Kind::Reply) {
            m_bus->m_gateway.answered(finding.frame.unit, isGatewayReport(finding.frame.pdu),
                                      m_clock.now());
            m_awaitsReply = m_awaitsReply && finding.frame.unit != m_sent.value(0).unit;
            m_heard.replies << finding.frame;
            m_bus->m_peers.at(finding.frame.unit).ledger.book(finding.frame.pdu);
        } else {
            m_heard.strayBytes += finding.bytes.size();
            m_heard.tellingBytes +=
                finding.bytes.size() - finding.bytes.count('\0') - finding.bytes.count('\xFF');
        }
    }
}

std::optional<Instant> Lease::listenAgainUntil(Instant until)
{
    const LineSettings settings = m_bus->m_settings;
    const bool busy = m_unexplained > 0 || m_heard.strayBytes > 0 || !m_heard.replies.isEmpty()
                      || m_heard.foreignRequests > 0 || !m_heard.misfits.isEmpty();
    // On Modbus TCP, frames are whole and cannot collide.
    if (m_heard.hungUp || (busy && m_bus->m_framing == Framing::Tcp))
        until = {};
    // A line that never falls silent must not hold the caller for ever.
    else if (busy && !m_heard.chunks.isEmpty())
        until = std::min(std::max(m_heard.chunks.last().first, m_sendingUntil)
                             + std::max(quiet, settings.frameGap()) + settings.wireTime(1),
                         until + settings.wireTime(256) + 100ms);
    if (m_clock.now() < until)
        return until;
    if (m_unexplained > 0)
        account(m_bus->m_framer->flush());
    if (const auto rejection = m_awaitsReply && !busy ? m_bus->m_link.rejection() : std::nullopt) {
        m_awaitsReply = false;
        m_bus->report(Traffic::Kind::Damaged, {}, rejection->bytes);
        m_heard.misfits.append({m_sent.value(0).unit, rejection->error});
    }
    return std::nullopt;
}

Task<Lease::Heard> Lease::listen(std::shared_ptr<Lease> lease, Instant until)
{
    while (const auto end = lease->listenAgainUntil(until)) {
        auto pause =
            lease->m_waiter.emplace(lease->m_bus->m_scope.sleep(*end - lease->m_clock.now()));
        co_await pause;
    }
    co_return std::exchange(lease->m_heard, {});
}

Task<Lease::Heard> Lease::listenOut(std::shared_ptr<Lease> lease, Instant until)
{
    Heard all;
    do {
        const Heard more = co_await listen(lease, until);
        all += more;
    } while (lease->m_clock.now() < until);
    co_return all;
}

} // namespace lackmus::modbus
