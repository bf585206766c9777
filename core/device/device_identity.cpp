#include "core/base/tr.h"
#include "core/device/device.h"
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

/// The parameters that tell the type and the variant, or at least that something answers.
Parameters distinguishing(const Profile& profile)
{
    QStringList keys =
        QStringList{profile.serialKey, profile.variantKey} + keysIn(profile.recognition);
    if (profile.recognition.isEmpty())
        keys << profile.valueKeys.first();
    keys.removeDuplicates();
    Parameters found = profile.findAll(keys);
    // Where a request is dear, the serial number comes with the slow values.
    found.removeIf([&profile](const Parameter* parameter) {
        return parameter->poll == Poll::Slow && parameter->key == profile.serialKey;
    });
    return found;
}

} // namespace

QString unrecognisedAs(const QString& typeName)
{
    return Tr::tr("The device does not identify itself as a %1").arg(typeName);
}

bool Device::obeys(const Rules& rules) const
{
    return std::ranges::all_of(rules, [this](const QList<Condition>& rule) {
        return std::ranges::any_of(
            rule, [this](const Condition& one) { return holds(one, valueOf(one.key)); });
    });
}

bool Device::contradicts(const Profile& model) const
{
    return std::ranges::any_of(
        model.recognition + model.hints, [this](const QList<Condition>& rule) {
            return std::ranges::all_of(rule, [this](const Condition& one) {
                const Reading known = m_slots.value(m_profile->find(one.key)).reading;
                return known.time.isValid() && !holds(one, valueOf(one.key));
            });
        });
}

Task<Result<bool>> Device::fitsHints(Priority priority)
{
    if (contradicts(*m_profile))
        co_return Result<bool>(false);
    Parameters unread = m_profile->findAll(keysIn(m_profile->hints));
    unread.removeIf([this](const Parameter* parameter) { return m_slots.contains(parameter); });
    const auto error = co_await fetch(unread, priority, OnError::Stop);
    if (error && error->isLineFault())
        co_return fail(*error);
    co_return Result<bool>(obeys(m_profile->hints));
}

Task<Result<>> Device::identify(Priority priority)
{
    return readIdentity(priority, m_serialMark.has_value());
}

Task<Result<>> Device::identifyFully()
{
    return readIdentity(Priority::User, true);
}

Task<Result<>> Device::readIdentity(Priority priority, bool withSerial)
{
    const Parameters telling = distinguishing(*m_profile);
    const auto error = co_await fetch(telling, priority, OnError::Stop);
    if (error)
        co_return fail(*error);

    const ByteOrders& orders = m_profile->orders;
    Parameters details = parameters({orders.settingKey, orders.celsiusKey, orders.fahrenheitKey,
                                     orders.netmaskKey, orders.secondsKey, m_profile->tagKey,
                                     withSerial ? m_profile->serialKey : QString()});
    details.removeIf(
        [&telling](const Parameter* parameter) { return telling.contains(parameter); });
    const auto detailError = co_await fetch(details, priority);
    if (detailError && detailError->isLineFault())
        co_return fail(*detailError);
    settleOrder(details);
    adoptIdentity(telling + details);
    m_identifiedAt = m_clock.now();
    m_outage.reset();
    co_return Result<>();
}

Task<Result<>> Device::lookAgain(Parameters wanted, int generation)
{
    std::optional<Error> unread;
    if (!wanted.isEmpty()) {
        const Snapshot values = co_await read(wanted);
        unread = values.error;
    }
    if (unread && unread->isLineFault())
        co_return fail(*unread);

    Parameters telling = distinguishing(*m_profile);
    // A device that has no register for its serial number need not begin to have one.
    if (const Parameter* serial = m_profile->find(m_profile->serialKey);
        m_serialMark && !telling.contains(serial))
        telling << serial;
    const auto error = co_await fetch(telling, Priority::User, OnError::Stop);
    if (error)
        co_return fail(*error);
    const bool wasRecognised = m_recognised;
    adoptIdentity(telling);
    if (generation != m_generation || (wasRecognised && !m_recognised)) {
        m_identifiedAt.reset();
        co_return deviceChanged();
    }
    if (unread && unread->cause != Cause::NoSuchRegister)
        co_return fail(*unread);
    co_return Result<>();
}

Task<Result<Consent>> Device::prepareConsent(Parameters shown)
{
    const int generation = m_generation;
    const Result<> identified = co_await identifyFully();
    if (!identified)
        co_return fail(identified.error());
    const QStringList names = keysIn(m_profile->hints) << m_profile->tagKey;
    Parameters marks;
    for (const Parameter* parameter :
         m_identity.serialNumber.trimmed().isEmpty() ? m_present : Parameters()) {
        if (parameter->access != Access::Calibration && !names.contains(parameter->key))
            continue;
        marks << parameter;
        if (!shown.contains(parameter))
            shown << parameter;
    }
    const Snapshot now = co_await read(shown);
    if (now.error && now.error->cause != Cause::NoSuchRegister)
        co_return fail(*now.error);
    if (generation > 0 && generation != m_generation)
        co_return deviceChanged();
    co_return Consent{m_generation, now.readings, marks};
}

