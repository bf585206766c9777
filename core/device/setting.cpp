#include "core/device/setting.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {

Result<Value> parseValue(const Parameter& parameter, const QString& typed)
{
    const QString trimmed = typed.trimmed();
    if (parameter.type == Type::Text)
        return Value(typed);
    if (parameter.type == Type::Code || parameter.type == Type::Ipv4)
        return Value(trimmed.toUpper().remove(u' '));
    if (parameter.type == Type::Time || parameter.type == Type::PackedTime
        || parameter.type == Type::Epoch || parameter.type == Type::BinaryDate)
        return Value(QDateTime::fromString(trimmed, Qt::ISODate));
    QStringList choices;
    for (auto choice = parameter.texts.cbegin(); choice != parameter.texts.cend(); ++choice) {
        if (!trimmed.isEmpty()
            && QStringList{choice->english, choice->german}.contains(trimmed, Qt::CaseInsensitive))
            return Value(choice.key());
        choices << QString("%1 (%2)").arg(choice.key()).arg(choice->get());
    }
    if (!choices.isEmpty() && parameter.type != Type::Bits) {
        // "1.0" more likely means the choice that reads so than the one with code 1.
        bool whole = false;
        const qint64 code = trimmed.toLongLong(&whole);
        if (whole && parameter.texts.contains(code))
            return Value(code);
        return fail(Cause::BadInput,
                    Tr::tr("This is no value for “%1”.").arg(parameter.label.get()),
                    Tr::tr("Choose from: %1.").arg(choices.join(", ")));
    }
    return parseNumber(typed).map([&parameter](double number) {
        const bool whole = parameter.type != Type::Float && parameter.scale == 1
                           && std::abs(number) < 1e15 && double(qint64(number)) == number;
        return whole ? Value(qint64(number)) : Value(number);
    });
}

bool isPlaceKey(const Profile& profile, const QString& key)
{
    const PlaceKeys& keys = profile.placeKeys;
    return !key.isEmpty() && (key == keys.address || key == keys.baud || key == keys.format);
}

Result<> checkSettable(const Profile& profile, const Parameter& parameter)
{
    QString why;
    if (parameter.access == Access::ReadOnly)
        why = Tr::tr("“%1” is read-only.");
    else if (parameter.access == Access::Trigger || parameter.access == Access::Sequence)
        why = Tr::tr("“%1” drives a sequence and cannot be set.");
    else if (isPlaceKey(profile, parameter.key))
        why = Tr::tr("“%1” moves the device, and is changed in a step of its own.");
    else if (parameter.access == Access::Bus)
        why = Tr::tr("“%1” changes how the device is reached, and cannot be set here.");
    else if (parameter.type == Type::PackedTime)
        why = Tr::tr("Set “%1” on the device: the layout of its dates is not confirmed.");
    else
        return {};
    return fail(Cause::BadInput, why.arg(parameter.label.get()));
}

Result<Setting> parseSetting(const Device& device, const QString& key, const QString& typed)
{
    const Parameter* parameter = device.parameters({key}).value(0);
    if (parameter == nullptr)
        return fail(Cause::BadInput, Tr::tr("There is no parameter “%1”.").arg(printable(key)));
    return checkSettable(device.profile(), *parameter)
        .and_then([&] { return parseValue(*parameter, typed); })
        .and_then([&](const Value& value) {
            return device.check(*parameter, value).map([&] { return Setting{parameter, value}; });
        });
}

} // namespace lackmus
