#include "core/simulator/line.h"

#include "core/base/tr.h"
#include "core/modbus/ascii.h"

namespace lackmus::sim {
namespace {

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

std::optional<Frame> Line::replyOf(Server& device, const Frame& request, Faults faults) const
{
    const QModbusRequest asked = modbus::toRequest(request.pdu);
    const auto refusal = [&asked](QModbusPdu::ExceptionCode code) {
        return QModbusExceptionResponse(asked.functionCode(), code);
    };
    QModbusResponse response = refusal(QModbusPdu::ServerDeviceBusy);
    if (!faults.testFlag(Fault::Busy))
        response = device.respond(asked);
    if (response.functionCode() == QModbusPdu::Invalid)
        return std::nullopt;
    if (faults.testFlag(Fault::Acknowledge) && !response.isException())
        response = refusal(QModbusPdu::Acknowledge);
    if (faults.testFlag(Fault::GatewayTimeout))
        response = refusal(QModbusPdu::GatewayTargetDeviceFailedToRespond);
    Frame reply{faults.testFlag(Fault::WrongAddress) ? strangerAfter(request.unit) : request.unit,
                modbus::serialise(response)};
    if (faults.testAnyFlags(Fault::ShortReply | Fault::Malformed) && modbus::isRead(asked)
        && !response.isException()) {
        reply.pdu = faults.testFlag(Fault::Malformed) ? reply.pdu.leftJustified(5, '\0', true)
                                                      : reply.pdu.chopped(2);
        reply.pdu[1] = char(reply.pdu.size() - 2);
    }
    return reply;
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
        modbus::readRequest(device.profile().find(device.profile().valueKeys.first())->registers());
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
    for (const Attached& attached : m_devices)
        all << attached.device.get();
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
    const bool collided = collides(started, m_heardUntil, !faults.testFlag(Fault::Echo));
    m_ignored += int(collided);
    if (collided || faults.testAnyFlags(Fault::LostRequest | Fault::Swapped))
        return;

    for (Attached& attached : m_devices) {
        Server& device = *attached.device;
        const bool broadcast = request.unit == 0;
        if (!device.isPowered() || !understands(device, settings, parityKnown)
            || (!broadcast && device.serverAddress() != request.unit))
            continue;
        const Instant freeAt = attached.busyUntil - (m_queueing ? longestQueue : 0s);
        if (started < freeAt || followsWithin(started, device.profile().timing.lead)) {
            ++m_ignored;
            continue;
        }
        const Instant taken = std::max(heard, attached.busyUntil);
        const Instant start =
            taken + std::max(device.takeTurn(taken), settings.frameGap()) + delayBy(faults);
        const std::optional<Frame> answer = replyOf(device, request, faults);
        if (broadcast || !answer)
            continue;
        const QByteArray reply = damaged(encode(*answer), faults);
        const Instant end = start + settings.wireTime(reply.size());
        const Duration silence = device.profile().timing.silence;
        attached.busyUntil = end + std::max(settings.frameGap(), silence);
        if (faults.testFlag(Fault::LostReply))
            continue;
        const Frame foreign{strangerAfter(request.unit), QByteArray::fromHex("0304dead0000")};
        deliverReply(reply, encode(foreign), start, silence, settings, faults);
    }
}

} // namespace lackmus::sim
