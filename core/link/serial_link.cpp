#include "core/link/serial_link.h"

#include "core/base/file_rules.h"
#include "core/base/format.h"
#include "core/base/tr.h"

#include <QScopedValueRollback>

namespace lackmus {
namespace {

QSerialPort::Parity parityOf(CharFormat format)
{
    const QString name = nameOf(format);
    if (name.contains(u'E'))
        return QSerialPort::EvenParity;
    return name.contains(u'O') ? QSerialPort::OddParity : QSerialPort::NoParity;
}

Failure missingPort(const QString& path)
{
    return fail(
        Cause::PortMissing, Tr::tr("There is no serial port %1.").arg(path),
        joinFilled({Tr::tr("Plug in the adapter, or choose another port."), missingPortHint()},
                   " "));
}

} // namespace

SerialLink::SerialLink(const QString& path, PortSource ports, std::unique_ptr<PortDriver> driver)
    : m_path(usualPortName(path))
    , m_ports(std::move(ports))
    , m_driver(std::move(driver))
{
    connect(&m_port, &QSerialPort::readyRead, this, [this] { emit received(m_port.readAll()); });
    connect(&m_port, &QSerialPort::errorOccurred, this, &SerialLink::handleError);
}

SerialLink::~SerialLink()
{
    m_port.disconnect(this);
}

Result<> SerialLink::open(LineSettings settings)
{
    const QScopedValueRollback opening(m_opening, true);
    if (m_port.isOpen() && m_driver->reopensToChange())
        m_port.close();
    // Listing the ports is dear, and a change of settings finds the adapter where it was.
    if (!m_hasPort && !findPort())
        return m_tracker.hasTwins() ? fail(downError()) : missingPort(m_path);
    m_driver->hold(m_device);
    const Result<> opened = openPort(settings);
    if (opened && !std::exchange(m_hasPort, true))
        m_tracker.remember(m_device, m_ports());
    if (!opened && m_hasPort && opened.error().cause != Cause::Unsupported)
        noteLoss();
    if (!m_hasPort)
        m_driver->release();
    return opened;
}

bool SerialLink::findPort()
{
    if (m_tracker.isFollowing()) {
        const std::optional<QString> found = m_tracker.find(m_ports());
        if (!found)
            return false;
        if (devicePath(*found) != devicePath(m_path))
            m_path = *found;
    }
    m_device = devicePath(m_path);
    return true;
}

Result<> SerialLink::openPort(LineSettings settings)
{
    m_port.setPortName(m_device);
    const bool isSet =
        m_port.setBaudRate(settings.baud) && m_port.setParity(parityOf(settings.format))
        && m_port.setDataBits(settings.hasSevenBits() ? QSerialPort::Data7 : QSerialPort::Data8)
        && m_port.setStopBits(settings.hasTwoStopBits() ? QSerialPort::TwoStop
                                                        : QSerialPort::OneStop);
    if (!isSet && m_port.isOpen()) {
        // Opening tells whether the adapter is gone, or does not take these settings.
        m_port.close();
        return openPort(settings);
    }
    if (!m_port.isOpen() && !m_port.open(QIODevice::ReadWrite))
        return openFailure();
    // Some converters drive the line for as long as RTS is on, and some draw their power from DTR.
    m_driver->setControlLines(m_port, false, true);
    m_port.clear();
    // Beyond 3 %, the last bit of a character is missed.
    const int baud = m_driver->baudRateOf(m_port).value_or(settings.baud);
    if (std::abs(baud - settings.baud) <= settings.baud / 33)
        return {};
    m_port.close();
    return fail(Cause::Unsupported,
                Tr::tr("%1 does not take %2 baud: its driver has set %3.")
                    .arg(m_path, QString::number(settings.baud), QString::number(baud)),
                Tr::tr("Use another adapter, or another baud rate."));
}

void SerialLink::close()
{
    if (m_port.isOpen())
        m_port.close();
    m_driver->release();
    m_hasPort = false;
}

void SerialLink::send(const QByteArray& bytes)
{
    if (!m_port.isOpen())
        return;
    m_port.write(bytes);
    // Otherwise they wait for the event loop, and the silence after them may come out too short.
    m_port.flush();
}

Error SerialLink::downError() const
{
    // A program that takes the bytes first makes our read fail.
    if (const QString other = suspicion(); !other.isEmpty() && isPortFile(m_device))
        return {Cause::LinkDown, Tr::tr("Reading from %1 failed.").arg(m_path), other};
    Error error = Link::downError();
    if (m_tracker.hasTwins())
        error.advice = Tr::tr("Another adapter cannot be told from this one, and Lackmus does not "
                              "guess. Plug this one in again. If it does not reconnect, disconnect "
                              "the line and choose the port anew.");
    return error;
}

QString SerialLink::suspicion() const
{
    // Going through all programs is dear.
    if (m_otherProgramsKnown.hasExpired() && !m_device.isEmpty()) {
        m_otherPrograms = otherProgramsOn(m_device);
        m_otherProgramsKnown.setRemainingTime(m_otherPrograms.isEmpty() ? 60s : 10s);
    }
    if (m_otherPrograms.isEmpty())
        return {};
    const QString text = Tr::tr("Another program has the port open too, and may be taking the "
                                "replies: %1. Close it.");
    return text.arg(m_otherPrograms.join(", "));
}

Failure SerialLink::openFailure() const
{
    if (m_port.error() == QSerialPort::DeviceNotFoundError)
        return missingPort(m_path);
    // Qt reports "busy" and "forbidden" as the same error.
    if (m_port.error() != QSerialPort::PermissionError) {
        return fail(Cause::PortMissing, Tr::tr("%1 cannot be used as a serial port.").arg(m_path),
                    asSentence(m_port.errorString()));
    }
    if (const auto advice = adviceOnPermission(m_path))
        return fail(Cause::PortDenied, Tr::tr("You have no permission to use %1.").arg(m_path),
                    *advice);
    return fail(Cause::PortBusy, Tr::tr("%1 is busy: another program has it open.").arg(m_path),
                adviceOnBusyPort());
}

void SerialLink::handleError(QSerialPort::SerialPortError error)
{
    if (error == QSerialPort::NoError || m_opening || !m_port.isOpen())
        return;
    // A vanished port reports read errors without end until it is closed.
    const QScopedValueRollback closing(m_opening, true);
    noteLoss();
    QMetaObject::invokeMethod(this, &Link::lost, Qt::QueuedConnection);
}

void SerialLink::noteLoss()
{
    close();
    if (m_tracker.isFollowing())
        m_tracker.noteLoss(m_ports());
}

} // namespace lackmus
