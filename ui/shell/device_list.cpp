#include "ui/shell/device_list.h"

#include "core/base/tr.h"
#include "core/diagnostics/status.h"
#include "ui/widgets/look.h"

namespace lackmus::ui {

DeviceList::DeviceList()
{
    setAccessibleName(Tr::tr("Connections and devices"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(0);
    setIconSize({26, 26});
    auto* start = new QTreeWidgetItem(this, {Tr::tr("Start page")});
    start->setIcon(0, icon("lackmus"));
    start->setSizeHint(0, {0, 42});
    setCurrentItem(start);
}

void DeviceList::add(OpenDevice* device)
{
    QTreeWidgetItem* line = nullptr;
    for (auto known = m_devices.cbegin(); known != m_devices.cend(); ++known) {
        if (&known.value()->connection == &device->connection)
            line = known.key()->parent();
    }
    if (line == nullptr) {
        int place = 1;
        while (place < topLevelItemCount()
               && topLevelItem(place)->text(0) < device->connection.link().name())
            ++place;
        line = new QTreeWidgetItem;
        insertTopLevelItem(place, line);
        line->setFlags(Qt::ItemIsEnabled);
        line->setSizeHint(0, {0, 30});
        line->setExpanded(true);
        QFont bold = font();
        bold.setBold(true);
        line->setFont(0, bold);
    }
    // Lines are sorted by name and devices by address, whichever answers first.
    int row = 0;
    while (row < line->childCount()
           && m_devices[line->child(row)]->device.address() < device->device.address())
        ++row;
    auto* item = new QTreeWidgetItem;
    line->insertChild(row, item);
    item->setSizeHint(0, {0, 3 * fontMetrics().height() + 10});
    m_devices[item] = device;
    connect(&device->device, &Device::readingsChanged, this,
            [item, device] { showDevice(item, *device); });
    showDevice(item, *device);
}

void DeviceList::showDevice(QTreeWidgetItem* item, const OpenDevice& open)
{
    const Device& device = open.device;
    Reading reading;
    for (const Parameter* main : device.parameters(device.profile().tileKeys)) {
        reading = device.reading(*main);
        if (reading.quality != Quality::Unassigned)
            break;
    }
    QString value = reading.quality == Quality::Good ? formatReading(reading) : "–";
    if (device.outage())
        value = Tr::tr("No reply");
    if (device.identity().simulated)
        value = Tr::tr("%1 (simulated)").arg(value);
    const auto health = healthOf(device);
    item->setText(0, device.title() + u'\n' + value + u'\n'
                         + (health ? nameOf(*health) : Tr::tr("Status not known")));
    item->setIcon(0, iconOf(health));
    item->parent()->setText(0, open.connection.link().name());
}

void DeviceList::remove(OpenDevice* device)
{
    disconnect(&device->device, nullptr, this, nullptr);
    QTreeWidgetItem* item = m_devices.key(device);
    if (item == currentItem())
        select(nullptr);
    m_devices.remove(item);
    delete (item->parent()->childCount() == 1 ? item->parent() : item);
}

void DeviceList::select(OpenDevice* device)
{
    setCurrentItem(m_devices.key(device, topLevelItem(0)));
}

OpenDevice* DeviceList::selected() const
{
    QTreeWidgetItem* item = currentItem();
    return m_devices.value(item != nullptr && item->childCount() > 0 ? item->child(0) : item);
}

} // namespace lackmus::ui
