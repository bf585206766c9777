#include "core/link/serial_link.h"

#include "core/base/tr.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace lackmus {
namespace {

QSerialPort::Parity parityOf(CharFormat format)
{
    if (format == CharFormat::E1 || format == CharFormat::SevenE1)
        return QSerialPort::EvenParity;
    return format == CharFormat::O1 || format == CharFormat::SevenO1 ? QSerialPort::OddParity
                                                                     : QSerialPort::NoParity;
}

/// Links are resolved, so that two names of one port share its lock.
QString devicePath(const QString& path)
{
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath() : path;
}

Failure missingPort(const QString& path)
{
    return fail(Cause::PortMissing, Tr::tr("There is no serial port %1.").arg(path),
                Tr::tr("Plug in the adapter, or choose another port."));
}

} // namespace

SerialLink::SerialLink(QString path, PortSource ports)
    : m_path(std::move(path))
    , m_ports(std::move(ports))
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
    // Listing the ports is dear, and a change of settings finds the adapter where it was.
    const bool retuning = m_port.isOpen();
    close();
    if (!retuning && !followAdapter())
        return missingPort(m_path);
    m_port.setPortName(devicePath(m_path));
    m_port.setBaudRate(settings.baud);
    m_port.setParity(parityOf(settings.format));
    m_port.setDataBits(settings.hasSevenBits() ? QSerialPort::Data7 : QSerialPort::Data8);
    m_port.setStopBits(settings.hasTwoStopBits() ? QSerialPort::TwoStop : QSerialPort::OneStop);
    if (!m_port.open(QIODevice::ReadWrite))
        return openFailure();
    m_port.clear();
    if (!retuning)
        rememberAdapter();
    return {};
}

void SerialLink::close()
{
    if (m_port.isOpen())
        m_port.close();
}

void SerialLink::send(const QByteArray& bytes)
{
    if (m_port.isOpen())
        m_port.write(bytes);
}

bool SerialLink::followAdapter()
{
    if (!m_adapter)
        return true;
    QStringList paths;
    for (const Port& port : m_ports()) {
        if (port.serialNumber == m_adapter->serialNumber && port.vendorId == m_adapter->vendorId
            && port.productId == m_adapter->productId)
            paths << port.path;
    }
    // The ports of a multi-port adapter share one serial number: only the name tells them apart.
    if (paths.size() == 1 && devicePath(paths.first()) != devicePath(m_path))
        m_path = paths.first();
    return paths.size() == 1 || paths.contains(m_adapter->path);
}

void SerialLink::rememberAdapter()
{
    for (const Port& port : m_ports()) {
        if (!port.serialNumber.isEmpty() && devicePath(port.path) == devicePath(m_path))
            m_adapter = port;
    }
}

Failure SerialLink::openFailure() const
{
    const QFileInfo file(m_path.contains(u'/') ? m_path : "/dev/" + m_path);
    if (m_port.error() == QSerialPort::DeviceNotFoundError)
        return missingPort(m_path);
    // Qt reports "busy" and "forbidden" as the same error.
    if (m_port.error() != QSerialPort::PermissionError) {
        return fail(Cause::PortMissing, Tr::tr("%1 cannot be used as a serial port.").arg(m_path),
                    m_port.errorString() + u'.');
    }
    if (file.exists() && !(file.isReadable() && file.isWritable())) {
        return fail(Cause::PortDenied, Tr::tr("You have no permission to use %1.").arg(m_path),
                    Tr::tr("Join the group “dialout” with “sudo usermod -aG dialout $USER”, then "
                           "log out and in again."));
    }
    return fail(Cause::PortBusy, Tr::tr("%1 is busy: another program has it open.").arg(m_path),
                Tr::tr("Close that program. ModemManager also holds a new adapter for a few "
                       "seconds."));
}

void SerialLink::handleError(QSerialPort::SerialPortError error)
{
    if (error == QSerialPort::NoError || m_opening || !m_port.isOpen())
        return;
    // A vanished port reports read errors without end until it is closed.
    const QScopedValueRollback closing(m_opening, true);
    m_port.close();
    QMetaObject::invokeMethod(this, &Link::lost, Qt::QueuedConnection);
}

} // namespace lackmus
