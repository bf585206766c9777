#include "core/simulator/plant.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/simulator/liquiline_analyzer.h"

namespace lackmus::sim {

Plant::Plant(Clock& clock)
    : m_clock(clock)
    , m_line(clock)
    , m_profibus(clock)
{
}

Wire& Plant::wire()
{
    return m_profibus.stations().empty() ? static_cast<Wire&>(m_line) : m_profibus;
}

Result<> Plant::add(const QString& name, Setup setup)
{
    const QString id = name.section(u'@', 0, 0);
    const Catalogue catalogue = Catalogue::current();
    const Result<ProfilePointer> found =
        setup.protocol != nullptr
            ? catalogue.namedOn(*setup.protocol, id).map([](const auto& types) {
                  return types.first();
              })
            : catalogue.find(id);
    if (!found)
        return fail(found.error());
    const Profile& profile = **found;
    const Result<int> address = name.contains(u'@')
                                    ? parseInteger(name.section(u'@', 1), 1, profile.highestAddress)
                                    : freeAddress(profile);
    if (!address)
        return fail(address.error());

    if ((!m_line.devices().isEmpty() || !m_profibus.stations().empty())
        && profile.protocol != m_protocol)
        return fail(Cause::BadInput, Tr::tr("Modbus and PROFIBUS cannot share a line."));
    setup.liquiline.address = *address;
    m_protocol = profile.protocol;
    if (profile.family == u"liquiline-profibus") {
        m_liquilines << &m_profibus.add(setup.liquiline).records()->model();
        return {};
    }
    const LineSettings settings{setup.baud.value_or(profile.line.baud),
                                setup.format.value_or(profile.line.format)};
    if (profile.family == u"liquiline") {
        m_liquilines.emplace_back(&m_line.add(Liquiline::make(m_clock, setup.liquiline)))
            ->configure(*address, settings);
        return {};
    }
    if (profile.family != u"digiline") {
        Controller& device = m_line.add(Controller::make(m_clock, id).value());
        device.configure(*address, settings);
        device.setJBus(setup.jBus);
        return {};
    }
    setup.digiLine.address = *address;
    setup.digiLine.seed = unsigned(m_sensors.size()) + 1;
    DigiLine& sensor = m_line.add(std::make_unique<DigiLine>(m_clock, setup.digiLine));
    sensor.configure(*address, settings);
    QObject::connect(&sensor, &DigiLine::stepChanged,
                     [this, &sensor](int step) { follow(sensor, step); });
    m_sensors << &sensor;
    return {};
}

void Plant::addMixedDemo()
{
    for (const char* name : {"jumo-digiline@3", "jumo-202540@12", "kobold-apm1@40"})
        static_cast<void>(add(name, {}));
    static_cast<void>(add("eh-liquiline@247", {}));
}

Result<> Plant::controlStations(const QStringList& words)
{
    if (words.first() == u"search") {
        return parseInteger(words.value(1), 0, 100).map([this](int requests) {
            for (DpStation& station : m_profibus.stations())
                station.searchBaudRate(requests);
        });
    }
    const bool status = words.first() == u"status";
    const Result<int> input = status ? parseInteger(words.value(1), 1, profibus::analogInputs) : 0;
    const Result<int> byte = status && words.size() > 2 ? parseInteger(words[2], 0, 255) : 0;
    if (!input || !byte)
        return fail(input ? byte.error() : input.error());
    for (DpStation& station : m_profibus.stations()) {
        if (!status)
            station.setRefusesRecords(words.value(1) == u"off");
        else if (station.records() != nullptr)
            station.records()->forceStatus(*input, words.size() > 2 ? std::optional(quint8(*byte))
                                                                    : std::nullopt);
    }
    return {};
}

QList<Server*> Plant::devices() const
{
    QList<Server*> all = m_line.devices();
    for (Liquiline* device : m_liquilines) {
        if (!all.contains(device))
            all << device;
    }
    return all;
}

QList<ElectrodeModel*> Plant::electrodes() const
{
    QList<ElectrodeModel*> all;
    for (Server* device : devices())
        all << device->probe();
    all.removeAll(nullptr);
    return all;
}

int Plant::freeAddress(const Profile& profile) const
{
    int address = profile.address;
    const QList<Server*> devices = m_line.devices();
    while (std::ranges::count(devices, address, &Server::serverAddress)
               + std::ranges::count(m_profibus.stations(), address, &DpStation::address)
           > 0)
        address += profile.address == profile.highestAddress ? -1 : 1;
    return address;
}

Result<> Plant::setDelay(const QStringList& words)
{
    const Result<int> address = parseInteger(words.value(1), 1, 254);
    return address.and_then([&](int) { return parseInteger(words.value(2), 0, 10'000); })
        .map([&](int milliseconds) {
            for (Server* device : m_line.devices()) {
                if (device->serverAddress() == *address)
                    device->setLatency(std::chrono::milliseconds(milliseconds));
            }
        });
}

Result<> Plant::setFlag(const QStringList& words)
{
    bool found = false;
    for (Server* device : m_line.devices()) {
        const Parameter* flag = device->profile().find(words.value(1));
        if (flag == nullptr || flag->type != Type::Bool || !device->has(*flag))
            continue;
        device->set(flag->key, qint64{words.value(2) != u"off"});
        found = true;
    }
    if (!found)
        return fail(Cause::BadInput,
                    Tr::tr("There is no parameter “%1”.").arg(printable(words.value(1))));
    return {};
}

Result<> Plant::setManners(const QStringList& words)
{
    using Manners = DigiLine::Manners;
    const QMap<QString, Duration Manners::*> known{{"step", &Manners::step},
                                                   {"busy", &Manners::busy},
                                                   {"store", &Manners::store},
                                                   {"log", &Manners::log},
                                                   {"result", &Manners::result}};
    Manners manners;
    for (qsizetype index = 1; index < words.size(); index += 2) {
        if (!known.contains(words[index]))
            return notOneOf(words[index], known.keys());
        const Result<int> milliseconds = parseInteger(words.value(index + 1), 0, 600'000);
        if (!milliseconds)
            return fail(milliseconds.error());
        manners.*known[words[index]] = std::chrono::milliseconds(*milliseconds);
    }
    for (DigiLine* sensor : m_sensors)
        sensor->setManners(manners);
    return {};
}

Result<> Plant::setLag(const QStringList& words)
{
    const Result<int> lag = parseInteger(words.value(1), 1, 600'000);
    const Result<int> percent = parseInteger(words.value(2, "0"), 0, 100);
    const Result<int> tailLag = parseInteger(words.value(3, "60000"), 1, 600'000);
    for (const Result<int>& number : {lag, percent, tailLag}) {
        if (!number)
            return fail(number.error());
    }
    for (ElectrodeModel* electrode : electrodes()) {
        ElectrodeModel::Traits traits = electrode->traits();
        traits.lag = std::chrono::milliseconds(*lag);
        traits.tailShare = *percent / 100.0;
        traits.tailLag = std::chrono::milliseconds(*tailLag);
        electrode->setTraits(traits);
    }
    return {};
}

Result<> Plant::swapDevice(const QStringList& words)
{
    if (words.size() == 1) {
        if (!m_sensors.isEmpty())
            m_sensors.first()->becomeNew();
        return {};
    }
    return parseInteger(words[1], 1, 254).map([this](int address) {
        for (Server* device : m_line.devices()) {
            if (device->serverAddress() == address)
                device->becomeAnother();
        }
        for (const DpStation& station : m_profibus.stations()) {
            if (station.address() == address && station.records() != nullptr)
                station.records()->model().becomeAnother();
        }
    });
}

void Plant::follow(DigiLine& sensor, int step) const
{
    if (!m_following)
        return;
    ElectrodeModel& electrode = sensor.electrode();
    const bool ph = electrode.kind() == Electrode::Ph;
    if (step == 0)
        electrode.immerse(electrode.process());
    else if (step == 1)
        electrode.immerse({Bath::Kind::Buffer, ph ? 7 : 257.6});
    else if (step == 2 && sensor.number("calibration_method") == 1)
        electrode.immerse({Bath::Kind::Buffer, ph ? 4.0 : 89.0});
}

QString Plant::orders()
{
    return "buffer VALUE [°C], rinse, process, follow, lag MS [PERCENT MS], age, hold on|off, "
           "keypad, power-off, "
           "power-on, fault [NAME…], "
           "once NAME…, raise CHANNEL CODE F|C|S|M, clear CHANNEL CODE, protect on|off, manual "
           "on|off, flag KEY on|off, swap [ADDRESS], slow [step|busy|store|log|result MS]…, delay "
           "ADDRESS MS, status INPUT [BYTE], dpv1 on|off, search REQUESTS";
}

Result<> Plant::control(const QString& order)
{
    const QStringList words = order.simplified().split(u' ');
    const QString& verb = words.first();
    if (verb == u"buffer" || verb == u"rinse" || verb == u"process")
        return immerse(words);
    if (verb == u"fault" || verb == u"once")
        return setFaults(words);
    if (QStringList{"raise", "clear", "protect", "manual"}.contains(verb))
        return diagnose(words);
    if (verb == u"status" || verb == u"dpv1" || verb == u"search")
        return controlStations(words);
    if (verb == u"delay")
        return setDelay(words);
    if (verb == u"flag")
        return setFlag(words);
    if (verb == u"slow")
        return setManners(words);
    if (verb == u"swap")
        return swapDevice(words);
    if (verb == u"lag")
        return setLag(words);
    if (verb == u"hold" || verb == u"keypad")
        return pressKeys(words);
    if (verb == u"follow") {
        m_following = true;
    } else if (verb == u"age") {
        for (ElectrodeModel* electrode : electrodes())
            electrode->age();
    } else if (verb == u"power-off" || verb == u"power-on") {
        for (Server* device : m_line.devices())
            device->setPowered(verb == u"power-on");
        for (DpStation& station : m_profibus.stations())
            station.setPowered(verb == u"power-on");
    } else {
        return notOneOf(verb, {orders()});
    }
    return {};
}

Result<> Plant::pressKeys(const QStringList& words)
{
    for (Server* device : devices()) {
        if (words.first() == u"hold")
            device->setHold(words.value(1) != u"off");
        else if (Input* input = device->input())
            input->adjustAtKeypad();
    }
    return {};
}

Result<> Plant::immerse(const QStringList& words)
{
    const bool buffer = words.first() == u"buffer";
    const Result<double> value = buffer ? parseNumber(words.value(1)) : 0.0;
    const Result<double> celsius = parseNumber(words.value(2, "25"));
    if (!value || !celsius)
        return fail(value ? celsius.error() : value.error());
    m_following = false;
    for (ElectrodeModel* electrode : electrodes()) {
        const Bath other = words.first() == u"rinse" ? electrode->rinse() : electrode->process();
        electrode->immerse(buffer ? Bath{Bath::Kind::Buffer, *value, *celsius} : other);
    }
    return {};
}

Result<> Plant::setFaults(const QStringList& words)
{
    QMap<QString, Fault> known;
    for (const FaultInfo& info : knownFaults())
        known[info.id] = info.fault;
    Faults faults;
    for (const QString& id : words.mid(1)) {
        if (!known.contains(id))
            return notOneOf(id, known.keys());
        faults |= known[id];
    }
    if (words.first() == u"once")
        wire().injectOnce(faults);
    else
        wire().setFaults(faults);
    return {};
}

Result<> Plant::diagnose(const QStringList& words)
{
    const QString& verb = words.first();
    const bool coded = verb == u"raise" || verb == u"clear";
    const Result<int> channel = coded ? parseInteger(words.value(1), 0, 8) : 0;
    const Result<int> code = coded ? parseInteger(words.value(2), 1, 999) : 0;
    if (!channel || !code)
        return fail(channel ? code.error() : channel.error());
    const qsizetype category = QStringList{"M", "S", "C", "F"}.indexOf(words.value(3, "F"));
    if (category < 0)
        return notOneOf(words.value(3), {"F", "C", "S", "M"});
    const bool on = words.value(1) != u"off";
    for (Liquiline* device : m_liquilines) {
        if (verb == u"raise")
            device->raise(*channel, *code, Health(category + 1));
        else if (verb == u"clear")
            device->clear(*channel, *code);
        else if (verb == u"protect")
            device->setWriteProtected(on);
        else if (auto* analyzer = qobject_cast<LiquilineAnalyzer*>(device))
            analyzer->setManual(on);
    }
    return {};
}

} // namespace lackmus::sim
