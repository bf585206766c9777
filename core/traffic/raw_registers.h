#pragma once

#include "core/device/connection.h"
#include "core/profile/profile_editor.h"

namespace lackmus {

/// Decimal, or hexadecimal after "0x".
Result<int> parseRegister(const QString& text);

/// Reads registers of any device, known or not.
Task<Result<modbus::Words>> readRaw(Connection& connection, DeviceRequest where,
                                    modbus::Block block);

/// The float that the word at `index` makes with the next one. Nothing at the end, or for a NaN.
std::optional<double> floatAt(const modbus::Words& words, qsizetype index, ByteOrder order);
QString textOf(const modbus::Words& words);

inline constexpr std::array rawOrders{ByteOrder::ABCD, ByteOrder::CDAB, ByteOrder::DCBA,
                                      ByteOrder::BADC};
/// The headings, and then one row for each register, in every reading of its words.
QList<QStringList> rawTable(int start, const modbus::Words& words);
/// How a column of that table reads the register at the start of `block`.
NewValue readingOfColumn(const modbus::Block& block, int column);

} // namespace lackmus
