#pragma once

#include "core/profile/profile.h"

/// What sets the values in a PROFIBUS record apart from those in registers. They come one byte to
/// a word.
namespace lackmus {

/// Nothing for a type that is decoded as in a register, once it is `packed`.
std::optional<Result<Value>> decodeRecordType(const Parameter& parameter,
                                              const modbus::Words& bytes);
modbus::Words packed(const Parameter& parameter, const modbus::Words& bytes);
/// Without the status.
modbus::Words unpacked(const Parameter& parameter, const modbus::Words& words);
modbus::Words encodeBinaryDate(const QDateTime& when);

} // namespace lackmus
