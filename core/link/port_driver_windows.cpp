#include "core/link/port_driver.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <windows.h>

namespace lackmus {

// Windows has no echo, and lets one handle at a time have a port.
void PortDriver::hold(const QString& /*device*/) {}

void PortDriver::release() {}

bool PortDriver::reopensToChange() const
{
    // Closing would drop DTR, and let another program in.
    return false;
}

std::optional<int> PortDriver::baudRateOf(const QSerialPort& port) const
{
    DCB state{};
    state.DCBlength = sizeof state;
    if (GetCommState(port.handle(), &state) == FALSE || state.BaudRate == 0)
        return std::nullopt;
    return int(state.BaudRate);
}

QStringList otherProgramsOn(const QString& /*device*/)
{
    return {};
}

int usbChannelOf(const QString& /*portName*/)
{
    return 0;
}

QString usualPortName(const QString& name)
{
    static const QRegularExpression spellings(R"(^\s*(?:[\\/]{2}\.[\\/])?COM ?(\d+):?\s*$)",
                                              QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = spellings.match(name);
    return match.hasMatch() ? "COM" + match.captured(1) : name;
}

QString devicePath(const QString& path)
{
    return usualPortName(path);
}

bool isPortFile(const QString& /*path*/)
{
    return false;
}

QString examplePort()
{
    return "COM3";
}

QString missingPortHint()
{
    return Tr::tr("If it is plugged in and has no port, its driver may be missing. The Device "
                  "Manager should list it under “Ports (COM & LPT)”.");
}

std::optional<QString> adviceOnPermission(const QString& /*path*/)
{
    return std::nullopt;
}

QString adviceOnBusyPort()
{
    return Tr::tr("Close that program. It may be a setup program, a terminal or another Lackmus.");
}

} // namespace lackmus
