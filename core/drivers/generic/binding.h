#pragma once

#include "core/calibration/procedure.h"

namespace lackmus {

/// Where a device that does not calibrate itself keeps what a check and an adjustment of one value
/// need. It holds for the settings as they were last read.
struct Binding {
    struct Coefficient {
        Coefficients::Field field = nullptr;
        const Parameter* parameter = nullptr;
        QString unit;
        std::optional<double> ideal; ///< For a slope that is held in mV/pH, and kept in % of this.
    };

    const Parameter* value = nullptr;
    bool isMain = true;
    /// Where the device does not tell the value's unit: those that it may be, and what stands for
    /// them.
    QStringList possibleUnits;
    QString unknownUnit;
    const Parameter* millivolts = nullptr;

    const Parameter* probe = nullptr; ///< The temperature of the solution.
    const Parameter* compensatesWith = nullptr;
    bool mayBeFahrenheit = false; ///< Of these two.
    // For a conductivity, one of these tells what the compensation does.
    const Parameter* uncompensated = nullptr;
    const Parameter* percentPerKelvin = nullptr;

    QList<Coefficient> coefficients;
    Formula formula = Formula::None;
    Coefficients::Field cellInUse = &Coefficients::cell;
    const Parameter* rangeInUse = nullptr; ///< What decides on that.
    std::optional<Error> obstacle;         ///< Why the formula does not apply.
    Text forgetting;
    QString notice; ///< For the user, before the work.

    [[nodiscard]] Parameters coefficientParameters() const;
};

/// The ability to be checked by a device's own readings, and adjusted by writing its coefficients.
class ByReadings : public Adjustable
{
public:
    [[nodiscard]] const Quantity* quantityOf(const Device& device,
                                             const Channel& channel) const override;
    [[nodiscard]] std::unique_ptr<Procedure>
    makeProcedure(const Procedure::Context& context) const override;

    /// All that `channelsOf` and `bind` look at.
    [[nodiscard]] virtual Parameters settingsOf(const Device& device) const = 0;
    /// `value` is one of the channels.
    [[nodiscard]] virtual Binding bind(const Device& device, const Parameter& value) const = 0;
    /// The flags that tell of a failure of this value or of the whole device.
    [[nodiscard]] virtual Parameters failureFlagsOf(const Device& device,
                                                    const Binding& binding) const;

    /// Fails, with the keys that there are, unless the channel is one of them.
    [[nodiscard]] Result<Binding> bindChannel(const Device& device, const Channel& channel) const;
};

const Quantity& quantityOf(const Device& device, const Binding& binding, const Channel& channel);

// Obstacles that several families know.
Error onlyAtKeypad();
Error specialElectrode(const QString& sign);
Error unsuitableUnit(const QString& unit);

} // namespace lackmus
