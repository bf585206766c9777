#include "core/device/setting.h"

#include "core/base/format.h"
#include "core/base/time_zones.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace lackmus {

namespace {

Failure noValueFor(const Parameter& parameter, const QString& advice)
{
    return fail(Cause::BadInput,
                Tr::tr("This is not a valid value for “%1”.").arg(parameter.label.get()), advice);
}

bool isMoment(Type type)
{
    return type >= Type::Time && type <= Type::BinaryDate;
}

/// A device's clock knows no time zone, so only the digits count.
Result<Value> parseMoment(const Parameter& parameter, const QString& typed)
{
    static const QRegularExpression shape(
        R"(^([0-9./-]+)(?:[T ]+([0-9]{1,2})(?::([0-9]{2})(?::([0-9]{2})(?:[.,][0-9]+)?)?)?(?:Z|[+-][0-9:]+)?)?$)");
    const QRegularExpressionMatch parts = shape.match(typed);
    QDate date = QDate::fromString(parts.captured(1).replace(u'/', u'-'), u"yyyy-M-d");
    if (!date.isValid())
        date = QDate::fromString(parts.captured(1), u"d.M.yyyy");
    const QTime time(parts.captured(2).toInt(), parts.captured(3).toInt(),
                     parts.captured(4).toInt());
    if (!date.isValid() || !time.isValid())
        return noValueFor(
            parameter,
            Tr::tr("Write it like 2027-03-31 14:30 or 31.03.2027 14:30, or write “now”."));
    return Value(QDateTime(date, time, zone::utc));
}

/// The number of a label that is little more than that: "9600", "K = 3", "2-wire".
std::optional<double> quantityIn(const Text& label)
{
    static const QRegularExpression shape(
        R"(^(?:\w+ ?= ?)?(-?[0-9]+(?:[.,][0-9]+)?)[ -]?[^\s0-9]*$)");
    const Result<double> number = parseNumber(shape.match(label.english).captured(1));
    return number ? std::optional(*number) : std::nullopt;
}

Result<Value> parseCode(const Parameter& parameter, qint64 code)
{
    const QMap<qint64, Text>& texts = parameter.texts;
    for (auto other = texts.cbegin(); other != texts.cend(); ++other) {
        if (quantityIn(*other) == double(code) && quantityIn(texts[code]) != double(code))
            return noValueFor(parameter,
                              Tr::tr("%1 may mean “%2”, or the choice with that code, “%3”. Write "
                                     "#%4 for the first or #%1 for the second.")
                                  .arg(QString::number(code), other->get(), texts[code].get(),
                                       QString::number(other.key())));
    }
    return Value(code);
}

Result<Value> parseChoice(const Parameter& parameter, const QString& typed)
{
    // "1.0" more likely means the choice that reads so than the one with code 1.
    bool whole = false;
    const bool marked = typed.startsWith(u'#');
    if (const qint64 code = typed.mid(int(marked)).toLongLong(&whole);
        whole && parameter.texts.contains(code))
        return marked ? Result<Value>(code) : parseCode(parameter, code);

    const auto isTyped = [plain = QString(typed).remove(u' ')](QString label) {
        return !plain.isEmpty() && label.remove(u' ').compare(plain, Qt::CaseInsensitive) == 0;
    };
    QList<qint64> fitting;
    QStringList choices;
    for (auto choice = parameter.texts.cbegin(); choice != parameter.texts.cend(); ++choice) {
        if (isTyped(choice->english) || isTyped(choice->german))
            fitting << choice.key();
        choices << QString("#%1 (%2)").arg(choice.key()).arg(choice->get());
    }
    // "mS" and "MS" may both be there.
    if (fitting.size() > 1)
        fitting.removeIf([&](qint64 code) { return parameter.texts[code].get() != typed; });
    if (!fitting.isEmpty())
        return Value(fitting.first());
    return noValueFor(parameter, Tr::tr("Choose from: %1.").arg(choices.join(", ")));
}

} // namespace

Result<Value> parseValue(const Parameter& parameter, const QString& typed)
{
    const QString trimmed = typed.trimmed();
    if (parameter.type == Type::Text)
        return Value(typed);
    if (parameter.type == Type::Code || parameter.type == Type::Ipv4)
        return Value(trimmed.toUpper().remove(u' '));
    if (isMoment(parameter.type))
        return parseMoment(parameter, trimmed);
    if (!parameter.texts.isEmpty() && parameter.type != Type::Bits)
        return parseChoice(parameter, trimmed);
    if (parameter.type == Type::Octets)
        return noValueFor(parameter, Tr::tr("Lackmus shows this type, but cannot write it."));
    bool isHex = parameter.type == Type::Bits && trimmed.startsWith("0x", Qt::CaseInsensitive);
    if (const qint64 bits = isHex ? trimmed.toLongLong(&isHex, 16) : 0; isHex)
        return Value(bits);
    return parseNumber(typed).map([&parameter](double number) {
        const bool whole = !parameter.isReal() && !parameter.isConverted()
                           && std::abs(number) < 1e15 && double(qint64(number)) == number;
        return whole ? Value(qint64(number)) : Value(number);
    });
}

bool isPlaceKey(const Profile& profile, const QString& key)
{
    const PlaceKeys& keys = profile.placeKeys;
    return !key.isEmpty() && (key == keys.address || key == keys.baud || key == keys.format);
}

Result<> checkSettable(const Device& device, const Parameter& parameter)
{
    QString why;
    if (parameter.access == Access::ReadOnly)
        why = Tr::tr("“%1” is read-only.");
    else if (parameter.access == Access::Trigger || parameter.access == Access::Sequence)
        why = Tr::tr("“%1” drives a sequence and cannot be set.");
    else if (isPlaceKey(device.profile(), parameter.key))
        why = Tr::tr("“%1” moves the device, and is changed in a step of its own.");
    else if (parameter.isNetworkSetting && device.speaksModbusTcp())
        why = Tr::tr("“%1” could cut this connection, so it can be set over RS-485 only.");
    else if (parameter.access == Access::Bus && !parameter.isNetworkSetting)
        why = Tr::tr("“%1” changes how the device is reached, and cannot be set here.");
    else if (parameter.type == Type::PackedTime)
        why = Tr::tr("Set “%1” on the device: the layout of its dates is not confirmed.");
    else
        return {};
    return fail(Cause::BadInput, why.arg(parameter.label.get()));
}

Result<Setting> makeSetting(const Device& device, const Parameter& parameter, const Value& value)
{
    return checkSettable(device, parameter)
        .and_then([&] { return device.check(parameter, value); })
        .map([&](const Value& stored) { return Setting{&parameter, stored}; });
}

Result<Setting> parseSetting(const Device& device, const QString& key, const QString& typed)
{
    const Parameter* parameter = device.parameters({key}).value(0);
    if (parameter == nullptr)
        return fail(Cause::BadInput, Tr::tr("There is no parameter “%1”.").arg(printable(key)));
    const bool isNow =
        isMoment(parameter->type)
        && QStringList{"now", "jetzt"}.contains(typed.trimmed(), Qt::CaseInsensitive);
    return checkSettable(device, *parameter)
        .and_then([&] {
            return isNow ? Result<Value>(device.clock().wallTime()) : parseValue(*parameter, typed);
        })
        .and_then([&](const Value& value) { return makeSetting(device, *parameter, value); })
        .map([&](Setting setting) {
            setting.typed = typed;
            setting.isNow = isNow;
            return setting;
        });
}

} // namespace lackmus
