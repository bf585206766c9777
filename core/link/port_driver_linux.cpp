#include "core/link/port_driver.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QCoreApplication>
#include <QDir>

#include <asm/termbits.h>
#include <fcntl.h>
#include <filesystem>
#include <sys/ioctl.h>
#include <unistd.h>

namespace lackmus {

namespace {

QString systemText(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()).trimmed() : QString();
}

QString fileOfPort(const QString& name)
{
    return name.contains(u'/') ? name : "/dev/" + name;
}

bool usesPort(const QString& process, const std::filesystem::path& device)
{
    namespace fs = std::filesystem;
    std::error_code error;
    bool uses = false;
    for (fs::directory_iterator entry((process + "/fd").toStdString(), error);
         !error && entry != fs::directory_iterator(); entry.increment(error)) {
        std::error_code closedMeanwhile;
        const fs::path target = fs::read_symlink(*entry, closedMeanwhile);
        // Whoever provides a pseudo-terminal is its far end.
        if (target.filename() == "ptmx" && device.parent_path() == "/dev/pts")
            return false;
        uses = uses || target == device;
    }
    return uses;
}

} // namespace

void PortDriver::hold(const QString& device)
{
    if (m_descriptor >= 0)
        return;
    const QByteArray path = QFile::encodeName(fileOfPort(device));
    m_descriptor = ::open(path.constData(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    termios mode{};
    // A port that is set up already may be another program's, and is left as it is.
    if (ioctl(m_descriptor, TCGETS, &mode) != 0
        || ((mode.c_lflag & (ECHO | ECHONL)) == 0 && (mode.c_iflag & IXOFF) == 0))
        return;
    mode.c_lflag &= ~tcflag_t{ECHO | ECHONL};
    mode.c_iflag &= ~tcflag_t{IXOFF};
    ioctl(m_descriptor, TCSETS, &mode);
    ioctl(m_descriptor, TCFLSH, TCOFLUSH);
}

void PortDriver::release()
{
    if (m_descriptor >= 0)
        ::close(std::exchange(m_descriptor, -1));
}

std::optional<int> PortDriver::baudRateOf(const QSerialPort& port) const
{
    termios2 mode{};
    if (ioctl(port.handle(), TCGETS2, &mode) != 0 || mode.c_ospeed == 0)
        return std::nullopt;
    return int(mode.c_ospeed);
}

QStringList otherProgramsOn(const QString& device)
{
    QStringList names;
    const std::filesystem::path path = device.toStdString();
    for (const QString& id : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs)) {
        if (id.toLongLong() != QCoreApplication::applicationPid() && usesPort("/proc/" + id, path))
            names << QString("%1 (%2)").arg(printable(systemText("/proc/" + id + "/comm")), id);
    }
    return names;
}

int usbChannelOf(const QString& portName)
{
    const QString folder = "/sys/class/tty/" + portName + "/device/";
    const QString own = systemText(folder + "bInterfaceNumber");
    return (own.isEmpty() ? systemText(folder + "../bInterfaceNumber") : own).toInt(nullptr, 16);
}

QString missingPortHint()
{
    return Tr::tr("If it is plugged in and has no port, the braille service brltty may have taken "
                  "it. Remove that package unless you need it.");
}

bool PortDriver::reopensToChange() const
{
    return true;
}

QString usualPortName(const QString& name)
{
    return name;
}

QString devicePath(const QString& path)
{
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath() : path;
}

bool isPortFile(const QString& path)
{
    return QFileInfo::exists(path);
}

QString examplePort()
{
    return "/dev/ttyUSB0";
}

std::optional<QString> adviceOnPermission(const QString& path)
{
    const QFileInfo file(fileOfPort(path));
    if (!file.exists() || (file.isReadable() && file.isWritable()))
        return std::nullopt;
    return Tr::tr("Join the group “dialout” with “sudo usermod -aG dialout $USER”, then "
                  "log out and in again.");
}

QString adviceOnBusyPort()
{
    return Tr::tr("Close that program. ModemManager also holds a new adapter for a few seconds.");
}

} // namespace lackmus
