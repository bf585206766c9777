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
        for (const auto& rows : card.rowsIf)
            m_conditions[rows.first.key] = {};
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

bool PresentParameters::isPresent(const Parameter& parameter) const
{
    // The last known value of a parameter that has gone counts no longer. A circle must end.
    constexpr int longestChain = 4;
    const Parameter* link = &parameter;
    for (int depth = 0; depth < longestChain && link != nullptr && link->when; ++depth) {
        const Condition& condition = *link->when;
        if (!satisfies(condition))
            return false;
        link = m_profile.find(condition.key);
    }
    return true;
}

bool PresentParameters::update(const std::function<Value(const QString& key)>& valueOf)
{
    for (auto condition = m_conditions.begin(); condition != m_conditions.end(); ++condition) {
        if (const Value now = valueOf(condition.key()); now != Value())
            *condition = now;
    }
    Parameters present;
    for (const Parameter& parameter : m_profile.parameters) {
        if (isPresent(parameter))
            present << &parameter;
    }
    QList<bool> cards;
    for (const Card& card : m_profile.cards) {
        cards << (!card.onlyIf || satisfies(*card.onlyIf));
        for (const auto& rows : card.rowsIf)
            cards << satisfies(rows.first);
    }
    const bool otherCards = std::exchange(m_cardsShown, cards) != cards;
    if (std::exchange(m_present, present) == present)
        return otherCards;
    m_presentSet = {present.begin(), present.end()};
    m_alarms = present;
    m_alarms.removeIf([](const Parameter* parameter) { return !parameter->alarm; });
    return true;
}

} // namespace lackmus
