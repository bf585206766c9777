#pragma once

#include "core/diagnostics/status.h"

namespace lackmus {

/// For a device whose profile says all: its state comes from the parameters that raise an alarm.
/// It serves the JUMO 2025xx, the Kobolds and a user's own devices.
class GenericDriver : public Driver, public StatusSource
{
public:
    [[nodiscard]] QString helpTopic() const override { return "devices.md"; }
    [[nodiscard]] Status status(const Device& device) const override;
    [[nodiscard]] Parameters overallParameters(const Device& device) const override;
};

std::unique_ptr<Driver> makeGenericDriver(KeyBinder& keys);

} // namespace lackmus
