#pragma once

#include "core/diagnostics/status.h"
#include "core/drivers/generic/binding.h"

namespace lackmus {

/// For a device whose profile says all: its state comes from the parameters that raise an alarm,
/// and its `calibration` block tells how it is adjusted. It serves a user's own devices, and other
/// drivers build on it.
class GenericDriver : public Driver, public StatusSource, public ByReadings
{
public:
    [[nodiscard]] QString helpTopic() const override { return "devices.md"; }
    [[nodiscard]] Status status(const Device& device) const override;
    [[nodiscard]] Parameters overallParameters(const Device& device) const override;

    [[nodiscard]] Parameters channelsOf(const Device& device) const override;
    [[nodiscard]] ProcessKeys processOf(const Device& device) const override;
    [[nodiscard]] bool hasBareCoefficients(const Device& device) const override;
    [[nodiscard]] Parameters settingsOf(const Device& device) const override;
    [[nodiscard]] Binding bind(const Device& device, const Parameter& value) const override;
};

std::unique_ptr<Driver> makeGenericDriver(KeyBinder& keys);

} // namespace lackmus
