#pragma once

#include "core/profile/profile.h"

namespace lackmus {

using ProfilePointer = std::shared_ptr<const Profile>;

/// The types of device that Lackmus knows.
class Catalogue
{
public:
    /// The profiles that come with the program, loaded once.
    static const Catalogue& builtIn();

    [[nodiscard]] const QList<ProfilePointer>& profiles() const { return m_profiles; }
    [[nodiscard]] Result<ProfilePointer> find(const QString& id) const;

private:
    QList<ProfilePointer> m_profiles;
};

} // namespace lackmus
