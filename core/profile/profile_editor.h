#pragma once

#include "core/profile/profile.h"

/// Makes and extends a user's profile, one value at a time.
namespace lackmus {

/// A register with the reading that the user has chosen for it.
struct NewValue {
    static constexpr int longestName = 60;

    QString label;
    modbus::Table table = QModbusDataUnit::HoldingRegisters;
    int address = 0; ///< On the wire.
    Type type = Type::U16;
    ByteOrder order = ByteOrder::ABCD;
    double scale = 1;
    double offset = 0;
    QString unit;

    /// As the profile will have it, but for its key.
    [[nodiscard]] Parameter parameter() const;
};

/// The types that a new value can have, each with its word in a profile.
QList<std::pair<Type, QString>> plainTypes();
/// What the registers from its address on say, if it is read so.
Result<Value> tryValue(const NewValue& value, const modbus::Words& words);

/// Adds it to the user's profile that has this name or id, or else to a new one for a device at
/// that place. A file from an editor is copied first, since its comments are lost.
Result<ProfilePointer> addValue(const QString& device, const LineSettings& line, int address,
                                const NewValue& value);

} // namespace lackmus
