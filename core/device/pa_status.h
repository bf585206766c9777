#pragma once

#include "core/device/reading.h"

namespace lackmus {

/// The byte that comes with each PROFIBUS value: the condensed status of PA profile 3.02.
class PaStatus
{
public:
    enum class Limit { None, Low, High, Constant };

    static constexpr quint8 good = 0x80;

    explicit PaStatus(quint8 byte)
        : m_byte(byte)
    {
    }

    [[nodiscard]] quint8 byte() const { return m_byte; }
    /// Whether the manual has it.
    [[nodiscard]] bool isListed() const;
    /// What becomes of the value. One with a status that is not listed is never good.
    [[nodiscard]] Quality quality() const;
    [[nodiscard]] Limit limit() const;
    /// Our reading of the substatus. Nothing where it tells no state of the device.
    [[nodiscard]] std::optional<Health> health() const;

    [[nodiscard]] QString qualityName() const;
    [[nodiscard]] QString substatus() const;
    [[nodiscard]] QString limitName() const;
    /// What it means for the value, in a sentence.
    [[nodiscard]] QString explanation() const;
    /// "Bad: maintenance alarm, at the high limit, NE 107 F (0x26)"
    [[nodiscard]] QString text() const;

private:
    quint8 m_byte;
};

/// "M" or "ok", whatever the language.
QString codeOf(Health health);
/// "high", whatever the language.
QString codeOf(PaStatus::Limit limit);

} // namespace lackmus
