#include "core/profile/catalogue.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/loader.h"

#include <QDir>

namespace lackmus {

const Catalogue& Catalogue::builtIn()
{
    static const Catalogue catalogue = [] {
        Catalogue loaded;
        for (const QFileInfo& file : QDir(":/devices").entryInfoList({"*.yaml"})) {
            auto profile = loadProfile(file.filePath());
            if (!profile)
                qFatal("%s", qUtf8Printable(profile.error().text()));
            loaded.m_profiles << std::make_shared<const Profile>(std::move(*profile));
        }
        return loaded;
    }();
    return catalogue;
}

Result<ProfilePointer> Catalogue::find(const QString& id) const
{
    QStringList ids;
    for (const ProfilePointer& profile : m_profiles) {
        if (profile->id == id)
            return profile;
        ids << profile->id;
    }
    return fail(Cause::BadInput, Tr::tr("There is no device type “%1”.").arg(printable(id)),
                Tr::tr("Choose from: %1.").arg(ids.join(", ")));
}

} // namespace lackmus
