#include "core/calibration/device_calibration.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {

bool DeviceCalibration::isSameAs(const DeviceCalibration& other) const
{
    return serialNumber == other.serialNumber && count == other.count
           && time.date() == other.time.date() && time.time() == other.time.time();
}

bool DeviceCalibration::hasSoundDate() const
{
    return time.isValid() && !isClockOff && time.date() <= readAt.date().addDays(1);
}

QString describe(const DeviceCalibration& calibration)
{
    const QString sensor = printable(
        joinFilled({Tr::tr("Sensor %1").arg(calibration.channel), calibration.serialNumber}, ", "));
    if (!calibration.time.isValid())
        return Tr::tr("%1: the device has no date of a calibration").arg(sensor);
    QStringList details{calibration.method.get(), Tr::tr("no. %1").arg(calibration.count)};
    for (const Coefficients::Field field : fieldsToShow(calibration.coefficients))
        details << nameOf(field) + u' ' + formatMeasure(calibration.coefficients.*field);
    const QString text = calibration.isMeasured ? Tr::tr("%1: last calibrated on %2 (%3)")
                                                : Tr::tr("%1: values last typed in on %2 (%3)");
    return joinFilled({text.arg(sensor, formatTime(calibration.time), joinFilled(details, "; ")),
                       calibration.hasSoundDate()
                           ? QString()
                           : Tr::tr("A device's clock was wrong, so this date does not count")},
                      ". ");
}

std::optional<DeviceCalibration> lastCalibrationOf(const Device& device, const Parameter& input,
                                                   const Labels& labels)
{
    const auto* sensors = abilityOf<InputSensors>(device);
    const int channel = sensors != nullptr ? sensors->sensorOf(device, input, labels) : 0;
    if (channel == 0 || sensors->basisOfCalibration(device, input, channel).isEmpty())
        return std::nullopt;
    return sensors->lastCalibration(device, channel);
}

Task<std::optional<DeviceCalibration>> readLastCalibration(Device& device, const Parameter* input)
{
    const auto* sensors = abilityOf<InputSensors>(device);
    const Result<Labels> labels = sensors != nullptr ? labelsOf(device) : Labels();
    const int channel =
        sensors != nullptr && labels ? sensors->sensorOf(device, *input, *labels) : 0;
    if (channel == 0)
        co_return std::nullopt;
    const int generation = device.generation();
    const Parameters basis = sensors->basisOfCalibration(device, *input, channel);
    const Snapshot read = co_await device.read(basis);
    if ((read.error && !read.error->tellsLack()) || generation != device.generation())
        co_return std::nullopt;
    co_return lastCalibrationOf(device, *input, *labels);
}

} // namespace lackmus
