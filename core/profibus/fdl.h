#pragma once

#include "core/link/line_settings.h"

#include <QByteArray>
#include <QList>

#include <optional>

/// The telegrams of PROFIBUS's data link layer.
namespace lackmus::profibus {

constexpr int highestAddress = 126;
constexpr qsizetype longestTelegram = 255;

inline constexpr LineSettings usualSettings{19200, CharFormat::E1};
/// Lackmus offers the first two as a master.
inline constexpr std::array baudRates{9600,    19200,     45450,     93750,     187'500,
                                      500'000, 1'500'000, 3'000'000, 6'000'000, 12'000'000};
constexpr qsizetype masterBaudRates = 2;

/// Refuses what PROFIBUS does not have and, for `sending`, what Lackmus does not offer.
Result<> checkSettings(LineSettings settings, bool sending);

/// The bits of a request's control byte.
namespace control {
constexpr quint8 request = 0x40;
constexpr quint8 frameCount = 0x20;
constexpr quint8 countValid = 0x10;
constexpr quint8 status = 0x09;
constexpr quint8 exchangeLow = 0x0C;
constexpr quint8 exchange = 0x0D;
} // namespace control

/// The low half of a reply's control byte.
enum class Answer : quint8 {
    Ok = 0,
    UserError = 1,
    NoResource = 2,
    SapOff = 3,
    Data = 8,
    NoData = 9,
    DataAndDiagnosis = 0x0A,
};

struct Telegram {
    enum class Kind { Plain, Token, Acknowledge };

    Kind kind = Kind::Plain;
    int to = 0;
    int from = 0;
    quint8 control = 0;
    std::optional<int> toSap;
    std::optional<int> fromSap;
    QByteArray data;

    bool operator==(const Telegram&) const = default;

    [[nodiscard]] bool isRequest() const
    {
        return kind == Kind::Plain && (control & control::request) != 0;
    }
    [[nodiscard]] bool isStatusRequest() const
    {
        return isRequest() && (control & 0x0F) == control::status;
    }
    [[nodiscard]] Answer answer() const
    {
        return kind == Kind::Acknowledge ? Answer::NoData : Answer(control & 0x0F);
    }
    [[nodiscard]] bool isRefusal() const
    {
        return !isRequest() && answer() >= Answer::UserError && answer() <= Answer::SapOff;
    }
};

QByteArray encode(const Telegram& telegram);
/// Nothing unless the bytes are exactly one sound telegram.
std::optional<Telegram> decode(QByteArrayView bytes);

/// Finds the telegrams in what a line delivers. Every byte ends up in exactly one finding.
class Scanner
{
public:
    struct Finding {
        enum class Kind { Sound, Damaged, Cut, Noise };

        Kind kind = Kind::Noise;
        QByteArray bytes;
        Telegram telegram;

        bool operator==(const Finding&) const = default;
    };

    QList<Finding> feed(QByteArrayView bytes);
    /// The line has fallen silent: accounts for all that is left.
    QList<Finding> flush();
    [[nodiscard]] bool isWaiting() const { return !m_bytes.isEmpty(); }

private:
    QList<Finding> scan(bool final);

    QByteArray m_bytes;
    /// Tokens and acknowledges have no checksum, so amid garbage they are not believed.
    bool m_inStep = true;
};

} // namespace lackmus::profibus