std::optional<QString> Device::serialMark() const
{
    const Parameter* serial = m_profile->find(m_profile->serialKey);
    const modbus::Words raw = m_slots.value(serial).reading.raw;
    if (serial == nullptr || raw.isEmpty())
        return std::nullopt;
    const auto textIn = [&](ByteOrder order) {
        return formatValue(*serial,
                           Codec(*m_profile, order).decode(*serial, raw).value_or(Value()));
    };
    if (!m_profile->orders.isDetected())
        return textIn(m_floats.order);
    QStringList spellings{textIn(ByteOrder::ABCD), textIn(ByteOrder::BADC)};
    spellings.sort();
    return spellings.join(u'\n');
}

void Device::noteSerialNumber()
{
    const Parameter* serial = m_profile->find(m_profile->serialKey);
    const std::optional<QString> mark = serialMark();
    if (!mark)
        return;
    m_identity.serialNumber = formatValue(*serial, decoded(*serial).value);
    m_identity.simulated =
        m_options.simulated || m_identity.serialNumber.startsWith(simulatedSerialPrefix);
    if (!m_serialMark)
        m_serialMark = mark;
    else if (m_serialMark != mark)
        m_identifiedAt.reset();
}

void Device::settleOrder(const Parameters& evidence)
{
    if (m_options.order)
        return;
    if (!m_profile->orders.isDetected()) {
        m_floats = settleFloatOrder(*m_profile, snapshot(evidence));
        return;
    }
    // Only what was just read counts, since somebody may have changed the order.
    Snapshot recent;
    for (auto slot = m_slots.cbegin(); slot != m_slots.cend(); ++slot) {
        const auto readAt = slot->readAt;
        if (readAt && m_clock.now() - *readAt < trustedFor / 10)
            recent.readings << decoded(*slot.key());
    }
    m_floats = detectOrder(*m_profile, recent);
}

bool Device::updateLayout()
{
    for (auto condition = m_conditions.begin(); condition != m_conditions.end(); ++condition) {
        if (const Value now = valueOf(condition.key()); now != Value())
            *condition = now;
    }
    Parameters present;
    for (const Parameter& parameter : m_profile->parameters) {
        if (!parameter.when || satisfies(*parameter.when))
            present << &parameter;
    }
    QList<bool> cards;
    for (const Card& card : m_profile->cards)
        cards << (!card.onlyIf || satisfies(*card.onlyIf));
    const bool otherCards = std::exchange(m_cardsShown, cards) != cards;
    if (std::exchange(m_present, present) == present)
        return otherCards;
    m_presentSet = {present.begin(), present.end()};
    m_statusSources = present;
    m_statusSources.removeIf([](const Parameter* parameter) {
        return !parameter->alarm && parameter->group != u"diagnostics";
    });
    return true;
}

void Device::adoptIdentity(const Parameters& justRead)
{
    m_recognised = obeys(m_profile->recognition);
    if (m_recognised) {
        m_unit.timing.silence = m_profile->timing.silence;
        m_unit.timing.lead = m_profile->timing.lead;
    }
    m_transport->setWatchdog(watchdogTime());
    const Value tag = valueOf(m_profile->tagKey);
    m_identity.tag = std::holds_alternative<QString>(tag) ? std::get<QString>(tag) : QString();

    const std::optional<double> variant = toNumber(valueOf(m_profile->variantKey));
    const std::optional<QString> serial =
        justRead.contains(m_profile->find(m_profile->serialKey)) ? serialMark() : std::nullopt;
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
    if (changed) {
        m_readAlone.clear();
        m_slots.removeIf([&justRead](const auto& slot) { return !justRead.contains(slot.key()); });
        std::ranges::fill(m_conditions, Value());
    }
    const bool relaid = updateLayout();
    if (changed)
        emit replaced();
    else if (relaid)
        emit layoutChanged();
}

Task<Result<>> Device::survey()
{
    Parameters fitted = m_present;
    fitted.removeIf([](const Parameter* parameter) { return parameter->poll != Poll::Survey; });
    const Snapshot found = co_await read(fitted);
    // A small variant may lack the registers of the channels that it does not have.
    if (found.error && found.error->cause != Cause::NoSuchRegister)
        co_return fail(*found.error);
    co_return Result<>();
}

Task<Result<>> Device::keepIdentified(Priority priority)
{
    if (m_identifiedAt && m_clock.now() - *m_identifiedAt < trustedFor)
        co_return Result<>();
    const Result<> identified = co_await identify(priority);
    // It had these registers before.
    if (!identified && identified.error().cause == Cause::NoSuchRegister && m_recognised)
        co_return deviceChanged();
    co_return identified;
}

void Device::forgetOrder()
{
    m_options.order.reset();
    m_floats.quality = Quality::Bad;
    m_identifiedAt.reset();
    m_slots.removeIf([this](const auto& slot) { return dependsOnOrder(*m_profile, *slot.key()); });
}

} // namespace lackmus
