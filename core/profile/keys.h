#pragma once

#include "core/profile/profile.h"

namespace lackmus {

/// A parameter that a driver relies on, and whose values are of the type T. It was looked up when
/// the profile was loaded, so it is there.
template <typename T>
class Key
{
public:
    Key() = default;
    explicit Key(const Parameter* parameter)
        : m_parameter(parameter)
    {
    }

    operator const Parameter*() const { return m_parameter; }
    const Parameter& operator*() const { return *m_parameter; }
    [[nodiscard]] const QString& name() const { return m_parameter->key; }

private:
    const Parameter* m_parameter = nullptr;
};

using WholeKey = Key<qint64>; ///< A count, a code or some bits.
using NumberKey = Key<double>;
using TextKey = Key<QString>;
using TimeKey = Key<QDateTime>;

/// Looks up a driver's keys. A profile that lacks one, or has it with another type, does not load.
class KeyBinder
{
public:
    explicit KeyBinder(const Profile& profile)
        : m_profile(profile)
    {
    }

    WholeKey whole(const QString& key);
    NumberKey number(const QString& key);
    TextKey text(const QString& key);
    TextKey code(const QString& key);
    TimeKey time(const QString& key);
    /// The members of a group, which must have some.
    Parameters group(const QString& key);
    /// Demands that the profile lists `inputs` for the calculated parameter, so that they are read.
    void expectInputs(const Parameter* calculated, const Parameters& inputs);

    [[nodiscard]] const QStringList& missing() const { return m_missing; }

private:
    const Parameter* find(const QString& key, bool (*fits)(const Parameter&));

    const Profile& m_profile;
    QStringList m_missing;
};

} // namespace lackmus
