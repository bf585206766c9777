#include "core/device/present_parameters.h"

#include "core/profile/comparison.h"

namespace lackmus {

PresentParameters::PresentParameters(const Profile& profile)
    : m_profile(profile)
{
    for (const Parameter& parameter : profile.parameters) {
        if (parameter.when)
            m_conditions[parameter.when->key] = {};
    }
    for (const Card& card : profile.cards) {
        if (card.onlyIf)
            m_conditions[card.onlyIf->key] = {};
    }
    update([](const QString&) { return Value(); });
}

Parameters PresentParameters::among(Parameters wanted) const
{
    wanted.removeIf([this](const Parameter* parameter) { return !contains(parameter); });
    return wanted;
}

bool PresentParameters::satisfies(const Condition& condition) const
{
    return holds(condition, m_conditions.value(condition.key));
}

bool PresentParameters::update(const std::function<Value(const QString& key)>& valueOf)
{
    for (auto condition = m_conditions.begin(); condition != m_conditions.end(); ++condition) {
        if (const Value now = valueOf(condition.key()); now != Value())
            *condition = now;
    }
    Parameters present;
    for (const Parameter& parameter : m_profile.parameters) {
        if (!parameter.when || satisfies(*parameter.when))
            present << &parameter;
    }
    QList<bool> cards;
    for (const Card& card : m_profile.cards)
        cards << (!card.onlyIf || satisfies(*card.onlyIf));
    const bool otherCards = std::exchange(m_cardsShown, cards) != cards;
    if (std::exchange(m_present, present) == present)
        return otherCards;
    m_presentSet = {present.begin(), present.end()};
    m_alarms = present;
    m_alarms.removeIf([](const Parameter* parameter) { return !parameter->alarm; });
    return true;
}

} // namespace lackmus
