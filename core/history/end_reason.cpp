#include "core/history/end_reason.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

/// Stored files hold these.
QString codeOf(EndReason reason)
{
    switch (reason) {
    case EndReason::NoReply:
        return "no-reply";
    case EndReason::LineFault:
        return "line-fault";
    case EndReason::WrongReply:
        return "wrong-reply";
    case EndReason::Busy:
        return "busy";
    case EndReason::OtherMaster:
        return "other-master";
    case EndReason::DeviceChanged:
        return "device-changed";
    case EndReason::ReadOnly:
        return "read-only";
    case EndReason::Refused:
        return "refused";
    case EndReason::NotApplied:
        return "not-applied";
    case EndReason::Unconfirmed:
        return "unconfirmed";
    case EndReason::LeftBySensor:
        return "left-by-sensor";
    case EndReason::TakenOver:
        return "taken-over";
    case EndReason::ResultChanged:
        return "result-changed";
    case EndReason::NotStored:
        return "not-stored";
    case EndReason::StoredWithoutEntry:
        return "stored-without-entry";
    case EndReason::Other:
        return "other";
    }
    return {};
}

EndReason endReasonFor(Cause cause)
{
    switch (cause) {
    case Cause::NoReply:
        return EndReason::NoReply;
    case Cause::LinkDown:
    case Cause::DamagedReply:
    case Cause::AddressConflict:
    case Cause::NotSent:
        return EndReason::LineFault;
    case Cause::WrongReply:
        return EndReason::WrongReply;
    case Cause::Busy:
        return EndReason::Busy;
    case Cause::OtherMaster:
        return EndReason::OtherMaster;
    case Cause::DeviceChanged:
        return EndReason::DeviceChanged;
    case Cause::ReadOnly:
        return EndReason::ReadOnly;
    case Cause::Refused:
    case Cause::NoSuchRegister:
        return EndReason::Refused;
    case Cause::NotApplied:
        return EndReason::NotApplied;
    case Cause::Unconfirmed:
        return EndReason::Unconfirmed;
    case Cause::CalibrationLeft:
        return EndReason::LeftBySensor;
    case Cause::CalibrationTaken:
        return EndReason::TakenOver;
    case Cause::ResultChanged:
        return EndReason::ResultChanged;
    case Cause::NotStored:
        return EndReason::NotStored;
    default:
        return EndReason::Other;
    }
}

QString describeNotApplied(const QString& subject, Language in)
{
    if (subject.isEmpty())
        return Tr::tr("The sensor did not carry out a step, or did not keep a value.", in);
    return (subject.front().isDigit()
                ? Tr::tr("The sensor did not carry out step %1.", in)
                : Tr::tr("The device did not keep the new value of “%1”.", in))
        .arg(subject);
}

} // namespace

Reason reasonFor(const Error& error)
{
    return {endReasonFor(error.cause), error.subject};
}

QString describe(const Reason& reason, Language in)
{
    if (!reason.code)
        return reason.detail;
    switch (*reason.code) {
    case EndReason::NoReply:
        return reason.detail.isEmpty()
                   ? Tr::tr("The sensor did not answer.", in)
                   : Tr::tr("The gateway did not reach the sensor (exception %1).", in)
                         .arg(reason.detail);
    case EndReason::LineFault:
        return Tr::tr("The line failed.", in);
    case EndReason::WrongReply:
        return Tr::tr("A reply did not fit its request.", in);
    case EndReason::Busy:
        return Tr::tr("The device or gateway is busy (exception 06).", in);
    case EndReason::OtherMaster:
        return Tr::tr("Another master is talking on this line.", in);
    case EndReason::DeviceChanged:
        return Tr::tr("Another device now answers at this address.", in);
    case EndReason::ReadOnly:
        return Tr::tr("This connection is read-only.", in);
    case EndReason::Refused:
        return reason.detail.isEmpty()
                   ? Tr::tr("The sensor refused a request.", in)
                   : Tr::tr("The device refused the request (exception %1).", in)
                         .arg(reason.detail);
    case EndReason::NotApplied:
        return describeNotApplied(reason.detail, in);
    case EndReason::Unconfirmed:
        return reason.detail.isEmpty()
                   ? Tr::tr("It is not known whether a value was written.", in)
                   : Tr::tr("It is not known whether “%1” was written.", in).arg(reason.detail);
    case EndReason::LeftBySensor:
        return Tr::tr("The sensor has left the calibration.", in);
    case EndReason::TakenOver:
        return Tr::tr("The sensor was in a calibration that Lackmus did not control.", in);
    case EndReason::ResultChanged:
        return Tr::tr("The sensor has changed its result since it was shown.", in);
    case EndReason::NotStored:
        return Tr::tr("The sensor did not store the result.", in);
    case EndReason::StoredWithoutEntry:
        return Tr::tr("The sensor holds these values, but its logbook has no entry for them.", in);
    case EndReason::Other:
        return Tr::tr("The calibration could not go on.", in);
    }
    return {};
}

QString storedText(const Reason& reason)
{
    return joinFilled({reason.code ? codeOf(*reason.code) : QString(), reason.detail}, ": ");
}

Reason reasonFromStored(const QString& text)
{
    for (int number = 0; number <= int(EndReason::Other); ++number) {
        if (codeOf(EndReason(number)) == text.section(": ", 0, 0))
            return {EndReason(number), text.section(": ", 1)};
    }
    return {std::nullopt, text};
}

} // namespace lackmus
