#include "core/device/plausibility.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus {

namespace {

Value comingValue(const Readings& readings, const Parameter* parameter, const Intentions& intended)
{
    return parameter == nullptr ? Value()
                                : intended.value(parameter, readings.reading(*parameter).value);
}

/// The lower and the upper member of each pair that one of `parameters` belongs to.
QList<std::pair<const Parameter*, const Parameter*>> pairsWith(const Readings& readings,
                                                               const Parameters& parameters)
{
    QList<std::pair<const Parameter*, const Parameter*>> pairs;
    for (const Parameter* lower : readings.present().all()) {
        const Parameter* upper =
            lower->notAbove.isEmpty() ? nullptr : readings.parameters({lower->notAbove}).value(0);
        if (upper != nullptr && (parameters.contains(lower) || parameters.contains(upper)))
            pairs.emplace_back(lower, upper);
    }
    return pairs;
}

} // namespace

Parameters neededToJudge(const Readings& readings, const Parameters& parameters)
{
    QStringList keys;
    for (const auto& [lower, upper] : pairsWith(readings, parameters))
        keys << lower->key << upper->key;
    for (const Parameter* parameter : parameters) {
        for (const Expectation& expectation : parameter->expectations)
            keys << expectation.when.value_or(Condition()).key;
    }
    keys.removeDuplicates();
    return readings.parameters(keys);
}

Expectation expectationFor(const Readings& readings, const Parameter& parameter,
                           const Intentions& intended)
{
    for (const Expectation& expectation : parameter.expectations) {
        const std::optional<Condition>& when = expectation.when;
        if (!when
            || holds(*when, comingValue(readings, readings.profile().find(when->key), intended)))
            return expectation;
    }
    return {};
}

Remarks remarksOn(const Readings& readings, const Parameters& changing, const Intentions& intended)
{
    const auto titleOf = [&readings](const Parameter* parameter) {
        return readings.profile().titleOf(*parameter);
    };
    const auto numberOf = [&](const Parameter* parameter) {
        return toNumber(comingValue(readings, parameter, intended));
    };
    Remarks remarks;
    for (const Parameter* parameter : changing) {
        const std::optional<double> number = numberOf(parameter);
        if (!number)
            continue;
        const auto filled = [&, value = *number](const QString& text, const Interval& interval) {
            return text.arg(formatNumber(value), titleOf(parameter), formatNumber(interval.lowest),
                            formatNumber(interval.highest));
        };
        const Expectation expected = expectationFor(readings, *parameter, intended);
        if (expected.possible && !expected.possible->contains(*number))
            remarks.impossible << filled(
                Tr::tr("%1 cannot be right for “%2”. It must lie between %3 and %4."),
                *expected.possible);
        else if (expected.usual && !expected.usual->contains(*number))
            remarks.unusual << filled(
                Tr::tr("%1 is unusual for “%2”. It normally lies between %3 and %4."),
                *expected.usual);
    }
    for (const auto& pair : pairsWith(readings, changing)) {
        const std::optional<double> lower = numberOf(pair.first);
        const std::optional<double> upper = numberOf(pair.second);
        if (lower && upper && *lower > *upper)
            remarks.impossible << Tr::tr("“%1” (%2) must not lie above “%3” (%4).")
                                      .arg(titleOf(pair.first), formatNumber(*lower),
                                           titleOf(pair.second), formatNumber(*upper));
    }
    return remarks;
}

} // namespace lackmus
