#pragma once

#include "core/profile/profile.h"

#include <variant>

namespace lackmus {

/// A parameter's value. `std::monostate` is the absence of one.
using Value = std::variant<std::monostate, qint64, double, QString, QDateTime>;

std::optional<double> toNumber(const Value& value);
bool holds(const Condition& condition, const Value& value);

/// Turns registers into values and back, for one device with its byte orders.
class Codec
{
public:
    Codec(const Profile& profile, ByteOrder floats)
        : m_profile(&profile)
        , m_floats(floats)
    {
    }

    /// An error marker, a NaN and an impossible date are errors. A date of zeros is no value.
    [[nodiscard]] Result<Value> decode(const Parameter& parameter,
                                       const modbus::Words& words) const;
    /// Refuses a value of the wrong type, outside its range, or one that is not finite.
    [[nodiscard]] Result<modbus::Words> encode(const Parameter& parameter,
                                               const Value& value) const;

private:
    [[nodiscard]] Result<Value> decodeFloat(const modbus::Words& words, double scale) const;
    [[nodiscard]] Result<modbus::Words> encodeOther(const Parameter& parameter,
                                                    const Value& value) const;
    [[nodiscard]] ByteOrder longs() const;
    /// Swaps the bytes of each word, where the order asks for it.
    [[nodiscard]] modbus::Words inOrder(modbus::Words words) const;
    [[nodiscard]] Result<modbus::Words> encodeNumber(const Parameter& parameter,
                                                     double number) const;

    const Profile* m_profile;
    ByteOrder m_floats;
};

/// "CDAB"
QString nameOf(ByteOrder order);
/// Also reads the Liquiline's own spelling, "1-0-3-2".
Result<ByteOrder> parseByteOrder(const QString& name);

quint32 joinWords(const modbus::Words& words, ByteOrder order);
modbus::Words splitWords(quint32 value, ByteOrder order);

} // namespace lackmus
