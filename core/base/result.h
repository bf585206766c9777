#pragma once

#include <QString>

#include <tl/expected.hpp>

namespace lackmus {

enum class Cause {
    BadInput,         ///< Something typed, or read from a file, was refused.
    File,             ///< A file could not be read or written.
    PortMissing,      ///< No such port.
    PortDenied,       ///< No permission for the port.
    PortBusy,         ///< Another program has the port.
    LinkDown,         ///< The link is closed, or vanished.
    NoReply,          ///< Silence.
    DamagedReply,     ///< Bad checksum, cut short, or garbled.
    WrongReply,       ///< A sound frame that does not fit the request.
    AddressConflict,  ///< Two devices answered.
    OtherMaster,      ///< Somebody else sends requests.
    NoSuchRegister,   ///< Modbus exception 02, or no such record.
    Busy,             ///< The device or gateway asks to be asked again later.
    Accepted,         ///< The device has taken a write, and is still working on it.
    Refused,          ///< Any other refusal.
    Unsupported,      ///< The device lacks a whole service, such as DP-V1.
    UnknownDevice,    ///< Something answers, but no profile fits.
    DeviceChanged,    ///< Another device answers in place of the known one.
    ValueChanged,     ///< A value is no longer the one that the user was shown.
    NotSent,          ///< The check before a command failed on the line, so it never left.
    NotApplied,       ///< Reading back shows that a write had no effect.
    Unconfirmed,      ///< A write may or may not have had an effect.
    ReadOnly,         ///< The connection does not permit writes.
    Claimed,          ///< Other work has the device.
    Calibration,      ///< The calibration cannot go on.
    CalibrationLeft,  ///< The sensor is no longer in it.
    CalibrationTaken, ///< The sensor is in one that is not ours.
    ResultChanged,    ///< The sensor no longer offers the result that the user saw.
    NotStored,        ///< It was told to store the result, and did not.
    LoginNeeded,      ///< A web server wants a login, or another one.
    AmbiguousDate,    ///< The dates of a file fit several orders of day, month and year.
    Cancelled,
    AmbiguousNumber, ///< A file's numbers may be fractions or thousands.
};

struct Error {
    Cause cause = Cause::BadInput;
    QString message; ///< What happened.
    QString advice;  ///< The likely cause and what to try. May be empty.
    /// For a record, in no language: the number of the step or exception, or a parameter's key.
    QString subject;

    [[nodiscard]] QString text() const
    {
        return advice.isEmpty() ? message : message + u' ' + advice;
    }

    /// Whether the line failed, so that the same request may succeed later.
    [[nodiscard]] bool isLineFault() const
    {
        return cause == Cause::LinkDown || cause == Cause::NoReply || cause == Cause::DamagedReply
               || cause == Cause::WrongReply || cause == Cause::AddressConflict
               || cause == Cause::OtherMaster || cause == Cause::Busy;
    }
    /// Whether the device does not have what was asked for.
    [[nodiscard]] bool tellsLack() const
    {
        return cause == Cause::NoSuchRegister || cause == Cause::Unsupported;
    }
    /// Whether the request that failed so may have reached the device.
    [[nodiscard]] bool mayHaveArrived() const
    {
        return isLineFault() || cause == Cause::Refused || cause == Cause::NoSuchRegister
               || cause == Cause::Accepted;
    }
};

template <typename T = void>
using Result = tl::expected<T, Error>;
using Failure = tl::unexpected<Error>;

inline Failure fail(Error error)
{
    return Failure(std::move(error));
}

inline Failure fail(Cause cause, QString message, QString advice = {})
{
    return Failure(Error{cause, std::move(message), std::move(advice)});
}

} // namespace lackmus
