#include "core/device/setting.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

Result<Value> parseValue(const Parameter& parameter, const QString& typed)
{
    if (parameter.type == Type::Text || parameter.type == Type::Ipv4)
        return Value(typed);
    if (parameter.type == Type::Time || parameter.type == Type::PackedTime)
        return Value(QDateTime::fromString(typed, Qt::ISODate));
    for (auto choice = parameter.texts.cbegin(); choice != parameter.texts.cend(); ++choice) {
        if (!typed.isEmpty()
            && QStringList{choice->english, choice->german}.contains(typed, Qt::CaseInsensitive))
            return Value(choice.key());
    }
    return parseNumber(typed).map([&parameter](double number) {
        const bool whole = parameter.type != Type::Float && parameter.scale == 1
                           && std::abs(number) < 1e15 && double(qint64(number)) == number;
        return whole ? Value(qint64(number)) : Value(number);
    });
}

} // namespace

Result<Setting> parseSetting(const Device& device, const QString& key, const QString& typed)
{
    const Parameter* parameter = device.parameters({key}).value(0);
    if (parameter == nullptr)
        return fail(Cause::BadInput, Tr::tr("There is no parameter “%1”.").arg(printable(key)));
    const QString& label = parameter->label.get();
    if (parameter->access == Access::Trigger || parameter->access == Access::Sequence)
        return fail(Cause::BadInput,
                    Tr::tr("“%1” drives a sequence and cannot be set.").arg(label));
    if (parameter->access == Access::Bus)
        return fail(
            Cause::BadInput,
            Tr::tr("“%1” changes how the device is reached, and cannot be set here.").arg(label));
    return parseValue(*parameter, typed).and_then([&](const Value& value) {
        return device.check(*parameter, value).map([&] { return Setting{parameter, value}; });
    });
}

} // namespace lackmus
