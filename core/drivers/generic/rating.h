#pragma once

#include "core/drivers/generic/binding.h"

namespace lackmus {

/// What Lackmus makes of the points of a device that neither calculates nor rates a result. Such a
/// device takes any value, so these limits are all that keeps a wrong one out.

/// Why the formula cannot start from these coefficients, or from readings of this quantity.
std::optional<Error> obstacleTo(const Device& device, const Binding& binding,
                                const Quantity& quantity, const Coefficients& held);
QList<Method> methodsOf(Formula formula);
Proposal proposalFor(const Device& device, const Binding& binding, const SensorState& before,
                     const QList<Point>& points, const RuleSet& rules);

} // namespace lackmus
