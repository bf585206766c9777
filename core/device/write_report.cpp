#include "core/device/write_report.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus {

Text wordingOf(const Parameter& parameter, const Value& value, const QString& unit)
{
    const auto inLanguage = [&](Language in) -> QString {
        if (parameter.access == Access::Secret)
            return maskedSecret.toString();
        if (const auto* time = std::get_if<QDateTime>(&value))
            return formatTime(*time, in);
        if (const auto* text = std::get_if<QString>(&value))
            return *text;
        const std::optional<double> number = toNumber(value);
        if (!number)
            return {};
        const Text choice =
            parameter.type == Type::Bits ? Text() : parameter.texts.value(qint64(*number));
        return choice.isEmpty()
                   ? formatQuantity(*number, -1, unit, in)
                   : QString("%1 (%2)").arg(choice.get(in), formatNumber(*number, -1, in));
    };
    return {inLanguage(Language::English), inLanguage(Language::German)};
}

QString codeOf(Work work)
{
    switch (work) {
    case Work::Settings:
        return "settings";
    case Work::Restore:
        return "restore";
    case Work::Move:
        return "move";
    case Work::Replacement:
        return "replacement";
    case Work::Command:
        return "command";
    case Work::Calibration:
        return "calibration";
    case Work::Forcing:
        return "forcing";
    }
    return {};
}

QString codeOf(WriteReport::Fate fate)
{
    switch (fate) {
    case WriteReport::Fate::Written:
        return "written";
    case WriteReport::Fate::Acknowledged:
        return "acknowledged";
    case WriteReport::Fate::NotWritten:
        return "not-written";
    case WriteReport::Fate::Unknown:
        return "unknown";
    }
    return {};
}

QString nameOf(Work work)
{
    switch (work) {
    case Work::Settings:
        return Tr::tr("Parameters");
    case Work::Restore:
        return Tr::tr("Restore from backup");
    case Work::Move:
        return Tr::tr("Address and line");
    case Work::Replacement:
        return Tr::tr("Replacement");
    case Work::Command:
        return Tr::tr("Command");
    case Work::Calibration:
        return Tr::tr("Calibration");
    case Work::Forcing:
        return Tr::tr("Forced for a while");
    }
    return {};
}

QString nameOf(WriteReport::Fate fate)
{
    switch (fate) {
    case WriteReport::Fate::Written:
        return Tr::tr("written");
    case WriteReport::Fate::Acknowledged:
        return Tr::tr("acknowledged");
    case WriteReport::Fate::NotWritten:
        return Tr::tr("not written");
    case WriteReport::Fate::Unknown:
        return Tr::tr("not known");
    }
    return {};
}

} // namespace lackmus
