#pragma once

#include "core/drivers/generic/binding.h"

namespace lackmus::liquiline {

/// The sensors of a Liquiline on either bus, and which of them feeds an analog input. The device
/// does not tell that.
class Sensors : public InputSensors
{
public:
    explicit Sensors(KeyBinder& keys);

    [[nodiscard]] QMap<int, QString> sensorsOf(const Device& device) const override;
    [[nodiscard]] int sensorOf(const Device& device, const Parameter& input,
                               const Labels& labels) const override;
    [[nodiscard]] Parameters basisOfCalibration(const Device& device, const Parameter& input,
                                                int channel) const override;
    [[nodiscard]] std::optional<DeviceCalibration> lastCalibration(const Device& device,
                                                                   int channel) const override;

protected:
    /// The zero point and slope of a glass electrode, which only PROFIBUS tells.
    [[nodiscard]] QList<Binding::Coefficient> coefficientsBehind(const Device& device,
                                                                 const Parameter& input) const;

private:
    struct SensorKeys {
        WholeKey type;
        TextKey tag;
        TextKey serialNumber;
        WholeKey count;
        TimeKey time;
    };

    [[nodiscard]] qint64 typeAt(const Device& device, int channel) const;
    [[nodiscard]] QList<Binding::Coefficient> coefficientsAt(const Device& device,
                                                             int channel) const;

    std::vector<SensorKeys> m_sensors;
    TimeKey m_clock;
};

} // namespace lackmus::liquiline
