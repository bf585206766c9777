#include "core/sites/ports.h"
#include "core/link/port_driver.h"

namespace lackmus {
namespace {

bool isSameModel(const Port& one, const Port& other)
{
    return one.isUsb() && one.vendorId == other.vendorId && one.productId == other.productId;
}

const Port* portAt(const QString& place, const QList<Port>& ports)
{
    const auto found = std::ranges::find(ports, devicePath(place),
                                         [](const Port& port) { return devicePath(port.path); });
    return found == ports.end() ? nullptr : &*found;
}

} // namespace

QStringList portsFor(const Site& site, const SiteLine& line, const QList<Port>& ports)
{
    const Port& own = line.adapter;
    QStringList found;
    const auto add = [&found](const QString& path) {
        if (std::ranges::count(found, devicePath(path), devicePath) == 0)
            found << path;
    };
    for (const Port& port : ports) {
        if (isSameModel(port, own) && !own.serialNumber.isEmpty()
            && port.serialNumber == own.serialNumber && port.channel == own.channel)
            add(port.path);
    }
    // Some other kind of device may have the old name now.
    const Port* old = portAt(line.endpoint.place, ports);
    if (old != nullptr ? !own.isUsb() || isSameModel(*old, own) : isPortFile(line.endpoint.place))
        add(line.endpoint.place);
    for (const SiteLine& any : QList{line} + site.lines) {
        for (const Port& port : ports) {
            if (isSameModel(port, any.adapter))
                add(port.path);
        }
    }
    if (found.isEmpty() && std::ranges::count_if(ports, &Port::isUsb) == 1)
        add(std::ranges::find_if(ports, &Port::isUsb)->path);
    return found;
}

SiteLine movedTo(SiteLine line, const QString& place, const QList<Port>& ports)
{
    const Port* adapter = line.endpoint.network ? nullptr : portAt(place, ports);
    line.endpoint.place = place;
    line.adapter = adapter != nullptr ? *adapter : Port();
    return line;
}

} // namespace lackmus
