#include "core/modbus/lease.h"

namespace lackmus::modbus {

Lease::Heard& Lease::Heard::operator+=(const Heard& more)
{
    replies << more.replies;
    foreignRequests += more.foreignRequests;
    echoes += more.echoes;
    strayBytes += more.strayBytes;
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

Task<Result<std::shared_ptr<Lease>>> Lease::borrow(Bus& bus, LineSettings settings, Framing framing)
{
    auto turn = bus.queueForLease();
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

bool Lease::isWanted() const
{
    return !m_bus->m_queue.empty();
}

Result<Instant> Lease::read(int unit, const Block& block)
{
    constexpr qsizetype remembered = 4;
    const QModbusRequest request = readRequest(block);
    const Frame frame{unit, serialise(request)};
    if (!m_bus->m_link.isOpen())
        return fail(m_bus->m_link.downError());
    return m_bus->transmit(frame, request).map([&](qsizetype size) {
        // Its reply may come when the bus has the line again.
        m_bus->m_peers[m_bus->keyOf(unit)].ledger.overhear(request, m_clock.now());
        m_sent.prepend(frame);
        m_sent.resize(std::min(m_sent.size(), remembered));
        return m_sendingUntil = m_clock.now() + m_bus->m_settings.wireTime(size);
    });
}

void Lease::receive(const QByteArray& bytes)
{
    m_heard.chunks.append({m_clock.now(), bytes.size()});
    m_unexplained += bytes.size();
    account(m_bus->m_framer->feed(bytes));
    if (m_waiter)
        m_bus->m_scope.defer(0us, [waiter = *m_waiter] { waiter.resolve(false); });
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
            ++m_heard.foreignRequests;
        } else if (finding.kind == Framer::Kind::Reply) {
            m_heard.replies << finding.frame;
            m_bus->m_peers[m_bus->keyOf(finding.frame.unit)].ledger.book(finding.frame.pdu);
        } else {
            m_heard.strayBytes += finding.bytes.size();
        }
    }
}

std::optional<Instant> Lease::listenAgainUntil(Instant until)
{
    const LineSettings settings = m_bus->m_settings;
    const bool busy = m_unexplained > 0 || m_heard.strayBytes > 0 || !m_heard.replies.isEmpty()
                      || m_heard.foreignRequests > 0;
    // A line that never falls silent must not hold the caller for ever.
    if (busy && !m_heard.chunks.isEmpty())
        until = std::min(std::max(m_heard.chunks.last().first, m_sendingUntil) + quiet
                             + settings.wireTime(1),
                         until + settings.wireTime(256) + 100ms);
    if (m_clock.now() < until)
        return until;
    if (m_unexplained > 0)
        account(m_bus->m_framer->flush());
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
