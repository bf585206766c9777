#include "core/simulator/wire.h"

#include "core/base/tr.h"

namespace lackmus::sim {

namespace {

constexpr Duration usbLatency = 16ms;

/// Two drivers at once. They are never quite in step, so even equal replies come out garbled.
QByteArray garble(QByteArray bytes)
{
    for (qsizetype index = 1; index < bytes.size(); ++index)
        bytes[index] = char((bytes[index] & (bytes[index] << 1 | 1)) ^ (index % 3 == 2 ? 0x48 : 0));
    return bytes;
}

/// Leaves out each byte that was on the wire during one of these spells, if only in part.
QByteArray withoutUnheard(const QByteArray& bytes, Instant start, Duration byteTime,
                          const QList<std::pair<Instant, Instant>>& spells)
{
    QByteArray heard;
    for (const char byte : bytes) {
        if (std::ranges::none_of(spells, [&](const auto& spell) {
                return start < spell.second && spell.first < start + byteTime;
            }))
            heard += byte;
        start += byteTime;
    }
    return heard;
}

} // namespace

QList<FaultInfo> knownFaults()
{
    return {{Fault::Echo, "echo", Tr::tr("Adapter echo")},
            {Fault::Noise, "noise", Tr::tr("Noise bytes")},
            {Fault::Pieces, "pieces", Tr::tr("Reply in pieces")},
            {Fault::LateReply, "late", Tr::tr("Late reply")},
            {Fault::DoubleReply, "double", Tr::tr("Repeated reply")},
            {Fault::ForeignFrame, "foreign", Tr::tr("Another unit's frame")},
            {Fault::ShortReply, "short", Tr::tr("Too few registers")},
            {Fault::BadChecksum, "checksum", Tr::tr("Bad checksum")},
            {Fault::CutReply, "cut", Tr::tr("Reply cut short")},
            {Fault::LostReply, "lost-reply", Tr::tr("Lost reply")},
            {Fault::LostRequest, "lost-request", Tr::tr("Lost request")},
            {Fault::OtherMaster, "other-master", Tr::tr("Another master")},
            {Fault::Swapped, "swapped", Tr::tr("A and B swapped")},
            {Fault::Floating, "floating", Tr::tr("No bias")},
            {Fault::Reflections, "reflections", Tr::tr("No termination")},
            {Fault::Slow, "slow", Tr::tr("Slow devices")},
            {Fault::Polling, "polling", Tr::tr("A PLC polls")},
            {Fault::Busy, "busy", Tr::tr("Busy (exception 06)")},
            {Fault::Acknowledge, "acknowledge", Tr::tr("Accepted (exception 05)")},
            {Fault::GatewayTimeout, "gateway-timeout", Tr::tr("Gateway timeout (0B)")},
            {Fault::WrongAddress, "wrong-address", Tr::tr("Reply from another address")},
            {Fault::Malformed, "malformed", Tr::tr("Malformed reply")},
            {Fault::WrongTransaction, "wrong-transaction"},
            {Fault::SilentGateway, "silent-gateway"},
            {Fault::SlowGateway, "slow-gateway"},
            {Fault::HangUp, "hang-up"},
            {Fault::IdleHangUp, "idle-hang-up"}};
}

Wire::Wire(Clock& clock)
    : m_clock(clock)
    , m_stirring(clock)
    , m_scope(clock)
{
}

void Wire::setFaults(Faults faults)
{
    m_faults = faults;
    stir();
}

void Wire::stir()
{
    if (!m_faults.testAnyFlags(Fault::Floating | Fault::Polling))
        return;
    m_stirring.start(250ms, [this] {
        ++m_stirs;
        if (m_faults.testFlag(Fault::Polling) && m_stirs % 2 == 0)
            pollAsOtherMaster(m_stirs / 2);
        else if (m_faults.testFlag(Fault::Floating))
            emit delivered(QByteArray(1, m_stirs % 3 == 0 ? '\0' : '\xFF'));
        stir();
    });
}

Duration Wire::delayBy(Faults faults)
{
    return (faults.testFlag(Fault::LateReply) ? 1500ms : 0ms)
           + (faults.testFlag(Fault::Slow) ? 400ms : 0ms);
}

QByteArray Wire::damaged(QByteArray reply, Faults faults)
{
    if (faults.testFlag(Fault::BadChecksum))
        reply[std::max<qsizetype>(reply.size() - 3, 0)] ^= 0x10;
    for (char& byte : reply) {
        if (faults.testFlag(Fault::Reflections) && m_random.bounded(150) == 0)
            byte = char(byte ^ 0x20);
    }
    if (faults.testFlag(Fault::CutReply))
        reply.chop(3);
    return reply;
}

bool Wire::collides(Instant start, Instant end, bool senderIsDeaf)
{
    m_replies.removeIf([now = m_clock.now()](const TransmissionPointer& reply) {
        return reply->released + 1s < now;
    });
    bool taken = false;
    for (const TransmissionPointer& reply : m_replies) {
        const bool overlaps = start < reply->end && reply->start < end;
        m_collisions += int(overlaps);
        if (overlaps && senderIsDeaf && reply->isReply)
            reply->unheard.append({start, end});
        else if (overlaps)
            reply->garbled = true;
        taken = taken || (start < reply->released && reply->start < end);
    }
    return taken;
}

bool Wire::followsWithin(Instant moment, Duration lead) const
{
    return std::ranges::any_of(m_replies, [&](const TransmissionPointer& reply) {
        return reply->end <= moment && moment < reply->end + lead;
    });
}

void Wire::echo(const QByteArray& request, Instant start, Instant end, LineSettings settings)
{
    for (qsizetype done = 0, size = 3; done < request.size(); done += std::exchange(size, 32))
        deliverAt(done + size < request.size() ? start + settings.wireTime(done + size) : end,
                  request.mid(done, size));
}

Instant Wire::deliverReply(QByteArray bytes, const QByteArray& foreign, Instant start,
                           Duration silence, LineSettings settings, Faults faults)
{
    const QByteArray plain = bytes;
    const Instant plainEnd = start + settings.wireTime(plain.size());
    const bool garbled = collides(start, plainEnd);
    const auto wire = m_replies.emplace_back(
        std::make_shared<Transmission>(Transmission{.start = start,
                                                    .end = plainEnd,
                                                    .released = plainEnd + silence,
                                                    .garbled = garbled,
                                                    .isReply = true}));
    const qsizetype lead = (faults.testFlag(Fault::ForeignFrame) ? foreign.size() : 0)
                           + int(faults.testFlag(Fault::Noise));
    // `from` counts within the reply itself, and is negative for what comes before it.
    const auto deliver = [&](Instant time, const QByteArray& piece, qsizetype from) {
        m_scope.defer(time - m_clock.now(), [=, this] {
            const QByteArray heard = withoutUnheard(wire->garbled ? garble(piece) : piece,
                                                    start + settings.wireTime(1) * from,
                                                    settings.wireTime(1), wire->unheard);
            if (!heard.isEmpty())
                emit delivered(heard);
        });
    };
    if (faults.testFlag(Fault::ForeignFrame))
        bytes.prepend(foreign);
    if (faults.testFlag(Fault::Noise))
        bytes = '\0' + bytes + '\xFF';
    Instant end = start + settings.wireTime(bytes.size());
    const qsizetype third = faults.testFlag(Fault::Pieces) ? bytes.size() / 3 : 0;
    if (faults.testFlag(Fault::Pieces)) {
        deliver(end, bytes.left(third), -lead);
        deliver(end + usbLatency, bytes.mid(third, third), third - lead);
        end += 2 * usbLatency;
    }
    deliver(end, bytes.mid(2 * third), 2 * third - lead);
    if (faults.testFlag(Fault::DoubleReply))
        deliverAt(end + settings.frameGap() + 3ms, plain, wire);
    return plainEnd;
}

Instant Wire::deliverForeign(const QByteArray& bytes, Instant start, LineSettings settings,
                             bool garbled)
{
    const Instant end = start + settings.wireTime(bytes.size());
    garbled = collides(start, end) || garbled || (m_listener && m_listener().baud != settings.baud);
    deliverAt(end, bytes,
              m_replies.emplace_back(std::make_shared<Transmission>(
                  Transmission{.start = start, .end = end, .released = end, .garbled = garbled})));
    return end;
}

void Wire::deliverAt(Instant time, const QByteArray& bytes, const TransmissionPointer& wire)
{
    if (bytes.isEmpty())
        return;
    m_scope.defer(time - m_clock.now(), [this, bytes, wire] {
        emit delivered(wire && wire->garbled ? garble(bytes) : bytes);
    });
}

} // namespace lackmus::sim
