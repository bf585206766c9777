#include "core/modbus/pdu.h"

#include "core/base/tr.h"

#include "core/base/format.h"
#include <QtEndian>

namespace lackmus::modbus {
namespace {

Error errorForException(int code)
{
    const QString message =
        Tr::tr("The device refused the request (exception %1).").arg(code, 2, 10, QChar(u'0'));
    switch (code) {
    case QModbusPdu::IllegalFunction:
        return {Cause::Refused, message, Tr::tr("It does not know this function.")};
    case QModbusPdu::IllegalDataAddress:
        return {Cause::NoSuchRegister, message, Tr::tr("It has no such register.")};
    case QModbusPdu::IllegalDataValue:
        return {Cause::Refused, message, Tr::tr("It does not permit this value, or not now.")};
    case QModbusPdu::ServerDeviceFailure:
        return {Cause::Refused, message, Tr::tr("It failed while carrying out the request.")};
    case QModbusPdu::Acknowledge:
        return {Cause::Accepted,
                Tr::tr("The device has accepted the request, and needs more time (exception 05).")};
    case QModbusPdu::ServerDeviceBusy:
        return {Cause::Busy, Tr::tr("The device or gateway is busy (exception 06)."),
                Tr::tr("Try again in a moment.")};
    case QModbusPdu::GatewayPathUnavailable:
        return {Cause::NoReply, Tr::tr("The gateway has no path to the device (exception 0A)."),
                Tr::tr("Check the address, and which addresses the gateway passes on.")};
    case QModbusPdu::GatewayTargetDeviceFailedToRespond:
        return {Cause::NoReply, Tr::tr("The gateway gets no reply from the device."),
                Tr::tr("Check the address, and the line behind the gateway.")};
        // The standard means a memory fault; JUMO and Kobold mean write protection.
    case QModbusPdu::MemoryParityError:
        return {Cause::Refused, message, Tr::tr("The value is write-protected.")};
    default:
        return {Cause::Refused, message, {}};
    }
}

} // namespace

QModbusRequest readRequest(const Block& block)
{
    QModbusPdu::FunctionCode function = QModbusPdu::ReadHoldingRegisters;
    if (block.table == QModbusDataUnit::InputRegisters)
        function = QModbusPdu::ReadInputRegisters;
    else if (block.holdsBits())
        function = block.table == QModbusDataUnit::Coils ? QModbusPdu::ReadCoils
                                                         : QModbusPdu::ReadDiscreteInputs;
    return {function, quint16(block.start), quint16(block.count)};
}

QModbusRequest coilRequest(int address, bool on)
{
    return {QModbusPdu::WriteSingleCoil, quint16(address), quint16(on ? 0xFF00 : 0)};
}

QModbusRequest writeRequest(int start, const Words& words, bool single)
{
    if (single && words.size() == 1)
        return {QModbusPdu::WriteSingleRegister, quint16(start), words.first()};
    return {QModbusPdu::WriteMultipleRegisters, quint16(start), quint16(words.size()),
            quint8(words.size() * 2), words};
}

bool isRead(const QModbusPdu& request)
{
    return request.functionCode() >= QModbusPdu::ReadCoils
           && request.functionCode() <= QModbusPdu::ReadInputRegisters;
}

Table tableOf(const QModbusPdu& request)
{
    switch (request.functionCode()) {
    case QModbusPdu::ReadCoils:
    case QModbusPdu::WriteSingleCoil:
        return QModbusDataUnit::Coils;
    case QModbusPdu::ReadDiscreteInputs:
        return QModbusDataUnit::DiscreteInputs;
    case QModbusPdu::ReadInputRegisters:
        return QModbusDataUnit::InputRegisters;
    default:
        return QModbusDataUnit::HoldingRegisters;
    }
}

Words valuesIn(const QModbusResponse& reply, const Block& block)
{
    if (!block.holdsBits())
        return wordsOf(reply);
    const QByteArray bytes = reply.data().mid(1);
    Words bits;
    for (int index = 0; index < block.count && index / 8 < bytes.size(); ++index)
        bits << quint16(quint8(bytes[index / 8]) >> (index % 8) & 1);
    return bits;
}

Words wordsOf(const QModbusResponse& reply)
{
    return toWords(reply.data().mid(1));
}

Words toWords(QByteArrayView bytes)
{
    Words words(bytes.size() / 2);
    qFromBigEndian<quint16>(bytes.data(), words.size(), words.data());
    return words;
}

QByteArray toBytes(const Words& words)
{
    QByteArray bytes(words.size() * 2, '\0');
    qToBigEndian<quint16>(words.constData(), words.size(), bytes.data());
    return bytes;
}

QByteArray serialise(const QModbusPdu& pdu)
{
    const int exceptionBit = pdu.isException() ? QModbusPdu::ExceptionByte : 0;
    return char(pdu.functionCode() | exceptionBit) + pdu.data();
}

QModbusRequest toRequest(QByteArrayView pdu)
{
    return QModbusRequest(QModbusPdu::FunctionCode(quint8(pdu.front())),
                          pdu.sliced(1).toByteArray());
}

QModbusResponse toResponse(QByteArrayView pdu)
{
    return {static_cast<const QModbusPdu&>(toRequest(pdu))};
}

bool ReplyShape::fitsException(QByteArrayView pdu) const
{
    return pdu.size() == 2
           && quint8(pdu.front()) == (quint8(head.front()) | QModbusPdu::ExceptionByte);
}

ReplyShape replyShape(const QModbusRequest& request)
{
    const QByteArray pdu = serialise(request);
    if (isRead(request)) {
        const Block asked{tableOf(request), 0, toWords(request.data()).value(1)};
        const int bytes = asked.holdsBits() ? (asked.count + 7) / 8 : 2 * asked.count;
        return {pdu.left(1) + char(bytes), 2 + bytes};
    }
    if (request.functionCode() == QModbusPdu::WriteMultipleRegisters)
        return {pdu.left(5), 5};
    return {pdu, pdu.size()};
}

bool mayBeMalformedReply(QByteArrayView pdu, const ReplyShape& expected)
{
    constexpr int longestRead = 125;
    if (pdu.size() < 5 || pdu.front() != expected.head.front())
        return false;
    const int count = toWords(pdu.sliced(3, 2)).first();
    return pdu.startsWith(expected.head) || quint8(pdu[1]) == pdu.size() - 2 || count == 0
           || count > longestRead;
}

int exceptionCodeOf(QByteArrayView pdu)
{
    return pdu.size() == 2 && quint8(pdu.front()) > QModbusPdu::ExceptionByte ? quint8(pdu[1]) : 0;
}

bool isGatewayReport(QByteArrayView pdu)
{
    const int code = exceptionCodeOf(pdu);
    return code == QModbusPdu::GatewayPathUnavailable
           || code == QModbusPdu::GatewayTargetDeviceFailedToRespond;
}

bool asksForTime(QByteArrayView pdu)
{
    const int code = exceptionCodeOf(pdu);
    return code == QModbusPdu::Acknowledge || code == QModbusPdu::ServerDeviceBusy;
}

bool tellsLack(QByteArrayView pdu)
{
    const int code = exceptionCodeOf(pdu);
    return code >= QModbusPdu::IllegalFunction && code <= QModbusPdu::IllegalDataValue;
}

Error exceptionError(const QModbusResponse& reply)
{
    Error error = errorForException(quint8(reply.data().front()));
    error.subject = formatBytes(reply.data().left(1));
    return error;
}

} // namespace lackmus::modbus
