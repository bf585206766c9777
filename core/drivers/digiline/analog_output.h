#pragma once

#include "core/device/calculator.h"

namespace lackmus::digiline {

/// The digiLine does not report its output current, but its settings say what it should be.
class AnalogOutput : public Calculator
{
public:
    explicit AnalogOutput(KeyBinder& keys);

    [[nodiscard]] Result<double> calculate(const Parameter& parameter,
                                           const Snapshot& inputs) const override;

private:
    /// A value that the output can follow, and the ends of its scaling.
    struct Source {
        Source(KeyBinder& keys, const QString& name);

        NumberKey value;
        NumberKey start;
        NumberKey end;
    };

    [[nodiscard]] const Source& sourceIn(const Snapshot& inputs) const;

    Source m_ph;
    Source m_orp;
    Source m_temperature;
    WholeKey m_binaryInput;
    WholeKey m_step;
    WholeKey m_direction;
    WholeKey m_inputFunction;
    WholeKey m_onHold;
    WholeKey m_onCalibration;
    WholeKey m_onFault;
};

} // namespace lackmus::digiline
