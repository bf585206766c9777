#pragma once

#include "core/device/readings.h"

namespace lackmus {

/// New values that are to count in place of the device's present ones.
using Intentions = QHash<const Parameter*, Value>;

/// The parameters whose values narrow the ranges of these.
Parameters boundsOf(const Profile& profile, const Parameters& parameters);

/// The range by the latest readings. A bound that is not known is an error.
Result<std::pair<double, double>> limitsOf(const Readings& readings, const Parameter& parameter,
                                           const Intentions& intended = {});
Result<> checkLimits(const Readings& readings, const Parameter& parameter, const Value& value,
                     const Intentions& intended = {});

/// For people: "0 to 14". Empty where nothing but the type limits it.
QString describeLimits(const Readings& readings, const Parameter& parameter,
                       const Intentions& intended = {});

} // namespace lackmus
