#include "core/modbus/line_errors.h"

#include "core/base/tr.h"

namespace lackmus::modbus {

Error lineError(Symptom symptom, int address, bool serial)
{
    const QString silence = Tr::tr("No reply from address %1.").arg(address);
    const QString checkDevice =
        !serial ? Tr::tr("The network connection stands. Check the unit id, whether Modbus TCP or "
                         "RTU is spoken there, and the line behind a gateway.")
                : Tr::tr("Check the device's power, its address, baud rate and "
                         "format, and whether A and B are swapped.");
    const QString checkLine = Tr::tr("If this persists, two devices may share this address. "
                                     "Otherwise check termination, shield and cable.");
    switch (symptom) {
    case Symptom::Silence:
        break;
    case Symptom::OnlyEcho:
        return {Cause::NoReply, silence,
                Tr::tr("Only the adapter's echo came back.") + u' ' + checkDevice};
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

} // namespace lackmus::modbus
