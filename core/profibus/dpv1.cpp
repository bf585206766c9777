#include "core/profibus/dpv1.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::profibus {
namespace {

QByteArray headFor(char function, const Record& record)
{
    return QByteArray(1, function) + char(record.slot) + char(record.index) + char(record.size);
}

} // namespace

QString Record::text() const
{
    return slot == cyclicSlot ? QString("DP-V0") : Tr::tr("slot %1, index %2").arg(slot).arg(index);
}

QByteArray initiateRequest()
{
    // A timeout of 10 s, reading and writing, no profile, and two plain addresses of two bytes.
    return QByteArray::fromHex("57 000000 03E8 0100 0000 0000 00020002 0000 0000");
}

QByteArray abortRequest()
{
    return QByteArray::fromHex("58 00 20");
}

QByteArray readRequest(const Record& record)
{
    return headFor(service::read, record);
}

QByteArray writeRequest(const Record& record, const QByteArray& data)
{
    return headFor(service::write, record) + data;
}

bool isErrorResponse(QByteArrayView pdu)
{
    return pdu.size() >= 3 && (pdu.front() & 0x80) != 0;
}

Error errorIn(QByteArrayView pdu)
{
    const auto code = quint8(pdu[2]);
    const bool reading = (pdu.front() & 0x7F) != service::write;
    const QString reason = QHash<int, QString>{{0xA0, Tr::tr("it cannot read this")},
                                               {0xA1, Tr::tr("it cannot write this")},
                                               {0xA9, Tr::tr("it does not support this")},
                                               {0xB0, Tr::tr("it has no such index")},
                                               {0xB1, Tr::tr("the length is wrong")},
                                               {0xB2, Tr::tr("it has no such slot")},
                                               {0xB3, Tr::tr("the type is wrong")},
                                               {0xB5, Tr::tr("its present state forbids this")},
                                               {0xB6, Tr::tr("access is denied")},
                                               {0xB7, Tr::tr("the value is out of range")},
                                               {0xC2, Tr::tr("it is busy")},
                                               {0xC3, Tr::tr("this is not available now")}}
                               .value(code, Tr::tr("the reason is not known"));
    Cause cause = Cause::Refused;
    if (code == 0xB0 || code == 0xB2)
        cause = Cause::NoSuchRegister;
    else if (reading && (code == 0xA9 || code == 0xB6))
        cause = Cause::Unsupported;
    return {cause,
            Tr::tr("The device refuses: %1 (DP-V1 error %2).").arg(reason, formatHex(code, 2))};
}

Error recordsRefused()
{
    return {
        Cause::Unsupported, Tr::tr("The device refuses DP-V1."),
        Tr::tr(
            "Its cyclic values and its diagnosis work without it. Units and parameters do not.")};
}

} // namespace lackmus::profibus
