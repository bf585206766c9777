#pragma once

#include "core/base/result.h"

namespace lackmus::modbus {

/// What was heard in place of a sound reply, from the least to the most telling.
enum class Symptom {
    Silence,
    OnlyEcho,
    Garbled,
    Doubtful,
    Cut,
    BadChecksum,
    WrongLength,
    OtherMaster,
    TwoReplies,
};

/// Names the symptom and its likely cause.
Error lineError(Symptom symptom, int address, bool serial);

} // namespace lackmus::modbus
