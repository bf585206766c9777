#include "core/modbus/reply_errors.h"

#include "core/base/tr.h"

namespace lackmus::modbus {

Error misfitError(const Frame& reply, const ReplyShape& expected)
{
    Error error = lineError(Symptom::WrongLength, reply.unit, true);
    const int function = quint8(reply.pdu.front());
    const int asked = quint8(expected.head.front());
    QString fault = Tr::tr("It confirms another register, count or value.");
    if (function != asked && function != (asked | QModbusPdu::ExceptionByte))
        fault = Tr::tr("Its function is %1, not %2.").arg(function).arg(asked);
    else if (reply.pdu.size() != expected.size)
        fault = Tr::tr("It has %1 bytes after the address, not %2.")
                    .arg(reply.pdu.size())
                    .arg(function == asked ? expected.size : 2);
    else if (isRead(toRequest(reply.pdu)))
        fault = Tr::tr("It announces %1 bytes, and has %2.")
                    .arg(quint8(reply.pdu[1]))
                    .arg(reply.pdu.size() - 2);
    error.advice = fault + u' ' + error.advice;
    return error;
}

Error otherAddressError(int asked, int answered)
{
    return {Cause::WrongReply,
            Tr::tr("Address %1 was asked, and the reply came from address %2.")
                .arg(asked)
                .arg(answered),
            Tr::tr("It may be another device's, and is not used. Check the address, and how a "
                   "gateway maps it.")};
}

} // namespace lackmus::modbus
