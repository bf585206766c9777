#pragma once

#include "core/profile/profile.h"

namespace lackmus {

/// The types of device that Lackmus knows.
class Catalogue
{
public:
    /// The profiles that come with the program, loaded once.
    static const Catalogue& builtIn();
    /// Those and the user's own, which are loaded again whenever their files have changed.
    static Catalogue current();
    static QString userFolder();
    /// The user's files that cannot be loaded. Without any file, this loads nothing.
    static QList<Error> problems();

    /// The types that are reached over PROFIBUS. They are large, and loaded when first needed.
    static const QList<ProfilePointer>& profibus();
    /// Their ids, without loading them: each file's name, and "-profibus".
    static QStringList profibusIds();

    /// Those that speak Modbus.
    [[nodiscard]] const QList<ProfilePointer>& profiles() const { return m_profiles; }

    /// All that a line with this protocol can have.
    [[nodiscard]] QList<ProfilePointer> speaking(const Protocol& protocol) const;
    /// The profile with this id, or all that it is a further id of.
    [[nodiscard]] Result<QList<ProfilePointer>> named(const QString& id) const;
    /// The same on a line with this protocol. A device that may be had with a module for either
    /// goes by one id on both.
    [[nodiscard]] Result<QList<ProfilePointer>> namedOn(const Protocol& protocol,
                                                        const QString& id) const;
    /// The first that is named so.
    [[nodiscard]] Result<ProfilePointer> find(const QString& id) const;

private:
    Result<> add(const QString& path);

    QList<ProfilePointer> m_profiles;
    QList<Error> m_problems;
};

} // namespace lackmus
