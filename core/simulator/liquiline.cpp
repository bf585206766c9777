#include "core/simulator/liquiline.h"

#include "core/base/time_zones.h"
#include "core/device/device.h"
#include "core/simulator/liquiline_analyzer.h"
#include "core/simulator/liquiline_sampler.h"

#include <cmath>

namespace lackmus::sim {
namespace {

constexpr int watchdogCode = 969;
constexpr int notAssigned = 3;

qint64 categoryBits(Health health)
{
    switch (health) {
    case Health::Ok:
        return 0;
    case Health::Maintenance:
        return 4;
    case Health::OutOfSpecification:
        return 8;
    case Health::FunctionCheck:
        return 2;
    case Health::Failure:
        return 1;
    }
    return 0;
}

QString channelPrefix(int channel)
{
    return channel == 0 ? QString("device_") : QString("sensor%1_").arg(channel);
}

} // namespace

std::unique_ptr<Liquiline> Liquiline::make(Clock& clock, const Options& options)
{
    if (options.variant == Variant::Analyzer)
        return std::make_unique<LiquilineAnalyzer>(clock, options);
    if (options.variant == Variant::Sampler)
        return std::make_unique<LiquilineSampler>(clock, options);
    return std::make_unique<Liquiline>(clock, options);
}

Liquiline::Liquiline(Clock& clock, const Options& options)
    : Server(clock, Catalogue::builtIn().find("eh-liquiline").value())
    , m_isRecent(!options.oldFirmware)
    , m_cleaning(clock)
    , m_watchdog(clock)
{
    setFloatOrder(options.order);
    setServerAddress(options.address);
    fillFactoryData(options);
    if (options.variant == Variant::Transmitter)
        fillTransmitter();
    m_isRecent ? fillRecentData(options) : dropRecentRegisters();
    dropWhatDependsOn("device_id");
    drop(*profile().find("preparation2_type"));
    if (options.variant != Variant::Analyzer)
        dropWhatDependsOn("preparation1_type");
    dropWhatDependsOn("preparation2_type");
}

void Liquiline::fillRecentData(const Options& options)
{
    const QList<ByteOrder> orders{ByteOrder::CDAB, ByteOrder::DCBA, ByteOrder::BADC,
                                  ByteOrder::ABCD};
    setNumbers({{"byte_order", double(orders.indexOf(options.order))},
                {"cleaning1_state", 1},
                {"heartbeat_health", 92},
                {"maintenance_timer", 64},
                {"availability", 100}});
    set("clock", deviceTime());
    setNumbers({{"analyzer_calibrations", 12}, {"analyzer_calibration_method", 3}});
    set("analyzer_calibrated", deviceTime().addDays(-1));
}

void Liquiline::dropRecentRegisters()
{
    for (const Parameter& each : profile().parameters) {
        if (each.group == u"cleanings" || each.group == u"heartbeat"
            || each.group.startsWith(u"sensor_calibration_")
            || QStringList{"byte_order", "analyzer_calibrations", "analyzer_calibrated",
                           "analyzer_calibration_method"}
                   .contains(each.key))
            drop(each);
    }
}

QDateTime Liquiline::deviceTime() const
{
    return clock().wallTime().addSecs(m_clockError);
}

void Liquiline::setDeviceTime(const QDateTime& time)
{
    const QDateTime now = clock().wallTime();
    const QDateTime digits(now.date(), now.time(), zone::utc);
    m_clockError = digits.secsTo(QDateTime(time.date(), time.time(), zone::utc));
}

void Liquiline::adjustAtKeypad()
{
    if (!m_input)
        return;
    m_input->adjustAtKeypad();
    m_lineFromKeypad = m_input->electrode().traits().line;
    if (!m_isRecent)
        return;
    setNumbers({{"sensor1_calibrations", number("sensor1_calibrations") + 1},
                {"sensor1_calibration_method", 3}});
    set("sensor1_calibrated", deviceTime());
}

void Liquiline::takeCommand(const QString& key, int value)
{
    ++m_commandsTaken;
    command(key, value);
}

void Liquiline::fillFactoryData(const Options& options)
{
    setNumbers({{"bus_address", options.address},
                {"device_id", int(options.variant)},
                {"baud_rate", 4},
                {"rs485_enabled", 1},
                {"watchdog", 5},
                {"ethernet_enabled", 1},
                {"dhcp_enabled", 1},
                {"web_server_enabled", 1},
                {"termination", 1},
                {"controller1_xp", 10},
                {"controller2_xp", 10}});
    const QString tag =
        "Demo "
        + profile().find("device_id")->texts[int(options.variant)].english.section(u' ', -1);
    set("tag", tag);
    set("tag_setting", tag);
    set("netmask", QString("255.255.255.0"));
    set("software_version", QString("simulated"));
    set("serial_number",
        simulatedSerialPrefix.toString() + QString::number(44000 + options.address));
    for (const auto& [name, count] :
         {std::pair("ai", 16), {"current", 8}, {"di", 8}, {"do", 8}, {"ao", 4}}) {
        for (int number = 1; number <= count; ++number)
            set(name + QString("%1_status").arg(number), qint64{notAssigned});
    }
    for (int number = 1; number <= 16; ++number)
        set(QString("ai%1").arg(number), qQNaN());
}

void Liquiline::configure(int address, LineSettings settings)
{
    Server::configure(address, settings);
    setNumbers({{"bus_address", address},
                {"baud_rate", double(profile().bauds.indexOf(settings.baud))},
                {"data_format",
                 double(std::max<qsizetype>(profile().formats.indexOf(settings.format), 0))}});
}

void Liquiline::fillTransmitter()
{
    plug(1, 3, "pH outlet");
    m_input.emplace(clock(), *this, Input::Setup{.usual = 7.2, .celsius = 18.4});
    plug(2, 7, "Conductivity");
    plug(3, 2, "Oxygen basin");
    int input = 0;
    for (const int unit : {53, 89, 72, 47})
        assignInput(++input, unit);
    setNumbers({{"current1_status", 0},
                {"current1_unit", 53},
                {"di1_status", 0},
                {"di1", 1},
                {"do1_status", 0},
                {"do2_status", 0},
                {"ao1_status", 0},
                {"ao1_unit", 105},
                {"ao1", 42}});
}

void Liquiline::assignInput(int input, int unit, int status)
{
    const QString key = QString("ai%1").arg(input);
    setNumbers({{key, 0}, {key + "_unit", unit}, {key + "_status", status}});
}

void Liquiline::plug(int channel, int type, const QString& tag)
{
    const QString prefix = channelPrefix(channel);
    const QString serial =
        type == 0 ? QString() : simulatedSerialPrefix.toString() + QString::number(channel);
    set(prefix + "type", qint64{type});
    set(prefix + "tag", tag);
    set(prefix + "serial_number", serial);
    set(QString("channel%1_serial_number").arg(channel), serial);
    if (type == 0)
        return;
    set(prefix + "manufacturer", QString("Lackmus simulator"));
    set(prefix + "manufactured", clock().wallTime().addDays(-400 - channel));
    set(prefix + "commissioned", clock().wallTime().addDays(-300 - channel));
    setNumbers({{prefix + "selected_type", type},
                {prefix + "operating_time", 7200 - 900 * channel},
                {prefix + "time_too_hot", 1.5},
                {prefix + "lowest_value", 0.5},
                {prefix + "highest_value", 11.5},
                {prefix + "lowest_temperature", 4.5},
                {prefix + "highest_temperature", 38},
                {prefix + "cip_cycles", 6 * channel},
                {prefix + "sterilisations", channel}});
    if (!m_isRecent)
        return;
    setNumbers({{prefix + "calibrations", 12},
                {prefix + "calibration_method", channel == 1 ? 3 : 2},
                {prefix + "heartbeat_health", 92},
                {prefix + "maintenance_timer", 64},
                {prefix + "availability", 100}});
    QDateTime calibrated = clock().wallTime().addDays(channel == 1 ? -45 : -20);
    calibrated.setTime({9, 30});
    set(prefix + "calibrated", calibrated);
}

bool Liquiline::isRaised(int channel, int code) const
{
    return std::ranges::any_of(m_active, [=](const Diagnosis& known) {
        return known.channel == channel && known.code == code;
    });
}

void Liquiline::raise(int channel, int code, Health health)
{
    if (isRaised(channel, code))
        return;
    m_active.append(
        {.channel = channel, .code = code, .health = health, .time = clock().wallTime()});
    std::ranges::stable_sort(m_active, std::greater(), &Diagnosis::health);
    publishDiagnostics();
}

void Liquiline::clear(int channel, int code)
{
    const auto gone = std::ranges::find_if(m_active, [=](const Diagnosis& known) {
        return known.channel == channel && known.code == code;
    });
    if (gone == m_active.end())
        return;
    gone->time = clock().wallTime();
    publish(channelPrefix(channel) + "last_", *gone);
    m_active.erase(gone);
    publishDiagnostics();
}

void Liquiline::publish(const QString& prefix, const Diagnosis& diagnosis)
{
    constexpr int software = 9;
    setNumbers({{prefix + "code", diagnosis.code},
                {prefix + "status", double(categoryBits(diagnosis.health))},
                {prefix + "module", diagnosis.channel == 0 ? software : 1},
                {prefix + "port", diagnosis.channel}});
    set(prefix + "time", diagnosis.time.isValid() ? Value(diagnosis.time) : Value());
}

void Liquiline::publishDiagnostics()
{
    const Diagnosis none{.channel = 0, .code = 0, .health = Health::Ok};
    qint64 word = 0;
    for (const Diagnosis& diagnosis : m_active)
        word |= categoryBits(diagnosis.health) << 12
                | qint64{1} << (diagnosis.channel == 0 ? 8 : diagnosis.channel - 1);
    const Diagnosis top = m_active.value(0, none);
    setNumbers({{"diagnosis", double(word)},
                {"top_code", top.code},
                {"top_channel", top.channel},
                {"top_status", double(categoryBits(top.health))}});
    for (int channel = 0; channel <= 8; ++channel) {
        QList<Diagnosis> own = m_active;
        own.removeIf(
            [channel](const Diagnosis& diagnosis) { return diagnosis.channel != channel; });
        publish(channelPrefix(channel), own.value(0, none));
        set(channelPrefix(channel) + "others", std::max<qint64>(own.size() - 1, 0));
    }
}

void Liquiline::refresh()
{
    if (number("device_id") != int(Variant::Transmitter) || !m_input)
        return;
    // Slow enough for a check against an instrument.
    const double wave = std::sin(toSeconds(clock().now()) / 1200);
    const Signal signal = m_input->electrode().measure();
    const double ph = m_input->show(signal, false);
    const Health worst = std::ranges::find(m_active, 1, &Diagnosis::channel) == m_active.end()
                             ? Health::Ok
                             : std::ranges::find(m_active, 1, &Diagnosis::channel)->health;
    const bool failed = worst == Health::Failure;
    const int status = failed ? 2 : int(worst == Health::OutOfSpecification);
    setNumbers({{"ai1", failed ? 0 : ph},
                {"ai1_status", status},
                {"ai2", signal.celsius + 0.05 * wave},
                {"ai3", 1.25 - 0.02 * wave},
                {"ai4", 2.1 + 0.3 * wave},
                {"current1_source", failed ? 0 : ph},
                {"current1_status", status}});
    if (!isOnHold())
        set("current1", failed ? 21.5 : 4 + 16 * ph / 14);
}

QModbusResponse Liquiline::processRequest(const QModbusPdu& request)
{
    ++m_frames;
    if (m_isRecent)
        set("clock", deviceTime());
    clear(0, watchdogCode);
    m_watchdog.stop();
    if (number("watchdog") > 0)
        m_watchdog.start(fromSeconds(number("watchdog")),
                         [this] { raise(0, watchdogCode, Health::OutOfSpecification); });
    if (request.functionCode() != QModbusPdu::Diagnostics)
        return Server::processRequest(request);
    const int subfunction = request.dataSize() < 2 ? -1 : modbus::toWords(request.data()).first();
    if (subfunction == 0)
        return {request};
    if (subfunction == 2)
        return {QModbusPdu::Diagnostics, quint16(2), quint16(number("diagnosis"))};
    return QModbusExceptionResponse(QModbusPdu::Diagnostics, QModbusPdu::IllegalFunction);
}

modbus::Table Liquiline::tableFor(modbus::Table asked, int start) const
{
    constexpr int processInputs = 128;
    return start < processInputs ? QModbusDataUnit::HoldingRegisters : asked;
}

Server::Refusal Liquiline::veto(const Parameter& parameter) const
{
    return m_writeProtected || parameter.access == Access::ReadOnly ? QModbusPdu::IllegalDataValue
                                                                    : Refusal();
}

void Liquiline::written(const Parameter& parameter, const Value& before)
{
    if (parameter.key == u"do2" && toNumber(before) == 0.0 && number("do2") != 0
        && number("do2_status") == 0 && m_isRecent) {
        set("cleaning1_state", qint64{4});
        m_cleaning.start(cleaningTime, [this] { set("cleaning1_state", qint64{1}); });
    }
    if (parameter.key == u"tag_setting")
        set("tag", get("tag_setting"));
    if (parameter.key == u"baud_rate" || parameter.key == u"data_format")
        Server::configure(serverAddress(),
                          {profile().bauds.at(qsizetype(number("baud_rate"))),
                           profile().formats.at(qsizetype(number("data_format")))});
    if (parameter.access != Access::Trigger)
        return;
    const int value = int(number(parameter.key));
    set(parameter.key, qint64{0});
    takeCommand(parameter.key, value);
}

void Liquiline::command(const QString& key, int value)
{
    if (key == u"ethernet_counters_command") {
        // A frame each second stands for the traffic of a network.
        m_ethernetSince = value == 2 ? clock().now() : m_ethernetSince;
        for (const char* counter : {"ethernet_received", "ethernet_sent", "ethernet_valid"})
            set(counter, qint64{(clock().now() - m_ethernetSince) / 1s});
    }
    if (key != u"modbus_counters_command")
        return;
    m_frames = value == 2 ? 0 : m_frames;
    set("valid_frames", m_frames);
}

} // namespace lackmus::sim
