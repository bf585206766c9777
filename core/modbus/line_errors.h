#pragma once

#include "core/modbus/framer.h"

namespace lackmus::modbus {

/// What was heard in place of a sound reply, from the least to the most telling.
enum class Symptom {
    Silence,
    OnlyEcho,
    GatewayReport, ///< A gateway says that the device is silent.
    HangUp,        ///< The server closed the connection.
    Busy,
    Garbled,
    Doubtful,
    OtherAddress,
    Cut,
    BadChecksum,
    WrongLength,
    OtherMaster,
    TwoReplies,
};

/// Names the symptom and its likely cause.
Error lineError(Symptom symptom, int address, bool serial);
/// For a sound frame that is not the reply that was `expected`.
Error misfitError(const Frame& reply, const ReplyShape& expected);
Error otherAddressError(int asked, int answered);

} // namespace lackmus::modbus
