#include "core/link/line_settings.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {

QString nameOf(CharFormat format)
{
    switch (format) {
    case CharFormat::N1:
        return "8N1";
    case CharFormat::E1:
        return "8E1";
    case CharFormat::O1:
        return "8O1";
    case CharFormat::N2:
        return "8N2";
    case CharFormat::E2:
        return "8E2";
    case CharFormat::O2:
        return "8O2";
    case CharFormat::SevenE1:
        return "7E1";
    case CharFormat::SevenO1:
        return "7O1";
    case CharFormat::SevenN2:
        return "7N2";
    }
    return {};
}

Result<CharFormat> parseCharFormat(const QString& text)
{
    QStringList names;
    for (const CharFormat format : charFormats) {
        if (nameOf(format) == text.trimmed().toUpper())
            return format;
        names << nameOf(format);
    }
    return notOneOf(text, names);
}

Result<int> parseBaudRate(const QString& text)
{
    return parseBaudRateAmong(text, {baudRates.begin(), baudRates.end()});
}

Result<int> parseBaudRateAmong(const QString& text, const QList<int>& choices)
{
    QStringList names;
    for (const int baud : choices) {
        names << QString::number(baud);
        if (names.last() == text.trimmed())
            return baud;
    }
    return notOneOf(text, names);
}

Duration LineSettings::wireTime(qsizetype bytes) const
{
    const int bits = format == CharFormat::N1 || hasSevenBits() ? 10 : 11 + int(hasTwelveBits());
    return (Duration(1s) * bytes * bits + Duration(baud - 1)) / baud;
}

Duration LineSettings::frameGap() const
{
    return std::max<Duration>(wireTime(7) / 2, 1750us);
}

QString LineSettings::text() const
{
    return QString::number(baud) + u' ' + nameOf(format);
}

} // namespace lackmus
