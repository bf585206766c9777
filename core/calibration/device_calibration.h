#pragma once

#include "core/calibration/measure.h"
#include "core/device/labels.h"

namespace lackmus {

/// The last calibration of a sensor, as the transmitter that it is plugged into tells it.
struct DeviceCalibration {
    QDateTime readAt;
    int channel = 0;
    QString serialNumber; ///< The sensor's.
    int count = 0;
    QDateTime time; ///< By the transmitter's clock. Invalid if it has none.
    Text method;
    bool isMeasured = true;  ///< Its values were not typed in.
    bool isClockOff = false; ///< By more than a day, when this was read.
    Coefficients coefficients;

    /// Whether both tell of one calibration of one sensor.
    [[nodiscard]] bool isSameAs(const DeviceCalibration& other) const;
    [[nodiscard]] bool hasSoundDate() const;
};

/// "Sensor 1 (A1B2) was calibrated on …", with all that is known of that.
QString describe(const DeviceCalibration& calibration);

/// The ability of a driver to tell of the sensors behind a transmitter's inputs. All of it goes by
/// the latest readings.
class InputSensors
{
public:
    virtual ~InputSensors() = default;

    /// The channels that have a sensor, each with its type and tag.
    [[nodiscard]] virtual QMap<int, QString> sensorsOf(const Device& device) const = 0;
    /// The one that the user has named, or else the only one that can feed the input. 0 for none.
    [[nodiscard]] virtual int sensorOf(const Device& device, const Parameter& input,
                                       const Labels& labels) const = 0;
    /// What `lastCalibration` goes by. Empty where the device keeps none for that input.
    [[nodiscard]] virtual Parameters
    basisOfCalibration(const Device& device, const Parameter& input, int channel) const = 0;
    [[nodiscard]] virtual std::optional<DeviceCalibration> lastCalibration(const Device& device,
                                                                           int channel) const = 0;
};

/// By the latest readings. Nothing where the device does not tell, or the input's sensor is not
/// known.
std::optional<DeviceCalibration> lastCalibrationOf(const Device& device, const Parameter& input,
                                                   const Labels& labels);
/// The same, read anew.
Task<std::optional<DeviceCalibration>> readLastCalibration(Device& device, const Parameter* input);

} // namespace lackmus
