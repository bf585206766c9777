#pragma once

#include <QSerialPort>

#include <optional>

namespace lackmus {

/// What a serial port needs from the system, beyond reading and writing. Tests replace parts of
/// it, since a pseudo-terminal has no control lines and takes any baud rate.
class PortDriver
{
public:
    PortDriver() = default;
    virtual ~PortDriver();
    Q_DISABLE_COPY_MOVE(PortDriver)

    /// Comes before Qt opens the port. Linux opens it with echo on, which would send back what the
    /// line carries, and Qt restores on closing what it found. So this turns the echo off first.
    /// It keeps the port open until `release`, so that a change of settings does not drop DTR.
    void hold(const QString& device);
    void release();
    /// Whether a port is closed and opened to change its baud rate or format.
    [[nodiscard]] virtual bool reopensToChange() const;

    virtual void setControlLines(QSerialPort& port, bool rts, bool dtr);
    /// What the driver made of the baud rate, where it tells.
    [[nodiscard]] virtual std::optional<int> baudRateOf(const QSerialPort& port) const;

private:
    int m_descriptor = -1;
};

/// The other programs that have a port open, as far as this user can see them.
QStringList otherProgramsOn(const QString& device);
/// The USB interface of a port such as "ttyUSB0", or 0.
int usbChannelOf(const QString& portName);
/// As the system's own programs write it: "COM10" for "com10". Any other name stays as it is.
QString usualPortName(const QString& name);
/// The same for all names of one port, so that they share its lock. Links are resolved.
QString devicePath(const QString& path);
/// Whether this is a port that exists as a file, and so need not be in the system's list.
bool isPortFile(const QString& path);
/// What the first USB adapter is typically called.
QString examplePort();

/// Nothing unless this user lacks the right to use the port.
std::optional<QString> adviceOnPermission(const QString& path);
QString adviceOnBusyPort();
/// Why an adapter that is plugged in may have no port.
QString missingPortHint();

} // namespace lackmus
