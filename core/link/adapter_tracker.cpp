#include "core/link/adapter_tracker.h"
#include "core/link/port_driver.h"

namespace lackmus {

void AdapterTracker::remember(const QString& device, const QList<Port>& ports)
{
    *this = {};
    for (const Port& port : ports) {
        if ((port.isUsb() || !port.serialNumber.isEmpty()) && devicePath(port.path) == device)
            m_adapter = port;
    }
    m_twins = lookAlikes(ports);
    m_twins.removeAll(m_adapter.value_or(Port()).path);
}

QStringList AdapterTracker::lookAlikes(const QList<Port>& ports) const
{
    const auto marksOf = [](const Port& port) {
        return std::tie(port.vendorId, port.productId, port.serialNumber, port.channel);
    };
    QStringList paths;
    for (const Port& port : ports) {
        if (m_adapter && marksOf(port) == marksOf(*m_adapter))
            paths << port.path;
    }
    return paths;
}

void AdapterTracker::noteLoss(const QList<Port>& ports)
{
    m_twins << lookAlikes(ports);
    m_twins.removeDuplicates();
    m_seenGone = m_twins.removeAll(m_adapter.value_or(Port()).path) == 0;
}

std::optional<QString> AdapterTracker::find(const QList<Port>& ports)
{
    QStringList paths = lookAlikes(ports);
    // A twin that is pulled as well may come back under any name, ours too.
    for (const QString& twin : std::as_const(m_twins))
        m_undecidable = !paths.removeOne(twin) || m_undecidable;
    m_undecidable = m_undecidable || paths.size() > 1;
    m_seenGone = m_seenGone || paths.isEmpty();
    // After a sleep, all of them are back at once and may have exchanged their names.
    if (!m_adapter || m_undecidable || paths.isEmpty() || (hasTwins() && !m_seenGone))
        return std::nullopt;
    // Without a serial number, only its old name speaks for it.
    if (m_adapter->serialNumber.isEmpty() && paths.first() != m_adapter->path)
        return std::nullopt;
    return paths.first();
}

} // namespace lackmus
