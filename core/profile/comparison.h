#pragma once

#include "core/profile/profile.h"

namespace lackmus {

std::optional<double> toNumber(const Value& value);
bool holds(const Condition& condition, const Value& value);
/// By their digits, since a device's clock knows no time zone.
qint64 secondsBetween(const QDateTime& from, const QDateTime& to);
/// Whether the device would hold the same for both.
bool isSameValue(const Parameter& parameter, const Value& one, const Value& other);

} // namespace lackmus
