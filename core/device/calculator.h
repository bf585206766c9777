#pragma once

#include "core/device/reading.h"

namespace lackmus {

/// The ability of a driver whose profile has calculated parameters.
class Calculator
{
public:
    virtual ~Calculator() = default;

    /// `inputs` are the readings of those of its inputs that the device has.
    [[nodiscard]] virtual Result<double> calculate(const Parameter& parameter,
                                                   const Snapshot& inputs) const = 0;
};

} // namespace lackmus
