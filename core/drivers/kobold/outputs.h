#pragma once

#include "core/device/service.h"

namespace lackmus::kobold {

/// Drives the analog outputs by their simulation, and the relays by their manual mode.
class Outputs : public Serviceable
{
public:
    explicit Outputs(KeyBinder& keys);

    [[nodiscard]] Parameters testableOutputs(const Device& device) const override;
    [[nodiscard]] Parameters basisOfTest(const Parameter& output) const override;
    [[nodiscard]] Result<OutputPlan> planTest(const Device& device,
                                              const Parameter& output) const override;

private:
    struct OutputKeys {
        const Parameter* output = nullptr;
        WholeKey lever;
        WholeKey signal;
        // A relay has neither.
        NumberKey simulated;
        WholeKey type;
    };

    [[nodiscard]] OutputKeys keysOf(const Parameter& output) const;
    [[nodiscard]] OutputPlan planRelay(const OutputKeys& keys) const;
    [[nodiscard]] Result<OutputPlan> planAnalog(const Device& device, const OutputKeys& keys) const;

    QList<OutputKeys> m_outputs;
    Parameters m_marks;
};

} // namespace lackmus::kobold
