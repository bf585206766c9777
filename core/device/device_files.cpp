#include "core/device/device_files.h"

#include "core/base/file_rules.h"
#include "core/base/stores.h"
#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QFile>

namespace lackmus {

QString folderFor(const Device& device, const QString& name)
{
    return dataFolder() + u'/' + name + (device.identity().simulated ? "/simulated" : "");
}

QString filePrefixFor(const Device& device)
{
    const QString serial = device.identity().serialNumber;
    const auto digest = [](const QString& text) -> QString {
        return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).left(6).toHex();
    };
    const QString host = device.options().host;
    const QString place =
        QString::number(device.address()) + (host.isEmpty() ? QString() : u'-' + digest(host));
    const QString which = serial.isEmpty() ? place : digest(serial);
    return device.profile().id + u'_' + which + u'_';
}

Result<> deleteFile(const QString& path)
{
    QFile file(path);
    if (!file.exists() || file.remove())
        return {};
    return fail(Cause::File, Tr::tr("Cannot delete %1.").arg(path), asSentence(file.errorString()));
}

} // namespace lackmus
