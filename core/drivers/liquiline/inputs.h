#pragma once

#include "core/drivers/liquiline/sensors.h"

namespace lackmus::liquiline {

/// A Liquiline cannot be adjusted over either bus. Each analog input that is assigned can be
/// checked.
class AnalogInputs : public ByReadings, public Sensors
{
public:
    explicit AnalogInputs(KeyBinder& keys);

    [[nodiscard]] const Quantity* quantityOf(const Device& device,
                                             const Channel& channel) const override;
    [[nodiscard]] Parameters channelsOf(const Device& device) const override;
    [[nodiscard]] ProcessKeys processOf(const Device& /*device*/) const override
    {
        return {.doses = true};
    }
    [[nodiscard]] Parameters settingsOf(const Device& /*device*/) const override
    {
        return m_inputs;
    }
    [[nodiscard]] Binding bind(const Device& device, const Parameter& value) const override
    {
        return {
            .value = &value, .isMain = false, .coefficients = coefficientsBehind(device, value)};
    }
    /// An input's own status tells of its sensor's failure. The messages do not say which input
    /// they are about.
    [[nodiscard]] Parameters failureFlagsOf(const Device& /*device*/,
                                            const Binding& /*binding*/) const override
    {
        return {};
    }

private:
    Parameters m_inputs;
};

} // namespace lackmus::liquiline
