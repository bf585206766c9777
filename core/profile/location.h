#pragma once

#include "core/modbus/pdu.h"
#include "core/profibus/dpv1.h"
#include <variant>

namespace lackmus {

/// Some of the bytes of a PROFIBUS record.
struct RecordField {
    profibus::Record record;
    int offset = 0;
    int size = 0;

    bool operator==(const RecordField&) const = default;
};

/// Where a device keeps a value: in registers or in a record. A calculated value lies nowhere.
using Location = std::variant<std::monostate, modbus::Block, RecordField>;

/// In bytes.
int sizeOf(const Location& location);
bool overlap(const Location& one, const Location& other);
/// How many bytes into `whole` the `part` begins. Nothing unless all of it lies there.
std::optional<int> offsetIn(const Location& whole, const Location& part);

} // namespace lackmus
