#include "core/base/stores.h"

#include "core/base/file_rules.h"
#include "core/base/files.h"
#include "core/base/tr.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

#include <algorithm>

namespace lackmus {

namespace {

QString& givenFolder()
{
    static QString folder;
    return folder;
}

/// Empty where the system's usual folders count.
QString explicitFolder()
{
    const QString named =
        givenFolder().isEmpty() ? qEnvironmentVariable("LACKMUS_DATA_DIR") : givenFolder();
    return named.isEmpty() ? named : QDir(named).absolutePath();
}

/// Where the path leads, through links, whether or not a file is there.
QString destinationOf(const QString& path)
{
    QFileInfo file(path);
    if (file.exists())
        return file.canonicalFilePath();
    if (file.isSymLink())
        file.setFile(file.symLinkTarget());
    const QString folder = QFileInfo(file.path()).canonicalFilePath();
    return folder.isEmpty() ? file.absoluteFilePath() : folder + u'/' + file.fileName();
}

bool isOwnStore(const QString& path)
{
    const QString target = destinationOf(path);
    const auto beginsWith = [&target](const QString& own, const char* more) {
        return target.startsWith(destinationOf(own) + more, Qt::CaseInsensitive);
    };
    const QString data = dataFolder() + u'/';
    // Their journals and lock files have the same names, with a further ending.
    const QStringList files{data + "history.sqlite",         data + "history-simulated.sqlite",
                            data + "history-rescued.sqlite", data + "bottles.yaml",
                            data + "sites.sqlite",           settingsFile("lackmus"),
                            settingsFile("records")};
    const QStringList folders{"backups", "buffers", "codes", "devices", "forced",
                              "grabs",   "labels",  "rules", "trends"};
    return std::ranges::any_of(files,
                               [&](const QString& file) {
                                   return target.compare(destinationOf(file), Qt::CaseInsensitive)
                                              == 0
                                          || beginsWith(file, "-") || beginsWith(file, ".lock");
                               })
           || (QFileInfo(target).isFile() && std::ranges::any_of(folders, [&](const QString& name) {
                   return beginsWith(data + name, "/");
               }));
}

/// The application id of one of our SQLite files, from its first bytes. Empty for any other file.
QByteArray databaseKind(const QByteArray& start)
{
    const QByteArray id = start.mid(68, 4);
    return start.startsWith("SQLite format 3") && id.startsWith("LKM") ? id : QByteArray();
}

Failure protectedFile(const QString& path, const QString& why)
{
    return fail(Cause::BadInput, cannotWrite(path), why + u' ' + Tr::tr("Choose another name."));
}

} // namespace

QString dataFolder()
{
    const QString named = explicitFolder();
    return named.isEmpty()
               ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/lackmus"
               : named;
}

QString objectionToDataFolder(const QString& path)
{
    return path.isEmpty() ? Tr::tr("Name a folder.") : objectionToName(path);
}

void setDataFolder(const QString& path)
{
    givenFolder() = path;
}

QString settingsFile(const QString& name)
{
    const QString named = explicitFolder();
    return named.isEmpty()
               ? QSettings(QSettings::IniFormat, QSettings::UserScope, "lackmus", name).fileName()
               : named + u'/' + name + ".ini";
}

Result<> checkExport(const QString& path, const QStringList& inputs)
{
    if (const QString objection = objectionToName(path); !objection.isEmpty())
        return fail(Cause::BadInput, cannotWrite(path), objection);
    if (isOwnStore(path))
        return protectedFile(path, Tr::tr("Lackmus keeps its own data in that file."));
    const QFileInfo target(path);
    if (target.isFile() && std::ranges::any_of(inputs, [&target](const QString& input) {
            return QFileInfo(input) == target;
        }))
        return protectedFile(path, Tr::tr("That is the file that is being read."));
    return {};
}

Result<> checkReplacing(const QString& path, const QByteArray& content, const QStringList& inputs)
{
    if (Result<> allowed = checkExport(path, inputs); !allowed)
        return allowed;
    if (QFile old(path); QFileInfo(path).isFile() && old.open(QIODevice::ReadOnly)) {
        const QByteArray kind = databaseKind(old.read(100));
        if (!kind.isEmpty() && kind != databaseKind(content))
            return protectedFile(path, Tr::tr("That file is a history, a site or a recording."));
    }
    return {};
}

Result<> exportFile(const QString& path, const QByteArray& content, const QStringList& inputs)
{
    return checkReplacing(path, content, inputs).and_then([&] {
        return replaceFile(path, content);
    });
}

} // namespace lackmus
