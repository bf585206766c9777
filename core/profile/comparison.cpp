#include "core/profile/comparison.h"

#include <algorithm>
#include <cmath>

namespace lackmus {

std::optional<double> toNumber(const Value& value)
{
    if (const auto* whole = std::get_if<qint64>(&value))
        return double(*whole);
    if (const auto* real = std::get_if<double>(&value))
        return *real;
    return std::nullopt;
}

bool holds(const Condition& condition, const Value& value)
{
    if (const auto* text = std::get_if<QString>(&value)) {
        return condition.negated ? !text->isEmpty()
                                 : !condition.prefix.isEmpty()
                                       && text->startsWith(condition.prefix, Qt::CaseInsensitive);
    }
    const auto number = toNumber(value);
    return number && std::ranges::any_of(condition.values, [&](qint64 listed) {
                         return double(listed) == *number;
                     }) != condition.negated;
}

qint64 secondsBetween(const QDateTime& from, const QDateTime& to)
{
    return from.date().daysTo(to.date()) * 86'400 + from.time().secsTo(to.time());
}

bool isSameValue(const Parameter& parameter, const Value& one, const Value& other)
{
    const auto* time = std::get_if<QDateTime>(&one);
    const auto* otherTime = std::get_if<QDateTime>(&other);
    if (time != nullptr && otherTime != nullptr)
        return time->isValid() && otherTime->isValid() && secondsBetween(*time, *otherTime) == 0;
    const auto first = toNumber(one);
    const auto second = toNumber(other);
    if (!first || !second
        || (std::holds_alternative<qint64>(one) && std::holds_alternative<qint64>(other)))
        return one == other;
    if (parameter.type == Type::Float && !parameter.isConverted() && std::abs(*first) < 1e38
        && std::abs(*second) < 1e38)
        return float(*first) == float(*second);
    // Scaling there and back may cost a float's last bit.
    return std::abs(*first - *second) <= std::max(std::abs(*first), std::abs(parameter.offset))
                                             * (parameter.type == Type::Float ? 2.5e-7 : 1e-12);
}

} // namespace lackmus
