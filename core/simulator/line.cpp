#include "core/simulator/line.h"

#include "core/base/tr.h"
#include "core/modbus/ascii.h"

namespace lackmus::sim {
namespace {

using modbus::Frame;
namespace rtu = modbus::rtu;

constexpr Duration longestQueue = 3s;

bool understands(const Server& device, LineSettings master, bool parityKnown)
{
    const LineSettings own = device.lineSettings();
    const bool sameStopBits = own.hasTwoStopBits() == master.hasTwoStopBits();
    return own.baud == master.baud && (parityKnown ? own.format == master.format : sameStopBits);
}

} // namespace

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
    return damaged(encode(reply), faults);
}

Line::Line(Clock& clock)
    : Wire(clock)
{
}

void Line::pollAsOtherMaster(int turn)
{
    if (m_devices.empty())
        return;
    Server& device = *m_devices[size_t(turn) % m_devices.size()].device;
    const QModbusRequest read =
        modbus::readRequest(device.profile().find(device.profile().valueKeys.first())->block);
    QList<QByteArray> frames{encode({device.serverAddress(), modbus::serialise(read)})};
    if (device.isPowered())
        frames << encode({device.serverAddress(), modbus::serialise(device.respond(read))});
    Instant start = clock().now();
    for (const QByteArray& frame : frames)
        start = deliverForeign(frame, start, device.lineSettings(), start < m_heardUntil) + 10ms;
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
    const Instant now = clock().now();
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

int Line::strangerAfter(int address) const
{
    const QList<Server*> all = devices();
    do
        address = address % 247 + 1;
    while (address < 247 && std::ranges::count(all, address, &Server::serverAddress) > 0);
    return address;
}

Faults Line::faultsFor(const Frame& request)
{
    return takeFaults() | (m_script ? m_script(request) : Faults());
}

void Line::carry(const Frame& request, Instant started, LineSettings settings, bool parityKnown)
{
    const Faults faults = faultsFor(request);
    Instant heard = m_heardUntil;
    if (faults.testFlag(Fault::Echo))
        echo(encode(request), started, heard, settings);
    if (faults.testFlag(Fault::OtherMaster)) {
        heard += settings.wireTime(8);
        const modbus::Block somewhere{QModbusDataUnit::HoldingRegisters, 0x2620, 2};
        deliverAt(heard, encode({request.unit, modbus::serialise(modbus::readRequest(somewhere))}));
    }
    const bool collided = collides(started, m_heardUntil);
    m_ignored += int(collided);
    if (collided || faults.testAnyFlags(Fault::LostRequest | Fault::Swapped))
        return;

    for (Station& station : m_devices) {
        Server& device = *station.device;
        const bool broadcast = request.unit == 0;
        if (!device.isPowered() || !understands(device, settings, parityKnown)
            || (!broadcast && device.serverAddress() != request.unit))
            continue;
        const Instant freeAt = station.busyUntil - (m_queueing ? longestQueue : 0s);
        if (started < freeAt || followsWithin(started, device.profile().timing.lead)) {
            ++m_ignored;
            continue;
        }
        const Instant taken = std::max(heard, station.busyUntil);
        const Instant start =
            taken + std::max(device.takeTurn(taken), settings.frameGap()) + delayBy(faults);
        const QModbusResponse response = device.respond(modbus::toRequest(request.pdu));
        if (broadcast || response.functionCode() == QModbusPdu::Invalid)
            continue;
        const QByteArray reply = damagedReply({request.unit, modbus::serialise(response)}, faults);
        const Instant end = start + settings.wireTime(reply.size());
        const Duration silence = device.profile().timing.silence;
        station.busyUntil = end + std::max(settings.frameGap(), silence);
        if (faults.testFlag(Fault::LostReply))
            continue;
        const Frame foreign{strangerAfter(request.unit), QByteArray::fromHex("0304dead0000")};
        deliverReply(reply, encode(foreign), start, silence, settings, faults);
    }
}

} // namespace lackmus::sim
