#pragma once

#include "core/profile/profile.h"

namespace lackmus {

/// The lowest and highest number that it takes, as far as no other parameter narrows that.
std::pair<double, double> rangeOf(const Parameter& parameter);
/// Why a number outside that is refused.
Failure outOfRange(const Parameter& parameter, double minimum, double maximum);

/// Turns the bytes on the wire into values and back, for one device with its byte orders.
class Codec
{
public:
    Codec(const Profile& profile, ByteOrder floats)
        : m_profile(&profile)
        , m_floats(floats)
    {
    }

    /// An error marker, a NaN and an impossible date are errors. A date of zeros is no value.
    [[nodiscard]] Result<Value> decode(const Parameter& parameter, const QByteArray& bytes) const;
    [[nodiscard]] Result<Value> decode(const Parameter& parameter,
                                       const modbus::Words& registers) const
    {
        return decode(parameter, modbus::toBytes(registers));
    }
    /// Refuses a value of the wrong type, outside its range, or one that would read back as
    /// another.
    [[nodiscard]] Result<QByteArray> encode(const Parameter& parameter, const Value& value) const;
    [[nodiscard]] Result<modbus::Words> encodeRegisters(const Parameter& parameter,
                                                        const Value& value) const
    {
        return encode(parameter, value).map(modbus::toWords);
    }

    /// The value as it will read back: as the nearest float, say.
    [[nodiscard]] Result<Value> asStored(const Parameter& parameter, const Value& value) const;

private:
    [[nodiscard]] Result<Value> decodeWords(const Parameter& parameter,
                                            const modbus::Words& words) const;
    [[nodiscard]] Result<Value> decodeFloat(const Parameter& parameter,
                                            const modbus::Words& words) const;
    [[nodiscard]] Result<modbus::Words> encodeOther(const Parameter& parameter,
                                                    const Value& value) const;
    [[nodiscard]] ByteOrder orderOf(const Parameter& parameter) const;
    /// Swaps the bytes of each word, where the order asks for it.
    [[nodiscard]] modbus::Words inOrder(const Parameter& parameter, modbus::Words words) const;
    [[nodiscard]] Result<modbus::Words> encodeNumber(const Parameter& parameter,
                                                     double number) const;

    const Profile* m_profile;
    ByteOrder m_floats;
};

} // namespace lackmus
