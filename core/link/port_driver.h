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
/// Why an adapter that is plugged in may have no port. Empty where no such cause is known.
QString missingPortHint();

} // namespace lackmus
