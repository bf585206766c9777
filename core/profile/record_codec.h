#pragma once

#include "core/profile/profile.h"

/// What sets the values in a PROFIBUS record apart from those in registers.
namespace lackmus {

/// Nothing for a type that is decoded as in a register, once it is `packed`.
std::optional<Result<Value>> decodeRecordType(const Parameter& parameter, const QByteArray& bytes);
modbus::Words packed(const Parameter& parameter, const QByteArray& bytes);
/// Without the status.
QByteArray unpacked(const Parameter& parameter, const modbus::Words& words);
modbus::Words encodeBinaryDate(const QDateTime& when);

} // namespace lackmus
