#include "core/device/identification.h"

#include "core/profile/comparison.h"

namespace lackmus {
namespace {

QStringList keysIn(const Rules& rules)
{
    QStringList keys;
    for (const QList<Condition>& rule : rules) {
        for (const Condition& alternative : rule)
            keys << alternative.key;
    }
    return keys;
}

} // namespace

Identification::Identification(const Clock& clock, Readings& readings, bool simulated)
    : m_clock(clock)
    , m_readings(readings)
    , m_profile(readings.profile())
    , m_onSimulatedLine(simulated)
    , m_identity{.simulated = simulated}
{
}

bool Identification::isFresh() const
{
    return m_identifiedAt && m_clock.now() - *m_identifiedAt < Readings::trustedFor;
}

Parameters Identification::telling() const
{
    QStringList keys =
        QStringList{m_profile.serialKey, m_profile.variantKey} + keysIn(m_profile.recognition);
    if (m_profile.recognition.isEmpty())
        keys << m_profile.valueKeys.first();
    keys.removeDuplicates();
    Parameters found = m_profile.findAll(keys);
    // Where a request is dear, the serial number comes with the slow values.
    found.removeIf([this](const Parameter* parameter) {
        return parameter->poll == Poll::Slow && parameter->key == m_profile.serialKey;
    });
    return found;
}

Parameters Identification::details(bool withSerial) const
{
    const ByteOrders& orders = m_profile.orders;
    Parameters found = m_readings.parameters(
        {orders.settingKey, orders.celsiusKey, orders.fahrenheitKey, orders.netmaskKey,
         orders.secondsKey, m_profile.tagKey, withSerial ? m_profile.serialKey : QString()});
    // Asking for it in vain would cost a request, so it counts only once it is known to be there.
    if (const Parameter* told = m_profile.find(orders.toldKey);
        told != nullptr && !m_readings.decoded(*told).raw.isEmpty())
        found << told;
    found.removeIf(
        [known = telling()](const Parameter* parameter) { return known.contains(parameter); });
    return found;
}

Parameters Identification::hints() const
{
    return m_profile.findAll(keysIn(m_profile.hints));
}

Parameters Identification::marks() const
{
    if (isUnique())
        return {};
    const QStringList names = keysIn(m_profile.hints) << m_profile.tagKey;
    Parameters found = m_readings.present().all();
    found.removeIf([&names](const Parameter* parameter) {
        return parameter->access != Access::Calibration && !names.contains(parameter->key);
    });
    return found;
}

void Identification::noteStored(const Parameters& stored)
{
    if (stored.contains(m_profile.find(m_profile.serialKey)))
        noteSerialNumber();
    if (const Parameter* mark = m_profile.find(m_profile.markKey); stored.contains(mark))
        m_identity.simulated = m_onSimulatedLine
                               || formatValue(*mark, m_readings.decoded(*mark).value)
                                      .startsWith(simulatedSerialPrefix);
}

bool Identification::obeys(const Rules& rules) const
{
    return std::ranges::all_of(rules, [this](const QList<Condition>& rule) {
        return std::ranges::any_of(
            rule, [this](const Condition& one) { return holds(one, m_readings.valueOf(one.key)); });
    });
}

bool Identification::contradicts(const Profile& model) const
{
    return std::ranges::any_of(model.recognition + model.hints,
                               [this](const QList<Condition>& rule) {
                                   return std::ranges::all_of(rule, [this](const Condition& one) {
                                       return m_readings.wasAskedFor(m_profile.find(one.key))
                                              && !holds(one, m_readings.valueOf(one.key));
                                   });
                               });
}

std::optional<QString> Identification::serialMark() const
{
    const Parameter* serial = m_profile.find(m_profile.serialKey);
    const QByteArray raw = serial != nullptr ? m_readings.decoded(*serial).raw : QByteArray();
    if (raw.isEmpty())
        return std::nullopt;
    const auto textIn = [&](ByteOrder order) {
        return formatValue(*serial, Codec(m_profile, order).decode(*serial, raw).value_or(Value()));
    };
    if (!m_profile.orders.isDetected())
        return textIn(m_readings.floatOrder().order);
    QStringList spellings{textIn(ByteOrder::ABCD), textIn(ByteOrder::BADC)};
    spellings.sort();
    return spellings.join(u'\n');
}

void Identification::noteSerialNumber()
{
    const Parameter* serial = m_profile.find(m_profile.serialKey);
    const std::optional<QString> mark = serialMark();
    if (!mark)
        return;
    m_identity.serialNumber = formatValue(*serial, m_readings.decoded(*serial).value);
    m_identity.simulated =
        m_onSimulatedLine || m_identity.serialNumber.startsWith(simulatedSerialPrefix);
    if (!m_serialMark)
        m_serialMark = mark;
    else if (m_serialMark != mark)
        m_identifiedAt.reset();
}

Identification::Change Identification::adopt(const Parameters& justRead)
{
    m_readings.setRecognised(obeys(m_profile.recognition));
    const Value tag = m_readings.valueOf(m_profile.tagKey);
    m_identity.tag = std::holds_alternative<QString>(tag) ? std::get<QString>(tag) : QString();

    const std::optional<double> variant = toNumber(m_readings.valueOf(m_profile.variantKey));
    const std::optional<QString> serial =
        justRead.contains(m_profile.find(m_profile.serialKey)) ? serialMark() : std::nullopt;
    const bool changed =
        m_generation > 0 && (variant != m_variant || (serial && serial != m_serialMark));
    m_generation += int(changed || m_generation == 0);
    m_variant = variant;
    if (changed || serial) {
        m_serialMark = serial;
        m_identity.serialNumber.clear();
    }
    if (serial)
        noteSerialNumber();
    if (changed)
        m_readings.keepOnly(justRead);
    const bool otherParameters = m_readings.updatePresent();
    if (changed)
        return Change::Device;
    return otherParameters ? Change::Parameters : Change::None;
}

} // namespace lackmus
