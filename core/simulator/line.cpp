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
QByteArray collide(QByteArray one, const QByteArray& other)
{
    for (qsizetype index = 1; index < std::min(one.size(), other.size()); ++index)
        one[index] = char(one[index] & (other[index] << 1 | 1));
    return one;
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
            {Fault::OtherMaster, "other-master", Tr::tr("Another master")}};
}

QByteArray Line::encode(const Frame& frame) const
{
    return m_ascii ? modbus::ascii::encode(frame) : rtu::encode(frame);
}

QByteArray Line::damagedReply(Frame reply, Faults faults) const
{
    if (faults.testFlag(Fault::ShortReply) && modbus::isRead(modbus::toRequest(reply.pdu))
        && reply.pdu.size() > 2) {
        reply.pdu.chop(2);
        reply.pdu[1] = char(reply.pdu.size() - 2);
    }
    QByteArray bytes = encode(reply);
    if (faults.testFlag(Fault::BadChecksum))
        bytes[bytes.size() - 3] = char(bytes[bytes.size() - 3] ^ 0x10);
    if (faults.testFlag(Fault::CutReply))
        bytes.chop(3);
    return bytes;
}

Line::Line(Clock& clock)
    : m_clock(clock)
    , m_scope(clock)
{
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
    if (faults.testFlag(Fault::LostRequest))
        return;

    std::map<Instant, QByteArray> replies;
    for (Station& station : m_devices) {
        Server& device = *station.device;
        const bool broadcast = request.unit == 0;
        if (!device.isPowered() || !understands(device, settings, parityKnown)
            || (!broadcast && device.serverAddress() != request.unit))
            continue;
        if (started < station.busyUntil) {
            ++m_ignored;
            continue;
        }
        const Instant start = heard + std::max(device.takeTurn(heard), settings.frameGap())
                              + (faults.testFlag(Fault::LateReply) ? lateness : 0us);
        const QModbusResponse response = device.respond(modbus::toRequest(request.pdu));
        if (broadcast)
            continue;
        const QByteArray reply = damagedReply({request.unit, modbus::serialise(response)}, faults);
        station.busyUntil = start + settings.wireTime(reply.size())
                            + std::max(settings.frameGap(), device.profile().timing.silence);
        replies[start] = replies.contains(start) ? collide(replies[start], reply) : reply;
    }
    if (faults.testFlag(Fault::LostReply))
        return;
    for (const auto& [start, reply] : replies)
        deliverReply(request.unit, reply, start, settings, faults);
}

void Line::deliverReply(int unit, QByteArray bytes, Instant start, LineSettings settings,
                        Faults faults)
{
    const QByteArray plain = bytes;
    if (faults.testFlag(Fault::ForeignFrame))
        bytes.prepend(encode({unit % 247 + 1, QByteArray::fromHex("0304dead0000")}));
    if (faults.testFlag(Fault::Noise))
        bytes = '\0' + bytes + '\xFF';
    Instant end = start + settings.wireTime(bytes.size());
    if (faults.testFlag(Fault::Pieces)) {
        const qsizetype third = bytes.size() / 3;
        deliverAt(end, bytes.left(third));
        deliverAt(end + usbLatency, bytes.mid(third, third));
        end += 2 * usbLatency;
        bytes.remove(0, 2 * third);
    }
    deliverAt(end, bytes);
    if (faults.testFlag(Fault::DoubleReply))
        deliverAt(end + settings.frameGap() + 3ms, plain);
}

void Line::deliverAt(Instant time, const QByteArray& bytes)
{
    m_scope.defer(time - m_clock.now(), [this, bytes] { emit delivered(bytes); });
}

} // namespace lackmus::sim
