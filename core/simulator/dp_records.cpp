#include "core/simulator/dp_records.h"

#include "core/profibus/dp.h"
#include "core/profile/catalogue.h"
#include "core/profile/comparison.h"

#include "core/device/pa_status.h"
#include "core/drivers/liquiline/driver.h"
#include <QtEndian>

namespace lackmus::sim {

namespace {

enum RecordError : quint8 {
    noSuchIndex = 0xB0,
    wrongLength = 0xB1,
    wrongState = 0xB5,
    accessDenied = 0xB6,
    beyondRange = 0xB7,
};

constexpr qint64 noUnit = 1997;

const RecordField& whereIs(const Parameter& field)
{
    return std::get<RecordField>(field.location);
}

std::pair<int, int> recordOf(const Parameter& field)
{
    return whereIs(field).record.place();
}

} // namespace

DpRecords::DpRecords(Clock& clock, const Liquiline::Options& options)
    : m_profile(Catalogue::profibus().first())
    , m_model(Liquiline::make(clock, options))
{
    for (const Parameter& field : m_profile->parameters) {
        m_fields[recordOf(field)] << &field;
        m_bytes[recordOf(field)] = QByteArray(whereIs(field).record.size, '\0');
    }
    m_model->set("watchdog", 0.0);
    m_model->set("tag", std::get<QString>(m_model->get("tag")).replace("Demo", "Demo DP"));
    fillFactoryData(clock);
}

void DpRecords::fillFactoryData(const Clock& clock)
{
    const QList<std::pair<QString, double>> byEnding{
        {"_target_mode", 8},         {"_mode_actual", 8},
        {"_mode_normal", 8},         {"_input_scale_begin", 100},
        {"_output_scale_high", 100}, {"_fail_safe", 1},
        {"_ph_slope", 58.4},         {"_ph_zero_point", 7.04},
        {"_cell_constant", 6.3},     {"_oxygen_slope", 97},
        {"heartbeat_health", 92},    {"heartbeat_health_unit", 1342},
        {"maintenance_timer", 64},   {"maintenance_timer_unit", 1342},
        {"availability", 100},       {"total_operating_time", 7400},
        {"_calibrations", 12},       {"_temperature_unit", 1001},
        {"manufacturer_id", 17},     {"local_operation", 1},
        {"status_scheme", 1},        {"time_zone", 14},
        {"profibus_enabled", 1}};
    for (const Parameter& field : m_profile->parameters) {
        // A value must be one that could be written back.
        if (field.minimum > 0)
            store(field, field.minimum.value_or(0));
        if (field.key.endsWith(u"_calibrated"))
            store(field, clock.wallTime().addDays(-20));
        for (const auto& [ending, number] : byEnding) {
            if (field.key.endsWith(ending))
                store(field, number);
        }
    }
    for (const Parameter& field : m_profile->parameters) {
        if (const auto value = field.minimum ? fromModel(field) : std::nullopt;
            value && toNumber(*value) < field.minimum)
            m_model->set(field.key, field.minimum.value_or(0));
    }
}

int DpRecords::identNumber() const
{
    const auto variant = Liquiline::Variant(m_model->number("device_id"));
    if (variant == Liquiline::Variant::Transmitter)
        return liquiline::ident::transmitter;
    return variant == Liquiline::Variant::Sampler ? liquiline::ident::sampler
                                                  : liquiline::ident::analyzer;
}

const Parameter* DpRecords::twinOf(const QString& key) const
{
    const Parameter* twin = m_model->profile().find(key);
    const bool fits =
        twin != nullptr && (twin->type != Type::PackedTime || key.endsWith(u"_calibrated"));
    return fits && m_model->has(*twin) ? twin : nullptr;
}

std::optional<Value> DpRecords::fromModel(const Parameter& field) const
{
    const auto word = qint64(m_model->number("diagnosis"));
    if (field.key == u"sensors_flagged")
        return word & 0xFF;
    if (field.key == u"device_flagged")
        return word >> 8 & 1;
    if (field.key == u"global_status")
        return m_model->get("top_status");
    if (field.key == u"write_protection")
        return qint64{m_model->isWriteProtected()};
    if (field.key == u"clock")
        return m_model->deviceTime();
    if (const std::optional<PhLine> line = m_model->lineFromKeypad();
        line && field.key.startsWith(u"sensor1_ph_")) {
        if (field.key.endsWith(u"_ph_slope"))
            return line->slope * 0.5916;
        if (field.key.endsWith(u"_ph_zero_point"))
            return line->zero;
    }
    QString key = field.key;
    key.remove("_source_value").remove("_block_output");
    const Parameter* twin = twinOf(key);
    if (twin == nullptr)
        return std::nullopt;
    Value value = m_model->get(key);
    if (!key.endsWith(u"_unit") || field.type != Type::U16)
        return value;
    const QString symbol = twin->texts.value(qint64(m_model->number(key))).english;
    const auto found = std::ranges::find(field.texts, symbol, &Text::english);
    return found == field.texts.end() || symbol.isEmpty() ? noUnit : found.key();
}

quint8 DpRecords::statusOf(const Parameter& field) const
{
    const QString key = field.key.section(u'_', 0, 0);
    constexpr std::array<quint8, 4> byQuality{0x80, 0x78, 0x24, 0x23};
    const bool rated =
        (key.startsWith(u'a') || key.startsWith(u'd')) && twinOf(key + "_status") != nullptr;
    return m_forced.value(key, byQuality.at(rated ? size_t(m_model->number(key + "_status")) : 0));
}

Value DpRecords::stored(const Parameter& field) const
{
    const QByteArray bytes =
        m_bytes[recordOf(field)].mid(whereIs(field).offset, whereIs(field).size);
    return Codec(*m_profile, ByteOrder::ABCD).decode(field, bytes).value_or(Value());
}

void DpRecords::store(const Parameter& field, const Value& value)
{
    QByteArray bytes(4, '\0');
    if (field.type == Type::Float) {
        qToBigEndian(float(toNumber(value).value_or(qQNaN()) / field.scale), bytes.data());
    } else {
        Parameter unbounded = field;
        unbounded.texts.clear();
        unbounded.minimum = unbounded.maximum = std::nullopt;
        bytes = Codec(*m_profile, ByteOrder::ABCD).encode(unbounded, value).value_or(QByteArray());
    }
    bytes = bytes.leftJustified(whereIs(field).size - int(field.hasStatus), '\0', true);
    if (field.hasStatus)
        bytes += char(statusOf(field));
    m_bytes[recordOf(field)].replace(whereIs(field).offset, bytes.size(), bytes);
}

void DpRecords::set(const QString& key, const Value& value)
{
    if (twinOf(key) != nullptr)
        m_model->set(key, value);
    store(*m_profile->find(key), value);
}

Value DpRecords::get(const QString& key)
{
    const Parameter& field = *m_profile->find(key);
    if (const auto value = fromModel(field))
        store(field, *value);
    return stored(field);
}

void DpRecords::forceStatus(int input, std::optional<quint8> status)
{
    const QString key = QString("ai%1").arg(input);
    if (status)
        m_forced[key] = *status;
    else
        m_forced.remove(key);
}

void DpRecords::refresh()
{
    m_model->respond(modbus::readRequest(m_model->profile().find("ai1")->registers()));
}

Parameters DpRecords::fieldsAt(int slot, int index)
{
    Parameters fields = m_fields.value({slot, index});
    if (fields.isEmpty())
        return {};
    const auto& when = fields.first()->when;
    if (when && !holds(*when, get(when->key)))
        return {};
    for (const Parameter* field : fields) {
        if (const auto value = fromModel(*field); value || field->hasStatus)
            store(*field, value ? *value : toNumber(stored(*field)).value_or(0));
    }
    return fields;
}

QByteArray DpRecords::inputs()
{
    refresh();
    return m_bytes[recordOf(
        *fieldsAt(profibus::Record::cyclicSlot, profibus::Record::Inputs).first())];
}

QByteArray DpRecords::diagnosis() const
{
    const int categories = int(m_model->number("diagnosis")) >> 12;
    const auto moved = [categories](int from, int to) { return (categories >> from & 1) << to; };
    return QByteArray(1, '\0') + char(moved(2, 5)) + char(moved(0, 0) | moved(1, 2) | moved(3, 3))
           + '\0';
}

DpRecords::Outcome DpRecords::read(int slot, int index)
{
    refresh();
    const Parameters fields =
        slot == profibus::Record::cyclicSlot ? Parameters() : fieldsAt(slot, index);
    if (fields.isEmpty())
        return tl::unexpected<quint8>(noSuchIndex);
    return m_bytes[{slot, index}];
}

bool DpRecords::passOn(const Parameter& field, const Value& value)
{
    const Parameter* twin = twinOf(field.key == u"tag" ? "tag_setting" : field.key);
    if (twin == nullptr)
        return true;
    const auto words =
        Codec(m_model->profile(), m_model->profile().orders.floats).encodeRegisters(*twin, value);
    if (twin->access == Access::Trigger && !words) {
        m_model->takeCommand(twin->key, int(toNumber(value).value_or(0)));
        return true;
    }
    if (twin->access == Access::ReadOnly || !words) {
        m_model->set(twin->key, value);
        return true;
    }
    return !m_model->respond(modbus::writeRequest(twin->registers().start, *words, false))
                .isException();
}

void DpRecords::takeStatus(const Parameter& output, quint8 status)
{
    const Quality quality = PaStatus(status).quality();
    m_forced[output.key] = status;
    m_model->set(output.key + "_status", qint64(quality));
}

void DpRecords::act(const Parameter& field, const Value& value)
{
    constexpr double warmStart = 2506;
    if (const auto* time = std::get_if<QDateTime>(&value);
        time != nullptr && field.key == u"clock_setting")
        m_model->setDeviceTime(*time);
    if (field.key == u"clear_last_code" && toNumber(value) == 1.0)
        set("device_last_code", qint64{0});
    if (field.key == u"device_reset" && toNumber(value) == warmStart) {
        m_mustRestart = true;
        m_forced.clear();
    }
    if (field.access == Access::Trigger)
        store(field, qint64{0});
}

DpRecords::Outcome DpRecords::write(int slot, int index, const QByteArray& data)
{
    const Outcome before = read(slot, index);
    if (!before)
        return tl::unexpected(before.error());
    const Parameters fields = fieldsAt(slot, index);
    if (m_model->isWriteProtected() || fields.first()->access == Access::ReadOnly)
        return tl::unexpected<quint8>(accessDenied);
    if (data.size() != before->size())
        return tl::unexpected<quint8>(wrongLength);
    QByteArray& bytes = m_bytes[{slot, index}] = data;
    for (const Parameter* field : fields) {
        const Value value = stored(*field);
        const bool valid = Codec(*m_profile, ByteOrder::ABCD).encode(*field, value).has_value();
        if (valid && field->hasStatus && field->access == Access::Volatile)
            takeStatus(*field, quint8(data.back()));
        if (!valid || !passOn(*field, value)) {
            bytes = *before;
            return tl::unexpected<quint8>(valid ? wrongState : beyondRange);
        }
        act(*field, value);
    }
    ++m_writesTaken;
    return QByteArray();
}

} // namespace lackmus::sim
