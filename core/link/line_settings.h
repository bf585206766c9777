#pragma once

#include "core/base/clock.h"
#include "core/base/result.h"

#include <array>

namespace lackmus {

/// Parity (none, even, odd) and stop bits, with eight data bits or, for Modbus ASCII, seven.
enum class CharFormat { N1, E1, O1, N2, E2, O2, SevenE1, SevenO1, SevenN2 };

inline constexpr std::array charFormats{
    CharFormat::N1, CharFormat::E1,      CharFormat::O1,      CharFormat::N2,     CharFormat::E2,
    CharFormat::O2, CharFormat::SevenE1, CharFormat::SevenO1, CharFormat::SevenN2};
inline constexpr std::array baudRates{1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200};

/// "8E1"
QString nameOf(CharFormat format);
Result<CharFormat> parseCharFormat(const QString& text);
Result<int> parseBaudRate(const QString& text);
Result<int> parseBaudRateAmong(const QString& text, const QList<int>& choices);

struct LineSettings {
    int baud = 9600;
    CharFormat format = CharFormat::N1;

    bool operator==(const LineSettings&) const = default;

    [[nodiscard]] bool hasSevenBits() const { return format >= CharFormat::SevenE1; }
    [[nodiscard]] bool hasTwoStopBits() const
    {
        return format == CharFormat::N2 || format == CharFormat::SevenN2 || hasTwelveBits();
    }
    /// With parity and two stop bits.
    [[nodiscard]] bool hasTwelveBits() const
    {
        return format == CharFormat::E2 || format == CharFormat::O2;
    }
    /// How long `bytes` take on the wire.
    [[nodiscard]] Duration wireTime(qsizetype bytes) const;
    /// The silence between two Modbus RTU frames.
    [[nodiscard]] Duration frameGap() const;
    /// "9600 8N1"
    [[nodiscard]] QString text() const;
};

} // namespace lackmus
