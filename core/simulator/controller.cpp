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
    if (own.calibration.formula != Formula::None)
        fitByProfile();
}

void Controller::fitByProfile()
{
    const CalibrationKeys& keys = profile().calibration;
    Input::Setup setup{.keys = {.zero = keys.zero, .slope = keys.slope, .cell = keys.cell}};
    if (keys.formula == Formula::Orp)
        setup = {.kind = Electrode::Orp, .keys = setup.keys, .usual = 465};
    else if (keys.formula == Formula::CellConstant)
        setup = {.kind = Electrode::Conductivity, .keys = setup.keys, .usual = 5};
    for (const auto& [key, usual] : {std::pair(keys.zero, setup.kind == Electrode::Ph ? 7.0 : 0.0),
                                     {keys.slope, 100},
                                     {keys.cell, 100}}) {
        if (const Parameter* coefficient = profile().find(key);
            coefficient != nullptr && number(key) == 0)
            trySet(*coefficient, usual);
    }
    fit(setup);
}

void Controller::setHold(bool on)
{
    if (const Parameter* flag = profile().find(profile().calibration.holds.value(0)))
        trySet(*flag, qint64{on});
}

bool Controller::isOnHold() const
{
    return std::ranges::any_of(profile().calibration.holds,
                               [this](const QString& key) { return number(key) != 0; });
}

void Controller::refresh()
{
    if (!m_input)
        return;
    const CalibrationKeys& keys = profile().calibration;
    const Signal signal = m_input->electrode().measure();
    const double value = m_input->show(signal, isOnHold());
    const bool doses = value < 0.9 * m_input->electrode().process().value && !isOnHold();
    for (const auto& [key, shown] : {std::pair(keys.value, value),
                                     {keys.temperature, signal.celsius},
                                     {keys.outputs.value(0), double(doses)}}) {
        const Parameter* parameter = profile().find(key);
        if (parameter == nullptr || parameter->isStored())
            continue;
        const double step = parameter->type == Type::Float ? 0 : parameter->scale;
        trySet(*parameter, step > 0 ? std::round(shown / step) * step : shown);
    }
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
{
    const std::array<Input::Setup, 4> inputs{
        {{.kind = Electrode::Orp, .keys = {.zero = "zero"}, .usual = 465},
         {.kind = Electrode::Ph, .keys = {.zero = "zero", .slope = "slope"}, .usual = 7.35},
         {.kind = Electrode::Conductivity, .keys = {.cell = "cell"}, .usual = 0.62},
         {.kind = Electrode::Resistivity, .keys = {.cell = "cell"}, .usual = 14.8}}};
    const Input::Setup& setup = inputs.at(size_t(number("kind")));
    fit(setup);
    set("device_name", simulatedSerialPrefix.toString() + "2025");
    set("software_version", QString("simulated"));
    set("vdn_number", QString("0000.00.00.00"));
    set("indicator", qint64{indicator});
    set("sp1", setup.usual);
    for (const char* key : {"output_2", "output_3", "output_4", "output_5"})
        set(key, qint64{1});
    for (const Parameter& parameter : this->profile().parameters) {
        if (parameter.optional && !indicator)
            drop(parameter);
    }
}

void Jumo2025::fitConductivity()
{
    fit({.kind = Electrode::Conductivity, .keys = {.cell = "cell"}, .usual = 1.2});
}

modbus::Table Jumo2025::tableFor(modbus::Table /*asked*/, int /*start*/) const
{
    return QModbusDataUnit::HoldingRegisters;
}

void Jumo2025::refresh()
{
    Signal signal = probe()->measure();
    if (std::exchange(m_celsius, signal.celsius) != signal.celsius)
        set("temperature", signal.celsius);
    signal.celsius = number("temperature");
    const double value =
        input()->show(signal, isOnHold(), profile().find("alph") != nullptr ? number("alph") : 0);
    const bool dosing = value < number("sp1") && !isOnHold() && number("manual_mode") == 0;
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
        fit({.kind = Electrode::Conductivity,
             .keys = {.cell = "cell_constant_1"},
             .usual = m_usual,
             .celsius = 21.5,
             .percentPerKelvin = 2.2});
    } else if (ph) {
        setNumbers(
            {{"slope_alkaline", 98.5}, {"slope_acid", 98.5}, {"zero", 7.04}, {"filter_time", 2}});
        fit({.keys = {.zero = "zero", .slope = "slope_acid", .alkalineSlope = "slope_alkaline"},
             .usual = m_usual,
             .celsius = 21.5});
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

void Kobold::fitOrp()
{
    setNumbers({{"electrode_type", 2}, {"main_unit", 10}, {"controller1_unit", 10}, {"zero", 0}});
    m_usual = 465;
    fit({.kind = Electrode::Orp, .keys = {.zero = "zero"}, .usual = m_usual, .celsius = 21.5});
    fillOutputs();
}

double Kobold::measure()
{
    const bool hasSensor = input() != nullptr;
    Signal signal = hasSensor ? probe()->measure() : Signal{m_usual * (1 + 0.01 * wave()), 21.5};
    if (!hasSensor || probe()->bath().kind == Bath::Kind::Process)
        signal.celsius += 0.1 * wave();
    setNumbers({{"temperature", signal.celsius}, {"temperature_f", signal.celsius * 1.8 + 32}});
    if (number("compensation_source") != 1)
        signal.celsius = number("manual_temperature");
    const bool isCell = hasSensor && probe()->kind() == Electrode::Conductivity;
    const double value = hasSensor ? input()->show(signal, m_isOnHold,
                                                   isCell ? number("temperature_coefficient_1") : 0)
                                   : signal.value;
    setNumbers({{"main", value},
                {"uncompensated", hasSensor ? input()->uncompensated(signal) : value * 0.93}});
    return value;
}

void Kobold::refresh()
{
    const double value = measure();
    const double share = (number("controller1_set1_setpoint_1") - value)
                         / std::max(number("controller1_set1_proportional_band"), 1e-3);
    const double output = m_isOnHold ? 0 : std::clamp(100 * share, 0.0, 100.0);
    setNumbers(
        {{"controller1_output", output},
         {"analog_output1", 4 + 16 * value / std::max(number("analog_output1_end_1"), value)}});
    for (const QString name : {"analog_output1", "analog_output2", "analog_output3"}) {
        if (number(name + "_simulation") != 0)
            set(name, get(name + "_simulated_value"));
        else if (!name.endsWith(u'1'))
            set(name, 0.0);
    }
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
