#include "core/link/ports.h"

#include "core/base/format.h"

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
        ports.append({info.systemLocation(), info.description(), info.manufacturer(),
                      info.serialNumber(), info.vendorIdentifier(), info.productIdentifier()});
    }
    std::ranges::sort(ports, {},
                      [](const Port& port) { return std::pair(!port.isUsb(), port.path); });
    return ports;
}

PortWatcher::PortWatcher(Clock& clock, PortSource source, QObject* parent)
    : QObject(parent)
    , m_source(std::move(source))
    , m_timer(clock)
{
    refresh();
}

void PortWatcher::refresh()
{
    m_timer.start(1s, [this] { refresh(); });
    const QList<Port> ports = m_source();
    if (ports != m_ports) {
        m_ports = ports;
        emit changed();
    }
}

} // namespace lackmus
