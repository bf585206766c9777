#include "core/drivers/liquiline/sensors.h"

#include "core/base/format.h"
#include "core/drivers/generic/measurement.h"
#include "core/drivers/liquiline/coded_status.h"

namespace lackmus::liquiline {
namespace {

/// Those of the manuals' sensor types that matter here.
enum SensorType : qint64 {
    amperometricOxygen = 1,
    opticalOxygen = 2,
    glassPh = 3,
    olderGlassPh = 4,
    isfetPh = 5,
    conductiveCell = 6,
    inductiveCell = 7,
    orpSensor = 8,
    solidsSensor = 9,
    ionSelective = 11,
    phAndOrp = 18,
    fourPoleCell = 19,
    processOxygen = 20,
    turbiditySensor = 21,
    inlinePhotometer = 22,
    absorptionSensor = 23,
    spectrometer = 25,
    laterOrpSensor = 27,
};

/// The types that can give a value in this unit. Empty where too many can.
QList<qint64> typesGiving(const QString& unit)
{
    if (unit == u"pH")
        return {glassPh, olderGlassPh, isfetPh, phAndOrp, ionSelective};
    if (unit == u"mV")
        return {glassPh, olderGlassPh, isfetPh, phAndOrp, ionSelective, orpSensor, laterOrpSensor};
    if (unit.endsWith(u"S/cm") || unit.endsWith(u"S/m") || unit.endsWith(u"Ω·cm")
        || unit.endsWith(u"Ω·m"))
        return {conductiveCell, inductiveCell, fourPoleCell};
    if (unit == u"%SAT")
        return {amperometricOxygen, opticalOxygen, processOxygen};
    if (unit == u"FNU" || unit == u"NTU")
        return {solidsSensor, turbiditySensor, absorptionSensor, spectrometer, inlinePhotometer};
    return {};
}

/// Whether the calibration of a sensor's first measurand is that of its value in this unit.
bool isMainValue(qint64 type, const QString& unit)
{
    if (QList<qint64>{glassPh, olderGlassPh, isfetPh, phAndOrp}.contains(type))
        return unit == u"pH";
    const bool hasSeveral =
        type == ionSelective || type == spectrometer || type == inlinePhotometer;
    const QList<qint64> fitting = typesGiving(unit);
    return !hasSeveral && !QStringList{"°C", "°F", "K"}.contains(unit)
           && (fitting.isEmpty() || fitting.contains(type));
}

/// Null where this bus or this sensor does not have it.
const Parameter* ofSensor(const Device& device, int channel, const char* name)
{
    return device.parameters({QString("sensor%1_%2").arg(channel).arg(name)}).value(0);
}

} // namespace

Sensors::Sensors(KeyBinder& keys)
    : m_clock(keys.time("clock"))
{
    for (int channel = 1; channel <= CodedStatus::sensorCount; ++channel) {
        const QString prefix = QString("sensor%1_").arg(channel);
        m_sensors.push_back({.type = keys.whole(prefix + "type"),
                             .tag = keys.text(prefix + "tag"),
                             .serialNumber = keys.text(prefix + "serial_number"),
                             .count = keys.whole(prefix + "calibrations"),
                             .time = keys.time(prefix + "calibrated")});
    }
}

qint64 Sensors::typeAt(const Device& device, int channel) const
{
    return qint64(
        toNumber(device.reading(*m_sensors.at(channel - 1).type).lastKnown()).value_or(0));
}

QMap<int, QString> Sensors::sensorsOf(const Device& device) const
{
    QMap<int, QString> found;
    int channel = 0;
    for (const SensorKeys& sensor : m_sensors) {
        if (typeAt(device, ++channel) != 0)
            found[channel] = printable(joinFilled({formatReading(device.reading(*sensor.type)),
                                                   device.valueOf(sensor.tag).value_or(QString())},
                                                  ", "));
    }
    return found;
}

int Sensors::sensorOf(const Device& device, const Parameter& input, const Labels& labels) const
{
    if (labels.sensors.contains(input.key))
        return labels.sensors[input.key];
    // Its own sensor may be unplugged.
    if (device.reading(input).quality >= Quality::Bad)
        return 0;
    const QList<qint64> types = typesGiving(device.reading(input).unit);
    // What is not read yet may be a second one of the kind.
    for (const Parameter* other : device.parameters(device.profile().tileKeys)) {
        const Reading reading = device.reading(*other);
        if (!reading.time.isValid()
            || (other != &input && reading.quality != Quality::Unassigned
                && typesGiving(reading.unit) == types))
            return 0;
    }
    QList<int> fitting;
    for (int channel = 1; channel <= CodedStatus::sensorCount; ++channel) {
        const Parameter* type = m_sensors.at(channel - 1).type;
        if (device.has(type) && !device.reading(*type).time.isValid())
            return 0;
        const Parameter* selected = ofSensor(device, channel, "selected_type");
        const Value meant = selected != nullptr ? device.reading(*selected).lastKnown() : Value();
        if (types.contains(typeAt(device, channel))
            || types.contains(qint64(toNumber(meant).value_or(0))))
            fitting << channel;
    }
    return fitting.size() == 1 ? fitting.first() : 0;
}

QList<Binding::Coefficient> Sensors::coefficientsAt(const Device& device, int channel) const
{
    constexpr double idealSlope = 59.16;
    const Parameter* zero = ofSensor(device, channel, "ph_zero_point");
    const Parameter* slope = ofSensor(device, channel, "ph_slope");
    if (zero == nullptr || slope == nullptr || typeAt(device, channel) == isfetPh)
        return {};
    return {{&Coefficients::zero, zero, "pH"}, {&Coefficients::slope, slope, "%", idealSlope}};
}

QList<Binding::Coefficient> Sensors::coefficientsBehind(const Device& device,
                                                        const Parameter& input) const
{
    const Result<Labels> labels =
        device.reading(input).unit == u"pH" ? labelsOf(device) : fail(Error());
    const int channel = labels ? sensorOf(device, input, *labels) : 0;
    return channel == 0 ? QList<Binding::Coefficient>() : coefficientsAt(device, channel);
}

Parameters Sensors::basisOfCalibration(const Device& device, const Parameter& input,
                                       int channel) const
{
    const SensorKeys& sensor = m_sensors.at(channel - 1);
    if (!device.has(sensor.time)
        || !isMainValue(typeAt(device, channel), device.reading(input).unit))
        return {};
    Parameters basis{sensor.type,  sensor.serialNumber,
                     sensor.count, sensor.time,
                     m_clock,      ofSensor(device, channel, "calibration_method")};
    basis << Binding{.coefficients = coefficientsAt(device, channel)}.coefficientParameters();
    basis.removeAll(nullptr);
    return device.present(basis);
}

std::optional<DeviceCalibration> Sensors::lastCalibration(const Device& device, int channel) const
{
    const SensorKeys& sensor = m_sensors.at(channel - 1);
    const std::optional<qint64> count = device.valueOf(sensor.count);
    const std::optional<QString> serialNumber = device.valueOf(sensor.serialNumber);
    const Reading time = device.reading(*sensor.time);
    if (!count || !serialNumber || time.raw.isEmpty() || time.failure)
        return std::nullopt;
    const QDateTime now = device.clock().wallTime();
    const std::optional<QDateTime> clock = device.valueOf(m_clock);
    const Binding binding{.coefficients = coefficientsAt(device, channel)};
    DeviceCalibration found{
        .readAt = now,
        .channel = channel,
        .serialNumber = *serialNumber,
        .count = int(*count),
        .time = time.as<QDateTime>().value_or(QDateTime()),
        .isClockOff = clock && std::abs(clock->date().daysTo(now.date())) > 1,
        .coefficients =
            coefficientsIn(device.readings().snapshot(binding.coefficientParameters()), binding)};
    if (const Parameter* method = ofSensor(device, channel, "calibration_method")) {
        const QList<qint64> typedIn{1, 18, 19, 20};
        const std::optional<qint64> code = device.reading(*method).as<qint64>();
        found.method = code == 0 ? Text() : method->texts.value(code.value_or(-1));
        found.isMeasured = !typedIn.contains(code.value_or(0));
    }
    return found;
}

} // namespace lackmus::liquiline
