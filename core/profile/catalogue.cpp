#include "core/profile/catalogue.h"

#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/profile/loader.h"

#include "core/profibus/protocol.h"
#include <QDir>

namespace lackmus {
namespace {

QFileInfoList profibusFiles()
{
    return QDir(":/devices/profibus").entryInfoList({"*.yaml"});
}

QFileInfoList userFiles()
{
    return QDir(Catalogue::userFolder()).entryInfoList({"*.yaml", "*.yml"}, QDir::Files);
}

} // namespace

const Catalogue& Catalogue::builtIn()
{
    static const Catalogue catalogue = [] {
        Catalogue loaded;
        for (const QFileInfo& file : QDir(":/devices").entryInfoList({"*.yaml"})) {
            if (const Result<> added = loaded.add(file.filePath()); !added)
                qFatal("%s", qUtf8Printable(added.error().text()));
        }
        return loaded;
    }();
    return catalogue;
}

const QList<ProfilePointer>& Catalogue::profibus()
{
    static const QList<ProfilePointer> profiles = [] {
        QList<ProfilePointer> all;
        for (const QFileInfo& file : profibusFiles()) {
            auto loaded = loadProfiles(file.filePath(), {}, builtIn().profiles());
            if (!loaded)
                qFatal("%s", qUtf8Printable(loaded.error().text()));
            all << std::make_shared<const Profile>(std::move(loaded->front()));
        }
        return all;
    }();
    return profiles;
}

QStringList Catalogue::profibusIds()
{
    QStringList ids;
    for (const QFileInfo& file : profibusFiles())
        ids << file.completeBaseName() + "-profibus";
    return ids;
}

QString Catalogue::userFolder()
{
    return dataFolder() + "/devices";
}

Catalogue Catalogue::current()
{
    using Stamp = std::tuple<QString, QDateTime, qint64, Language>;
    static QList<Stamp> loadedFrom;
    static Catalogue loaded = builtIn();
    const QFileInfoList files = userFiles();
    QList<Stamp> stamps;
    for (const QFileInfo& file : files)
        stamps.emplace_back(file.filePath(), file.lastModified(), file.size(), language());
    if (std::exchange(loadedFrom, stamps) == stamps)
        return loaded;
    loaded = builtIn();
    for (const QFileInfo& file : files) {
        if (const Result<> added = loaded.add(file.filePath()); !added)
            loaded.m_problems << added.error();
    }
    return loaded;
}

QList<Error> Catalogue::problems()
{
    return userFiles().isEmpty() ? QList<Error>() : current().m_problems;
}

Result<> Catalogue::add(const QString& path)
{
    QStringList taken = profibusIds();
    for (const ProfilePointer& profile : m_profiles)
        taken << profile->id << profile->furtherId;
    return loadProfiles(path, taken).map([this](std::vector<Profile> profiles) {
        for (Profile& profile : profiles)
            m_profiles << std::make_shared<const Profile>(std::move(profile));
    });
}

QList<ProfilePointer> Catalogue::speaking(const Protocol& protocol) const
{
    return &protocol == &profibus::protocol() ? profibus() : m_profiles;
}

Result<QList<ProfilePointer>> Catalogue::named(const QString& id) const
{
    if (const qsizetype index = profibusIds().indexOf(id); index >= 0)
        return QList{profibus().at(index)};
    QList<ProfilePointer> found;
    QStringList ids;
    for (const ProfilePointer& profile : m_profiles) {
        if (profile->id == id || (!id.isEmpty() && profile->furtherId == id))
            found << profile;
        ids << profile->id;
    }
    if (!found.isEmpty())
        return found;
    ids << profibusIds();
    return fail(Cause::BadInput, Tr::tr("There is no device type “%1”.").arg(printable(id)),
                Tr::tr("Choose from: %1.").arg(ids.join(", ")));
}

Result<QList<ProfilePointer>> Catalogue::namedOn(const Protocol& protocol, const QString& id) const
{
    auto found = named(id);
    if (!found || found->first()->protocol == &protocol)
        return found;
    QList<ProfilePointer> modules = speaking(protocol);
    modules.removeIf([&id](const ProfilePointer& profile) { return profile->likeId != id; });
    if (modules.isEmpty())
        return fail(
            Cause::BadInput,
            Tr::tr("A %1 does not speak %2.").arg(found->first()->name.get(), protocol.name));
    return modules;
}

Result<ProfilePointer> Catalogue::find(const QString& id) const
{
    return named(id).map([](const QList<ProfilePointer>& found) { return found.first(); });
}

} // namespace lackmus
