#pragma once

#include "core/drivers/generic/binding.h"

namespace lackmus {

/// What the readings of a bound value mean.

Parameters sampledFor(const Binding& binding);
/// In °C. Bad where the unit is not known. A `typed` temperature may tell it.
Reading celsiusOf(const Reading& reading, const Binding& binding, std::optional<double> typed);
/// `typed` is the standard's temperature, if the user has given it.
Measurement measurementIn(const Snapshot& values, const Binding& binding, const Quantity& quantity,
                          std::optional<double> typed);
/// Why a formula would give a false result, because of the temperature that the device compensates
/// with.
std::optional<Error> compensationFault(const Snapshot& values, const Binding& binding,
                                       std::optional<double> typed);
Coefficients coefficientsIn(const Snapshot& values, const Binding& binding);

} // namespace lackmus
