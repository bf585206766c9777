#include "core/simulator/controller.h"

#include "core/device/device.h"

#include <cmath>

namespace lackmus::sim {
namespace {

/// The simplest value that meets the condition.
Value meeting(const Condition& condition, const Parameter& parameter)
{
    if (parameter.type == Type::Text)
        return condition.negated
                   ? simulatedSerialPrefix.toString().left(parameter.registers().count * 2 - 1)
                   : condition.prefix;
    qint64 value = condition.negated ? 0 : condition.values.value(0);
    while (condition.negated && condition.values.contains(value))
        ++value;
    return value;
}

/// The same request or reply for the register `shift` further on.
QByteArray shifted(const QByteArray& data, int shift)
{
    return data.size() < 2
               ? data
               : modbus::toBytes({quint16(modbus::toWords(data).first() + shift)}) + data.mid(2);
}

} // namespace

Result<std::unique_ptr<Controller>> Controller::make(Clock& clock, const QString& id)
{
    return Catalogue::current().find(id).map(
        [&](const ProfilePointer& profile) -> std::unique_ptr<Controller> {
            if (profile->builtIn && id.startsWith("jumo-2025"))
                return std::make_unique<Jumo2025>(clock, profile, id == profile->furtherId);
            if (profile->builtIn && id.startsWith("kobold-"))
                return std::make_unique<Kobold>(clock, profile);
            return std::make_unique<Controller>(clock, profile);
        });
}

Controller::Controller(Clock& clock, ProfilePointer profile)
    : Server(clock, std::move(profile))
{
    const Profile& own = this->profile();
    for (const Parameter& parameter : own.parameters) {
        if (parameter.factory != Value())
            trySet(parameter, parameter.factory);
        else if (parameter.isStored() && !parameter.texts.isEmpty())
            trySet(parameter, parameter.texts.firstKey());
    }
    for (const QList<Condition>& rule : own.recognition + own.hints) {
        if (const Parameter* parameter = own.find(rule.value(0).key))
            trySet(*parameter, meeting(rule.first(), *parameter));
    }
    if (const Parameter* serial = own.find(own.serialKey))
        trySet(*serial, simulatedSerialPrefix.toString() + u'1');
}

QModbusResponse Controller::processRequest(const QModbusPdu& request)
{
    if (modbus::isRead(request) && modbus::toWords(request.data()).value(1, 1) == 0)
        return {};
    if (!m_jBus)
        return Server::processRequest(request);
    QModbusResponse reply =
        Server::processRequest(QModbusRequest(request.functionCode(), shifted(request.data(), -1)));
    if (!reply.isException() && !modbus::isRead(request))
        reply.setData(shifted(reply.data(), 1));
    return reply;
}

double Controller::wave() const
{
    return std::sin(toSeconds(clock().now()) / 15 + serverAddress());
}

Jumo2025::Jumo2025(Clock& clock, ProfilePointer profile, bool indicator)
    : Controller(clock, std::move(profile))
    , m_usual(std::array{465.0, 7.35, 0.62, 14.8}.at(size_t(number("kind"))))
{
    set("device_name", simulatedSerialPrefix.toString() + "2025");
    set("software_version", QString("simulated"));
    set("vdn_number", QString("0000.00.00.00"));
    set("indicator", qint64{indicator});
    set("sp1", m_usual);
    for (const char* key : {"output_2", "output_3", "output_4", "output_5"})
        set(key, qint64{1});
    for (const Parameter& parameter : this->profile().parameters) {
        if (parameter.optional && !indicator)
            drop(parameter);
    }
}

modbus::Table Jumo2025::tableFor(modbus::Table /*asked*/, int /*start*/) const
{
    return QModbusDataUnit::HoldingRegisters;
}

void Jumo2025::refresh()
{
    const double value = m_usual * (1 + 0.01 * wave());
    const bool dosing = value < number("sp1") && number("hold") == 0;
    set(profile().tileKeys.first(), value);
    set("controller_output_1", qint64{dosing});
    set("output_1", qint64{!dosing});
}

Kobold::Kobold(Clock& clock, ProfilePointer profile)
    : Controller(clock, std::move(profile))
{
    fillInput();
    fillOutputs();
}

void Kobold::fillInput()
{
    const bool ph = profile().find("electrode_type") != nullptr;
    const bool cell = profile().find("cell_constant_1") != nullptr;
    const bool conductive = profile().find("conductivity_mode") != nullptr;
    // pH, µS/cm, mS/cm or mg/l.
    double unit = ph ? 14 : 32;
    m_usual = ph ? 7.2 : 0.45;
    if (cell) {
        unit = conductive ? 7 : 8;
        m_usual = conductive ? 540 : 48;
        setNumbers({{"cell_constant_1", 100},
                    {"cell_constant_2", 100},
                    {"temperature_coefficient_1", 2.2},
                    {"temperature_coefficient_2", 2.2}});
    } else if (ph) {
        setNumbers(
            {{"slope_alkaline", 98.5}, {"slope_acid", 98.5}, {"zero", 7.04}, {"filter_time", 2}});
    } else {
        setNumbers(
            {{"input_mode", 1}, {"input_unit", 10}, {"input_signal", 5}, {"input_scale_end", 2}});
    }
    setNumbers({{"main_unit", unit},
                {"uncompensated_unit", ph ? 10 : unit},
                {"controller1_unit", unit},
                {"controller2_unit", unit},
                {"flow_unit", 21},
                {"volume_unit", 28},
                {"temperature_sensor", 2},
                {"manual_temperature", 25},
                {"compensation_source", 1},
                {"binary_input1_function", 1},
                {"binary_input2_function", 1},
                {"display_top", 1},
                {"display_bottom", 3}});
}

void Kobold::fillOutputs()
{
    const double end = number("main_unit") == 14 ? 14 : 4 * m_usual;
    for (const QString set :
         {"controller1_set1_", "controller1_set2_", "controller2_set1_", "controller2_set2_"})
        setNumbers({{set + "highest_setpoint", end},
                    {set + "setpoint_1", m_usual},
                    {set + "proportional_band", m_usual / 10},
                    {set + "output_limit", 100}});
    for (int relay = 1; relay <= 8; ++relay)
        set(QString("relay%1_manual").arg(relay), qint64{2});
    setNumbers({{"relay1_signal", 5},
                {"analog_output1_signal", 1},
                {"analog_output1_type", 1},
                {"analog_output1_end_1", end}});
}

modbus::Table Kobold::tableFor(modbus::Table /*asked*/, int /*start*/) const
{
    return QModbusDataUnit::HoldingRegisters;
}

void Kobold::refresh()
{
    const double value = m_usual * (1 + 0.01 * wave());
    const double celsius = 21.5 + 0.1 * wave();
    const double share = (number("controller1_set1_setpoint_1") - value)
                         / std::max(number("controller1_set1_proportional_band"), 1e-3);
    const double output = std::clamp(100 * share, 0.0, 100.0);
    setNumbers(
        {{"main", value},
         {"uncompensated", number("uncompensated_unit") == 10 ? (7 - value) * 58.4 : value * 0.93},
         {"temperature", celsius},
         {"temperature_f", celsius * 1.8 + 32},
         {"controller1_output", output},
         {"analog_output1", 4 + 16 * value / std::max(number("analog_output1_end_1"), value)}});
    for (const QString controller : {"controller1_", "controller2_"}) {
        for (const char* setpoint : {"setpoint_1", "setpoint_2"})
            set(controller + setpoint, get(controller + "set1_" + setpoint));
    }
    for (int relay = 1; relay <= 8; ++relay) {
        const QString key = QString("relay%1").arg(relay);
        const double manual = number(key + "_manual");
        set(key,
            qint64{manual == 1 || (manual == 2 && number(key + "_signal") == 5 && output > 0)});
    }
}

void Kobold::written(const Parameter& parameter, const Value& before)
{
    if (!m_inEeprom.contains(parameter.key))
        m_inEeprom[parameter.key] = before;
}

void Kobold::restarted()
{
    const QHash<QString, Value> kept = std::exchange(m_inEeprom, {});
    for (auto entry = kept.cbegin(); entry != kept.cend(); ++entry)
        set(entry.key(), entry.value());
}

} // namespace lackmus::sim
