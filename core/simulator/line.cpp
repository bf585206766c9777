#include "core/simulator/line.h"

#include "core/base/tr.h"
#include "core/modbus/ascii.h"

namespace lackmus::sim {
namespace {

using modbus::Frame;
namespace rtu = modbus::rtu;

constexpr Duration usbLatency = 16ms;
constexpr Duration lateness = 1500ms;

bool understands(const Server& device, LineSettings master, bool parityKnown)
{
    const LineSettings own = device.lineSettings();
    const bool sameStopBits = own.hasTwoStopBits() == master.hasTwoStopBits();
    return own.baud == master.baud && (parityKnown ? own.format == master.format : sameStopBits);
}

/// Two drivers at once. They are never quite in step, so even equal replies come out garbled.
QByteArray garble(QByteArray bytes)
{
    for (qsizetype index = 1; index < bytes.size(); ++index)
        bytes[index] = char((bytes[index] & (bytes[index] << 1 | 1)) ^ (index % 3 == 2 ? 0x48 : 0));
    return bytes;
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
            {Fault::Polling, "polling", Tr::tr("A PLC polls")}};
}

QByteArray Line::encode(const Frame& frame) const
{
    return m_ascii ? modbus::ascii::encode(frame) : rtu::encode(frame);
}

QByteArray Line::damagedReply(Frame reply, Faults faults)
{
    if (faults.testFlag(Fault::ShortReply) && modbus::isRead(modbus::toRequest(reply.pdu))
        && reply.pdu.size() > 2) {
        reply.pdu.chop(2);
        reply.pdu[1] = char(reply.pdu.size() - 2);
    }
    QByteArray bytes = encode(reply);
    if (faults.testFlag(Fault::BadChecksum))
        bytes[bytes.size() - 3] = char(bytes[bytes.size() - 3] ^ 0x10);
    for (char& byte : bytes) {
        if (faults.testFlag(Fault::Reflections) && m_random.bounded(150) == 0)
            byte = char(byte ^ 0x20);
    }
    if (faults.testFlag(Fault::CutReply))
        bytes.chop(3);
    return bytes;
}

Line::Line(Clock& clock)
    : m_clock(clock)
    , m_stirring(clock)
    , m_scope(clock)
{
}

void Line::setFaults(Faults faults)
{
    m_faults = faults;
    stir();
}

void Line::stir()
{
    if (!m_faults.testAnyFlags(Fault::Floating | Fault::Polling))
        return;
    m_stirring.start(250ms, [this] {
        ++m_stirs;
        if (m_faults.testFlag(Fault::Polling) && m_stirs % 2 == 0 && !m_devices.empty())
            pollAsOtherMaster();
        else if (m_faults.testFlag(Fault::Floating))
            emit delivered(QByteArray(1, m_stirs % 3 == 0 ? '\0' : '\xFF'));
        stir();
    });
}

void Line::pollAsOtherMaster()
{
    Server& device = *m_devices[size_t(m_stirs / 2) % m_devices.size()].device;
    const LineSettings settings = device.lineSettings();
    const QModbusRequest read =
        modbus::readRequest(device.profile().find(device.profile().valueKeys.first())->block);
    QList<QByteArray> frames{encode({device.serverAddress(), modbus::serialise(read)})};
    if (device.isPowered())
        frames << encode({device.serverAddress(), modbus::serialise(device.respond(read))});
    Instant start = m_clock.now();
    for (const QByteArray& frame : frames) {
        const Instant end = start + settings.wireTime(frame.size());
        const bool garbled = collides(start, end) || start < m_heardUntil
                             || (m_listener && m_listener().baud != settings.baud);
        deliverAt(end, frame,
                  m_replies.emplace_back(
                      std::make_shared<Transmission>(Transmission{start, end, end, garbled})));
        start = end + 10ms;
    }
}

QList<Server*> Line::devices() const
{
    QList<Server*> all;
    for (const Station& station : m_devices)
        all << station.device.get();
    return all;
}

void Line::transmit(const QByteArray& bytes, LineSettings settings, bool parityKnown)
{
    // A silence ends a frame, and with it whatever could not be understood.
    const Instant now = m_clock.now();
    if (m_heard.isEmpty() || now > m_heardUntil + settings.frameGap()
        || m_heard.size() > modbus::ascii::longestFrame) {
        m_heard.clear();
        m_heardFrom = now;
    }
    m_heard += bytes;
    m_heardUntil = std::max(now, m_heardFrom + settings.wireTime(m_heard.size()));
    if (const auto request = m_ascii ? modbus::ascii::decode(m_heard) : rtu::decode(m_heard)) {
        m_heard.clear();
        carry(*request, m_heardFrom, settings, parityKnown);
    }
}

bool Line::collides(Instant start, Instant end)
{
    m_replies.removeIf([now = m_clock.now()](const TransmissionPointer& reply) {
        return reply->released + 1s < now;
    });
    bool taken = false;
    for (const TransmissionPointer& reply : m_replies) {
        const bool overlaps = start < reply->end && reply->start < end;
        m_collisions += int(overlaps);
        reply->garbled = reply->garbled || overlaps;
        taken = taken || (start < reply->released && reply->start < end);
    }
    return taken;
}

bool Line::comesTooSoon(const Station& station, Instant started) const
{
    return started < station.busyUntil
           || std::ranges::any_of(
               m_replies,
               [&](const TransmissionPointer& reply) {
                   return reply->end <= started
                          && started < reply->end + station.device->profile().timing.lead;
               });
}

void Line::carry(const Frame& request, Instant started, LineSettings settings, bool parityKnown)
{
    const Faults faults =
        m_faults | std::exchange(m_once, {}) | (m_script ? m_script(request) : Faults());
    const QByteArray bytes = encode(request);
    Instant heard = m_heardUntil;
    if (faults.testFlag(Fault::Echo)) {
        deliverAt(started + settings.wireTime(3), bytes.left(3));
        deliverAt(heard, bytes.mid(3));
    }
    if (faults.testFlag(Fault::OtherMaster)) {
        heard += settings.wireTime(8);
        const modbus::Block somewhere{QModbusDataUnit::HoldingRegisters, 0x2620, 2};
        deliverAt(heard, encode({request.unit, modbus::serialise(modbus::readRequest(somewhere))}));
    }
    const bool taken = collides(started, m_heardUntil);
    m_ignored += int(taken);
    if (taken || faults.testAnyFlags(Fault::LostRequest | Fault::Swapped))
        return;

    for (Station& station : m_devices) {
        Server& device = *station.device;
        const bool broadcast = request.unit == 0;
        if (!device.isPowered() || !understands(device, settings, parityKnown)
            || (!broadcast && device.serverAddress() != request.unit))
            continue;
        if (comesTooSoon(station, started)) {
            ++m_ignored;
            continue;
        }
        const Instant start = heard + std::max(device.takeTurn(heard), settings.frameGap())
                              + (faults.testFlag(Fault::LateReply) ? lateness : 0us)
                              + (faults.testFlag(Fault::Slow) ? 400ms : 0ms);
        const QModbusResponse response = device.respond(modbus::toRequest(request.pdu));
        if (broadcast || response.functionCode() == QModbusPdu::Invalid)
            continue;
        const QByteArray reply = damagedReply({request.unit, modbus::serialise(response)}, faults);
        const Instant end = start + settings.wireTime(reply.size());
        const Duration silence = device.profile().timing.silence;
        station.busyUntil = end + std::max(settings.frameGap(), silence);
        if (faults.testFlag(Fault::LostReply))
            continue;
        const bool garbled = collides(start, end);
        deliverReply(request.unit, reply,
                     m_replies.emplace_back(std::make_shared<Transmission>(
                         Transmission{start, end, end + silence, garbled})),
                     settings, faults);
    }
}

void Line::deliverReply(int unit, QByteArray bytes, const TransmissionPointer& wire,
                        LineSettings settings, Faults faults)
{
    const QByteArray plain = bytes;
    if (faults.testFlag(Fault::ForeignFrame))
        bytes.prepend(encode({unit % 247 + 1, QByteArray::fromHex("0304dead0000")}));
    if (faults.testFlag(Fault::Noise))
        bytes = '\0' + bytes + '\xFF';
    Instant end = wire->start + settings.wireTime(bytes.size());
    if (faults.testFlag(Fault::Pieces)) {
        const qsizetype third = bytes.size() / 3;
        deliverAt(end, bytes.left(third), wire);
        deliverAt(end + usbLatency, bytes.mid(third, third), wire);
        end += 2 * usbLatency;
        bytes.remove(0, 2 * third);
    }
    deliverAt(end, bytes, wire);
    if (faults.testFlag(Fault::DoubleReply))
        deliverAt(end + settings.frameGap() + 3ms, plain, wire);
}

void Line::deliverAt(Instant time, const QByteArray& bytes, const TransmissionPointer& wire)
{
    m_scope.defer(time - m_clock.now(), [this, bytes, wire] {
        emit delivered(wire && wire->garbled ? garble(bytes) : bytes);
    });
}

} // namespace lackmus::sim
