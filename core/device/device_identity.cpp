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
    const Parameters telling = distinguishing(*m_profile);
    const auto error = co_await fetch(telling, priority, OnError::Stop);
    if (error)
        co_return fail(*error);

    const ByteOrders& orders = m_profile->orders;
    Parameters details = parameters({orders.settingKey, orders.celsiusKey, orders.fahrenheitKey,
                                     orders.netmaskKey, orders.secondsKey, m_profile->tagKey});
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
    return true;
}

void Device::adoptIdentity(const Parameters& justRead)
{
    m_recognised = obeys(m_profile->recognition);
    if (m_recognised) {
        m_unit.timing.silence = m_profile->timing.silence;
        m_unit.timing.lead = m_profile->timing.lead;
    }
    const auto textOf = [this](const QString& key) {
        const Value value = valueOf(key);
        return std::holds_alternative<QString>(value) ? std::get<QString>(value) : QString();
    };
    m_identity.tag = textOf(m_profile->tagKey);
    const bool hasSerial = justRead.contains(m_profile->find(m_profile->serialKey));
    const QString fingerprint =
        QString::number(toNumber(valueOf(m_profile->variantKey)).value_or(-1)) + u' '
        + (hasSerial ? textOf(m_profile->serialKey) : QString());
    const bool changed =
        std::exchange(m_fingerprint, fingerprint) != fingerprint && ++m_generation > 1;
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
    co_return co_await identify(priority);
}

void Device::forgetOrder()
{
    m_options.order.reset();
    m_floats.quality = Quality::Bad;
    m_identifiedAt.reset();
    m_slots.removeIf([this](const auto& slot) { return dependsOnOrder(*m_profile, *slot.key()); });
}

} // namespace lackmus
