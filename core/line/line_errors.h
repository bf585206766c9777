#pragma once

#include "core/link/link.h"

namespace lackmus {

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
/// Adds what the link knows that would explain it.
Error withSuspicion(Error error, const Link& link);

} // namespace lackmus
