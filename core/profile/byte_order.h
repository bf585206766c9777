#pragma once

#include "core/profile/profile.h"

namespace lackmus {

/// "CDAB"
QString nameOf(ByteOrder order);
/// Also reads the Liquiline's own spelling, "1-0-3-2".
Result<ByteOrder> parseByteOrder(const QString& name);

quint32 joinWords(const modbus::Words& words, ByteOrder order);
modbus::Words splitWords(quint32 value, ByteOrder order);

} // namespace lackmus
