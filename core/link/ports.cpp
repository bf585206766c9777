#include "core/link/ports.h"

#include "core/base/format.h"
#include "core/link/port_driver.h"

#include <QRegularExpression>
#include <QSerialPortInfo>

namespace lackmus {

QString Port::adapterName() const
{
    if (description.contains(manufacturer))
        return printable(description);
    return printable(manufacturer + u' ' + description).trimmed();
}

QList<Port> systemPorts()
{
    QList<Port> ports;
    for (const QSerialPortInfo& info : QSerialPortInfo::availablePorts()) {
        ports.append({.path = usualPortName(info.systemLocation()),
                      .description = info.description(),
                      .manufacturer = info.manufacturer(),
                      .serialNumber = info.serialNumber(),
                      .vendorId = info.vendorIdentifier(),
                      .productId = info.productIdentifier(),
                      .channel = usbChannelOf(info.portName())});
    }
    std::ranges::sort(ports, {}, [](const Port& port) {
        // COM9 comes before COM10.
        static const QRegularExpression number("\\d+$");
        const QString kind = QString(port.path).remove(number);
        return std::tuple(!port.isUsb(), kind, port.path.size(), port.path);
    });
    return ports;
}

PortWatcher::PortWatcher(Clock& clock, PortSource source, QList<Port> known)
    : m_source(std::move(source))
    , m_ports(std::move(known))
    , m_timer(clock)
    , m_worker(clock)
{
}

void PortWatcher::start()
{
    m_timer.start(1s, [this] { start(); });
    if (std::exchange(m_looking, true))
        return;
    whenDone(this, m_worker.run(m_source), [this](const QList<Port>& ports) {
        m_looking = false;
        if (std::exchange(m_ports, ports) != ports)
            emit changed();
    });
}

} // namespace lackmus
