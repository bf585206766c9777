#include "core/device/reading.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/comparison.h"

#include <cmath>

namespace lackmus {
namespace {

QString formatWhole(const Parameter& parameter, qint64 whole)
{
    if (parameter.type == Type::Bits)
        return formatHex(quint32(whole));
    if (parameter.texts.contains(whole))
        return parameter.texts[whole].get();
    if (parameter.type == Type::Bool)
        return whole != 0 ? Tr::tr("yes") : Tr::tr("no");
    return parameter.texts.isEmpty() ? QString::number(whole)
                                     : Tr::tr("unknown code %1").arg(whole);
}

int decimalsFor(const Parameter& parameter, double value, const QString& unit)
{
    if (parameter.digits == 0)
        return parameter.decimals;
    if (unit == u"pH")
        return 2;
    if (unit == u"°C" || unit == u"°F")
        return 1;
    const int before = value == 0 ? 1 : int(std::floor(std::log10(std::abs(value)))) + 1;
    return std::clamp(parameter.digits - before, 0, 7);
}

} // namespace

std::optional<double> Reading::number() const
{
    return quality == Quality::Good ? toNumber(value) : std::nullopt;
}

QString Reading::choiceText() const
{
    const auto* whole = std::get_if<qint64>(&value);
    if (whole == nullptr || parameter->type == Type::Bits)
        return {};
    return parameter->texts.value(*whole).get();
}

QString formatValue(const Parameter& parameter, const Value& value)
{
    if (const auto* whole = std::get_if<qint64>(&value))
        return formatWhole(parameter, *whole);
    if (const auto* real = std::get_if<double>(&value))
        return formatNumber(*real, decimalsFor(parameter, *real, {}));
    if (const auto* text = std::get_if<QString>(&value))
        return printable(*text);
    if (const auto* time = std::get_if<QDateTime>(&value))
        return formatTime(*time);
    return "–";
}

QString formatReading(const Reading& reading)
{
    if (reading.parameter == nullptr)
        return "–";
    const auto number = toNumber(reading.value);
    if (number && !reading.unit.isEmpty())
        return formatQuantity(*number, decimalsFor(*reading.parameter, *number, reading.unit),
                              reading.unit);
    return formatValue(*reading.parameter, reading.value);
}

QString formatExactly(const Parameter& parameter, const Value& value, const QString& unit)
{
    if (parameter.access == Access::Secret)
        return maskedSecret.toString();
    const auto number = toNumber(value);
    if (!number || !parameter.texts.isEmpty() || parameter.type == Type::Bool
        || parameter.type == Type::Bits)
        return value == Value(QString()) ? Tr::tr("(empty)") : formatValue(parameter, value);
    return formatQuantity(*number, -1, printable(unit));
}

QJsonValue toJson(const Value& value)
{
    if (const auto* whole = std::get_if<qint64>(&value))
        return *whole;
    if (const auto* real = std::get_if<double>(&value))
        return *real;
    if (const auto* text = std::get_if<QString>(&value))
        return *text;
    if (const auto* time = std::get_if<QDateTime>(&value))
        return time->toString(u"yyyy-MM-ddTHH:mm:ss");
    return QJsonValue::Null;
}

QString formatRaw(const modbus::Words& words)
{
    QStringList parts;
    for (const quint16 word : words)
        parts << formatHex(word).mid(2);
    return parts.join(u' ');
}

QString rawTextOf(const Reading& reading)
{
    return reading.parameter->registers().count > 0 ? formatRaw(modbus::toWords(reading.raw))
                                                    : formatBytes(reading.raw);
}

QString codeOf(Quality quality)
{
    switch (quality) {
    case Quality::Good:
        return "good";
    case Quality::Uncertain:
        return "uncertain";
    case Quality::Bad:
        return "bad";
    case Quality::Unassigned:
        return "unassigned";
    }
    return {};
}

const Reading& Snapshot::operator[](const QString& key) const
{
    static const Reading missing;
    const auto found = std::ranges::find_if(
        readings, [&key](const Reading& reading) { return reading.parameter->key == key; });
    return found == readings.end() ? missing : *found;
}

const Reading& Snapshot::operator[](const Parameter* parameter) const
{
    static const Reading missing;
    const auto found = std::ranges::find(readings, parameter, &Reading::parameter);
    return found == readings.end() ? missing : *found;
}

} // namespace lackmus
