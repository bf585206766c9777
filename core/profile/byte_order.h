#pragma once

#include "core/profile/profile.h"

namespace lackmus {

/// "CDAB"
QString nameOf(ByteOrder order);
/// Also reads the Liquiline's own spelling, "1-0-3-2".
Result<ByteOrder> parseByteOrder(const QString& name);

/// Whether the low byte of each register comes first.
bool swapsBytes(ByteOrder order);
/// Turns registers of any number from that order into the highest byte first, or back.
modbus::Words straighten(modbus::Words words, ByteOrder order);

quint32 joinWords(const modbus::Words& words, ByteOrder order);
modbus::Words splitWords(quint32 value, ByteOrder order);

} // namespace lackmus
