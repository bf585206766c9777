#pragma once

#include "core/modbus/pdu.h"

/// The ways in which manuals number registers, and the names of Modbus's four tables.
namespace lackmus {

enum class Numbering {
    FromZero,
    FromOne,
    WithTable, ///< From 1, behind a digit for the table: 40001 or 400001.
};

/// "holding", whatever the language.
QString codeOf(modbus::Table table);
Result<modbus::Table> parseTable(const QString& code);

/// The first register of what is printed like 30001.
Result<modbus::Block> parseWithTable(const QString& printed);
QString printAddress(const modbus::Block& block, Numbering numbering);

} // namespace lackmus
