#include "core/line/line_errors.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {

Error lineError(Symptom symptom, int address, bool serial)
{
    const QString silence = Tr::tr("No reply from address %1.").arg(address);
    const QString checkDevice =
        !serial ? Tr::tr("The network connection is up. Check the unit id, whether it uses Modbus "
                         "TCP or RTU, and the line behind a gateway.")
                : Tr::tr("Check the device's power, its address, baud rate and "
                         "format, and whether A and B are swapped.");
    const QString checkLine = Tr::tr("If this persists, two devices may share this address. "
                                     "Otherwise check termination, shield and cable.");
    switch (symptom) {
    case Symptom::Silence:
    case Symptom::HangUp:
        break;
    case Symptom::OnlyEcho:
        return {Cause::NoReply, silence,
                Tr::tr("Only the adapter's echo came back.") + u' ' + checkDevice};
    case Symptom::GatewayReport:
        return {Cause::NoReply, silence,
                Tr::tr("The gateway answers, and reports that the device does not. Check the "
                       "address, and the line behind the gateway.")};
    case Symptom::Busy:
        return {Cause::Busy, Tr::tr("Address %1 is busy.").arg(address),
                Tr::tr("Try again in a moment.")};
    case Symptom::Garbled:
        return {Cause::DamagedReply,
                Tr::tr("Only garbled bytes came back from address %1.").arg(address),
                Tr::tr("The baud rate or format may be wrong, or two devices share this address.")};
    case Symptom::Doubtful:
        return {
            Cause::WrongReply,
            Tr::tr("The reply from address %1 cannot be told from an earlier one.").arg(address),
            Tr::tr("The adapter or a gateway may be repeating frames.")};
    case Symptom::Cut:
        return {Cause::DamagedReply,
                Tr::tr("The reply from address %1 was cut short.").arg(address), checkLine};
    case Symptom::BadChecksum:
        return {Cause::DamagedReply,
                Tr::tr("The reply from address %1 has a bad checksum.").arg(address), checkLine};
    case Symptom::OtherAddress:
    case Symptom::WrongLength:
        return {Cause::WrongReply,
                Tr::tr("The reply from address %1 does not fit the request: it has the wrong "
                       "length or function.")
                    .arg(address),
                Tr::tr("This may be another type of device.")};
    case Symptom::OtherMaster:
        return {Cause::OtherMaster, Tr::tr("Another master is talking on this line."),
                Tr::tr("Stop the PLC or controller, or take the device off its bus.")};
    case Symptom::TwoReplies:
        return {Cause::AddressConflict,
                Tr::tr("Two different replies came from address %1.").arg(address),
                Tr::tr("Two devices probably share this address. Connect them one at a time.")};
    }
    return {Cause::NoReply, silence, checkDevice};
}

Error withSuspicion(Error error, const Link& link)
{
    error.advice = joinFilled({link.suspicion(), error.advice}, " ");
    return error;
}

} // namespace lackmus
