#pragma once

#include "core/profile/profile.h"
#include <QSet>

namespace lackmus {

/// The part of its profile that one device has. That depends on its variant and on what is fitted.
class PresentParameters
{
public:
    explicit PresentParameters(const Profile& profile);

    /// In the profile's order.
    [[nodiscard]] const Parameters& all() const { return m_present; }
    /// Those of them that raise an alarm. Each poll looks through them.
    [[nodiscard]] const Parameters& alarms() const { return m_alarms; }
    [[nodiscard]] bool contains(const Parameter* parameter) const
    {
        return m_presentSet.contains(parameter);
    }
    [[nodiscard]] Parameters among(Parameters wanted) const;
    /// By the last known value. For the conditions of `when` and `only_if`.
    [[nodiscard]] bool satisfies(const Condition& condition) const;
    [[nodiscard]] bool dependsOn(const Parameter& parameter) const
    {
        return m_conditions.contains(parameter.key);
    }

    /// Takes up the values that it depends on. Gives whether that changes the parameters or cards.
    bool update(const std::function<Value(const QString& key)>& valueOf);
    /// Drops those values, ahead of an update for another device.
    void forget() { std::ranges::fill(m_conditions, Value()); }

private:
    [[nodiscard]] bool isPresent(const Parameter& parameter) const;

    const Profile& m_profile;
    QHash<QString, Value>
        m_conditions; ///< The last known value of each key that a `when` looks at.
    QList<bool> m_cardsShown;
    Parameters m_present;
    Parameters m_alarms;
    QSet<const Parameter*> m_presentSet;
};

} // namespace lackmus
