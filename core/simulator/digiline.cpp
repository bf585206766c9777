#include "core/simulator/digiline.h"

#include "core/calibration/logbook.h"
#include "core/profile/comparison.h"

#include "core/base/time_zones.h"
#include "core/drivers/digiline/log_ring.h"
#include <cmath>

namespace lackmus::sim {
namespace {

constexpr qint64 hoursAtStart = 4380;
constexpr double noInput = 3e37;
constexpr std::array digiLineBauds{9600, 19200, 38400};
constexpr std::array digiLineFormats{CharFormat::N1, CharFormat::O1, CharFormat::E1,
                                     CharFormat::N2};

Electrode electrodeOfSubtype(int subtype)
{
    return subtype % 4 == 1 ? Electrode::Orp : Electrode::Ph;
}

Rating rate(double deviation, double good, double usable)
{
    if (std::abs(deviation) <= good)
        return Rating::Ok;
    return std::abs(deviation) <= usable ? Rating::Warning : Rating::OutOfLimits;
}

template <typename Range, typename T>
qint64 codeIn(const Range& range, T value)
{
    return std::ranges::find(range, value) - range.begin();
}

} // namespace

DigiLine::DigiLine(Clock& clock, const Options& options)
    : Server(clock, Catalogue::builtIn().find("jumo-digiline").value())
    , m_electrode(clock, electrodeOfSubtype(options.subtype), options.seed)
    , m_firstLogIndex(options.firstLogIndex)
    , m_scope(clock)
{
    fillFactoryData(options);
    DigiLine::configure(options.address, lineSettings());
    set("float_format", qint64{options.floatFormat});
    setFloatOrder(profile().orders.bySetting[options.floatFormat]);
    set("next_log_index", qint64{m_firstLogIndex});
    if (options.subtype % 4 != 2)
        fillHistory(options);
}

void DigiLine::fillFactoryData(const Options& options)
{
    const QDateTime now = clock().wallTime();
    const QString kind = QStringList{"pH", "ORP", "T", "pH"}.at(options.subtype % 4);
    const QList<std::pair<QString, QString>> texts{
        {"device_name", "dl pH/ORP"},
        {"software_version", "simulated"},
        {"serial_number",
         simulatedSerialPrefix.toString() + QString::number(202705000 + options.address)},
        {"manufacturer", "Lackmus simulator"},
        {"tag", QString("Demo %1 %2").arg(kind).arg(options.address)},
        {"description", "Neutralisation"}};
    for (const auto& [key, text] : texts)
        set(key, text);
    const QList<std::pair<QString, double>> numbers{
        {"sensor_type", 1},
        {"subtype", options.subtype},
        {"ph_range_end", 14},
        {"orp_range_start", -1500},
        {"orp_range_end", 1500},
        {"highest_operating_temperature", 80},
        {"filter_time", 2},
        {"compensation_source", options.subtype % 4 == 3 ? 1 : 0},
        {"fixed_temperature", 25},
        {"ph_zero", 7},
        {"ph_slope", 100},
        {"orp_slope", 100},
        {"output_ph_end", 14},
        {"output_orp_start", -1500},
        {"output_orp_end", 1500},
        {"output_temperature_end", 100},
        {"output_on_calibration", 1},
        {"output_on_fault", 3},
        {"calibration_interval", 30},
        {"calibration_timer", 2},
        {"cip_temperature", 70.25},
        {"cip_duration", 2400},
        {"sip_temperature", 121},
        {"sip_duration", 1200},
        {"cip_cycles", 12},
        {"sip_cycles", 3},
        {"autoclave_cycles", 1},
        {"stress", 18},
        {"lowest_temperature", 8.4},
        {"highest_temperature", 74.6}};
    setNumbers(numbers);
    set("commissioned", now.addSecs(-hoursAtStart * 3600));
    set("lowest_temperature_time", now.addDays(-9).addSecs(-11'111));
    set("highest_temperature_time", now.addDays(-63).addSecs(-22'222));
}

void DigiLine::fillHistory(const Options& options)
{
    const int count = options.pastCalibrations;
    const int days = 28 * 4 / std::max(count, 4);
    const QDate today = options.lastCalibration.isValid() ? options.lastCalibration.addDays(days)
                                                          : clock().wallTime().date();
    for (int age = count; age >= 1; --age) {
        const qint64 hours = qint64{28} * 24 * age * 4 / std::max(count, 4);
        // The same all day and in each time zone, so that each start of the demo does not add to
        // the history.
        const QDateTime time =
            QDateTime(today, {9, 30}, zone::utc).addSecs(-hours * 3600 - qint64{age} * 1234);
        const double wear = double(count + 1 - age) / count;
        if (isPh()) {
            set("ph_zero", std::round(700 + 6 * wear) / 100);
            set("ph_slope", std::round(1000 - 10 * options.slopeLost * wear) / 10);
            log(Method::TwoPoint,
                {{number("ph_zero"), "pH"},
                 {number("ph_slope"), "%"},
                 {7.0, "pH"},
                 {4.0, "pH"},
                 {25.0, "°C"},
                 {24.8, "°C"}},
                Rating::Ok, time, hoursAtStart - hours);
        } else {
            set("orp_zero", std::round(70 * wear) / 10);
            log(Method::ZeroPoint, {{number("orp_zero"), "mV"}, {257.6, "mV"}}, Rating::Ok, time,
                hoursAtStart - hours);
        }
    }
}

void DigiLine::configure(int address, LineSettings settings)
{
    Server::configure(address, settings);
    set("bus_address", qint64{address});
    set("baud_rate", codeIn(digiLineBauds, settings.baud));
    set("data_format", codeIn(digiLineFormats, settings.format) % 4);
}

void DigiLine::applyInterface()
{
    const auto baud = size_t(number("baud_rate"));
    Server::configure(int(number("bus_address")),
                      {baud < digiLineBauds.size() ? digiLineBauds.at(baud) : lineSettings().baud,
                       digiLineFormats.at(size_t(number("data_format")))});
    setFloatOrder(profile().orders.bySetting[qint64(number("float_format"))]);
}

Duration DigiLine::latency() const
{
    return Server::latency() + std::chrono::milliseconds(qint64(number("response_delay")));
}

modbus::Table DigiLine::tableFor(modbus::Table /*asked*/, int /*start*/) const
{
    return QModbusDataUnit::HoldingRegisters;
}

void DigiLine::becomeNew()
{
    const Options options{.subtype = int(number("subtype"))};
    setFloatOrder(profile().orders.floats);
    wipe();
    ++m_restarts;
    m_storing = false;
    m_pendingEntry = nullptr;
    fillFactoryData(options);
    configure(profile().address, profile().line);
    set("serial_number", simulatedSerialPrefix.toString() + QString::number(202706000 + ++m_swaps));
    set("commissioned", clock().wallTime());
    for (const char* key :
         {"tag", "description", "cip_cycles", "sip_cycles", "autoclave_cycles", "stress"})
        set(key, {});
    set("next_log_index", qint64{m_firstLogIndex});
    m_electrode.setTraits({});
}

bool DigiLine::measuresTemperature() const
{
    return int(number("subtype")) % 4 >= 2;
}

QString DigiLine::coefficient(const char* name) const
{
    return QString(isPh() ? "ph_" : "orp_") + name;
}

void DigiLine::refresh()
{
    const Signal signal = m_electrode.measure();
    const bool probe = measuresTemperature();
    set("temperature", probe ? signal.celsius : noInput);
    set("temperature_f", probe ? signal.celsius * 1.8 + 32 : noInput);
    set("probe_resistance", probe ? 1000 + 3.9 * signal.celsius : noInput);
    set("operating_counter", hoursAtStart + clock().now() / 1h);

    const std::array compensation{number("fixed_temperature"), signal.celsius,
                                  number("interface_temperature")};
    const double zero = number(coefficient("zero"));
    const double slope = number(coefficient("slope"));
    double value = (signal.value - zero) * slope / 100;
    if (isPh())
        value = PhLine{zero, slope}.ph(signal.value,
                                       compensation.at(size_t(number("compensation_source"))));
    const bool broken = m_electrode.traits().broken;
    set("millivolts", broken ? noInput : signal.value);
    set("ph", broken ? noInput : m_heldReading.value_or(value));
    set("electrode_alarm", qint64{broken});
}

void DigiLine::written(const Parameter& parameter, const Value& before)
{
    if (parameter.key == u"calibration_step") {
        const int wanted = step();
        set(parameter.key, before);
        after(m_manners.step, [this, wanted] {
            const int from = step();
            set("calibration_step", qint64{wanted});
            takeStep(wanted, from);
            emit stepChanged(step());
        });
    } else if (parameter.key == u"sensor_changes" && toNumber(before) < number(parameter.key)) {
        // Whoever counts a change has screwed on a new electrode.
        ElectrodeModel::Traits traits = m_electrode.traits();
        traits.line = {7.03, 99.1};
        m_electrode.setTraits(traits);
    } else if (parameter.access == Access::Interface
               || (parameter.access == Access::Bus && !m_movesOnRestart)) {
        applyInterface();
    }
}

void DigiLine::after(Duration delay, const std::function<void()>& work)
{
    if (delay == 0us) {
        work();
        return;
    }
    m_scope.defer(delay, [this, work, restarts = m_restarts] {
        if (restarts == m_restarts)
            work();
    });
}

void DigiLine::restarted()
{
    ++m_restarts;
    m_storing = false;
    // It does not lose one half of what it has stored.
    if (const auto entry = std::exchange(m_pendingEntry, nullptr))
        entry();
    if (m_movesOnRestart)
        applyInterface();
    for (const char* key : {"new_zero", "new_slope", "zero_rating", "slope_rating"})
        set(key, 0.0);
    emit stepChanged(step());
}

void DigiLine::takeStep(int step, int before)
{
    if (std::exchange(m_storing, false))
        ++m_faultySteps;
    if (step == 0)
        return;
    const int points = pointCount(method());
    if (step == 1 && before == 0) {
        m_sequenceIsFaulty = false;
        set("clock", {});
        for (const char* key : {"new_zero", "new_slope", "zero_rating", "slope_rating"})
            set(key, m_manners.result > 0us ? get(key) : Value());
        return;
    }
    if (step != before + 1) {
        ++m_faultySteps;
        m_sequenceIsFaulty = true;
    }
    if (step >= points + 3) {
        finish();
    } else if (step == points + 2) {
        after(m_manners.result, [this] { compute(); });
    } else if (step >= 2) {
        m_captured.at(step - 2) = m_electrode.measure();
        m_sequenceIsFaulty = m_sequenceIsFaulty || m_electrode.traits().broken;
    }
}

Anchor DigiLine::point(int index) const
{
    Anchor anchor{m_captured.at(index), number(QString("reference_%1").arg(index + 1))};
    if (number("calibration_temperature_source") == 1)
        anchor.signal.celsius = number(QString("solution_temperature_%1").arg(index + 1));
    return anchor;
}

void DigiLine::compute()
{
    const bool twoPoint = method() == Method::TwoPoint;
    const bool percent = !isPh() && twoPoint && number("orp_mode") == 1;
    const Anchor first = point(0);
    const Anchor second = point(1);
    double slope = number(coefficient("slope"));
    double zero = 0;
    if (isPh()) {
        const double u1 = first.signal.value / nernstSlope(first.signal.celsius);
        const double u2 = second.signal.value / nernstSlope(second.signal.celsius);
        slope = twoPoint ? 100 * (u1 - u2) / (second.reference - first.reference) : slope;
        zero = first.reference + 100 * u1 / slope;
    } else {
        slope = twoPoint ? 100 * (second.reference - first.reference)
                               / (second.signal.value - first.signal.value)
                         : slope;
        zero = first.signal.value - first.reference * (twoPoint ? 100 / slope : 1);
    }
    Rating zeroRating =
        isPh() ? rate(zero - 7, 0.6, 2) : rate(zero, percent ? 1500 : 60, percent ? 1500 : 200);
    Rating slopeRating = percent ? rate(slope, 1000, 1000) : rate(slope - 97, 7, 20);
    const bool lacksTemperature =
        number("calibration_temperature_source") == 0 && !measuresTemperature();
    if (m_sequenceIsFaulty || lacksTemperature)
        zeroRating = slopeRating = Rating::FaultySequence;
    set("new_zero", zero);
    set("new_slope", slope);
    set("zero_rating", qint64(zeroRating));
    set("slope_rating", qint64(twoPoint ? slopeRating : Rating::None));
}

void DigiLine::finish()
{
    m_storing = true;
    after(m_manners.busy, [this] {
        if (!m_storing)
            return;
        set("calibration_step", qint64{0});
        if (m_manners.busy > 0us)
            emit stepChanged(0);
        after(m_manners.store, [this] {
            if (std::exchange(m_storing, false))
                storeResult();
        });
    });
}

void DigiLine::storeResult()
{
    const bool twoPoint = method() == Method::TwoPoint;
    const auto zeroRating = Rating(int(number("zero_rating")));
    const auto slopeRating = twoPoint ? Rating(int(number("slope_rating"))) : Rating::Ok;
    if (m_sequenceIsFaulty || !isAcceptable(zeroRating) || !isAcceptable(slopeRating))
        return;
    set(coefficient("zero"), get("new_zero"));
    set(coefficient("slope"), get("new_slope"));
    set("calibration_timer", get("calibration_interval"));
    set("calibration_alarm", qint64{0});

    const Anchor first = point(0);
    const Anchor second = point(1);
    const QString unit = isPh() ? "pH" : "mV";
    QList<Measure> values{{number("new_zero"), unit}};
    if (!twoPoint) {
        values << Measure{first.reference, unit}
               << (isPh() ? Measure{first.signal.celsius, "°C"} : Measure());
    } else if (isPh()) {
        values += {{number("new_slope"), "%"},
                   {first.reference, unit},
                   {second.reference, unit},
                   {first.signal.celsius, "°C"},
                   {second.signal.celsius, "°C"}};
    } else {
        const QString scale = number("orp_mode") == 1 ? "%" : "mV";
        values += {{number("new_slope"), "%"},
                   {first.signal.value, unit},
                   {first.reference, scale},
                   {second.signal.value, unit},
                   {second.reference, scale}};
    }
    m_pendingEntry = [this, values, used = method(), rating = std::max(zeroRating, slopeRating),
                      time = get("clock")] {
        log(used, values, rating, time, qint64(number("operating_counter")));
    };
    after(m_manners.log, [this] {
        if (const auto entry = std::exchange(m_pendingEntry, nullptr))
            entry();
    });
    ++m_calibrationsStored;
}

void DigiLine::log(Method method, const QList<Measure>& values, Rating rating, const Value& time,
                   qint64 counter)
{
    const int slot = int(number("next_log_index")) - m_firstLogIndex;
    const QString prefix = QString("log%1_").arg(slot + 1);
    set(prefix + "type", qint64{(isPh() ? 0 : 2) + pointCount(method)});
    set(prefix + "origin", qint64{1});
    set(prefix + "rating", qint64(rating));
    set(prefix + "operating_counter", counter);
    set(prefix + "time", time);
    set(prefix + "sensor_changes", get("sensor_changes"));
    for (int index = 0; index < 6; ++index) {
        set(prefix + QString("value_%1").arg(index + 1), values.value(index).value.value_or(0));
        set(prefix + QString("unit_%1").arg(index + 1), values.value(index).unit);
    }
    set("next_log_index", qint64{(slot + 1) % digiline::logbookSlots + m_firstLogIndex});
}

} // namespace lackmus::sim
