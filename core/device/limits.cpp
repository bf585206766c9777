#include "core/device/limits.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/plausibility.h"
#include "core/profile/comparison.h"

namespace lackmus {
namespace {

/// Nothing where the key sets no bound.
Result<std::optional<double>> boundFrom(const Readings& readings, const QString& key,
                                        const Intentions& intended)
{
    const Parameter* source = readings.parameters({key}).value(0);
    if (source == nullptr)
        return std::nullopt;
    const auto number =
        intended.contains(source) ? toNumber(intended[source]) : readings.reading(*source).number();
    if (!number)
        return fail(Cause::BadInput,
                    Tr::tr("The limit “%1” is not known.").arg(source->label.get()));
    if (source->ends.isEmpty())
        return number;
    const auto end = source->ends.constFind(qint64(std::clamp(*number, -1e15, 1e15)));
    return end == source->ends.cend() ? std::nullopt : std::optional(*end);
}

} // namespace

Parameters boundsOf(const Profile& profile, const Parameters& parameters)
{
    QStringList keys;
    for (const Parameter* parameter : parameters)
        keys << parameter->minimumFrom << parameter->maximumFrom;
    keys.removeDuplicates();
    return profile.findAll(keys);
}

Result<std::pair<double, double>> limitsOf(const Readings& readings, const Parameter& parameter,
                                           const Intentions& intended)
{
    const auto [lowest, highest] = rangeOf(parameter);
    const auto lower = boundFrom(readings, parameter.minimumFrom, intended);
    const auto upper = boundFrom(readings, parameter.maximumFrom, intended);
    if (!lower || !upper)
        return fail(lower ? upper.error() : lower.error());
    const double end = upper->value_or(highest);
    return std::pair(std::max(lowest, lower->value_or(lowest)),
                     std::min(highest, std::max(end, parameter.leastMaximum.value_or(end))));
}

Result<> checkLimits(const Readings& readings, const Parameter& parameter, const Value& value,
                     const Intentions& intended)
{
    const auto number = toNumber(value);
    const auto limits = limitsOf(readings, parameter, intended);
    if (!limits)
        return fail(limits.error());
    if (!number || (*number >= limits->first && *number <= limits->second))
        return {};
    Error error = outOfRange(parameter, limits->first, limits->second).value();
    QStringList names;
    for (const Parameter* bound : boundsOf(readings.profile(), {&parameter}))
        names << bound->label.get();
    if (!names.isEmpty())
        error.advice += u' ' + Tr::tr("That depends on: %1.").arg(names.join(", "));
    return fail(error);
}

QString describeLimits(const Readings& readings, const Parameter& parameter,
                       const Intentions& intended)
{
    if (parameter.type == Type::Code)
        return Tr::tr("digits up to %1").arg(parameter.highestDigits);
    if (parameter.type == Type::Text)
        return Tr::tr("up to %1 bytes").arg(parameter.textRoom());
    if (!parameter.texts.isEmpty())
        return Tr::tr("choice");
    const bool lower = parameter.minimum || !parameter.minimumFrom.isEmpty();
    const bool upper = parameter.maximum || !parameter.maximumFrom.isEmpty();
    const auto limits = limitsOf(readings, parameter, intended);
    if (!limits)
        return "…";
    if (const auto possible = expectationFor(readings, parameter, intended).possible)
        return Tr::tr("%1 to %2")
            .arg(formatNumber(std::max(possible->lowest, limits->first)),
                 formatNumber(std::min(possible->highest, limits->second)));
    if (lower && !upper)
        return "≥ " + formatNumber(limits->first);
    if (upper && limits->first < -1e15)
        return "≤ " + formatNumber(limits->second);
    return upper ? Tr::tr("%1 to %2").arg(formatNumber(limits->first), formatNumber(limits->second))
                 : QString();
}

} // namespace lackmus
