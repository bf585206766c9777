#include "ui/shell/device_list.h"

#include "core/base/tr.h"
#include "core/diagnostics/status.h"
#include "ui/widgets/look.h"
#include "ui/widgets/refresher.h"

namespace lackmus::ui {

DeviceList::DeviceList()
{
    setAccessibleName(Tr::tr("Connections and devices"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(0);
    setIconSize({26, 26});
    for (const auto& [page, title, picture] :
         {std::tuple(GeneralPage::Start, Tr::tr("Start page"), "lackmus"),
          {GeneralPage::History, Tr::tr("History"), "history"},
          {GeneralPage::Trends, Tr::tr("Trends"), "trend"},
          {GeneralPage::Wiring, Tr::tr("Wiring and switches"), "wiring"},
          {GeneralPage::Decoder, Tr::tr("PROFIBUS decoder"), "decoder"}}) {
        auto* item = new QTreeWidgetItem(this, {title});
        item->setIcon(0, icon(picture));
        item->setSizeHint(0, {0, 32});
        m_entries[item] = {.page = page};
    }
    select({});
}

// Lines are sorted by name and devices by address, whichever answers first.
void DeviceList::add(OpenLine* line)
{
    const QString name = line->connection.link().name();
    int place = 0;
    while (
        place < topLevelItemCount()
        && (m_entries[topLevelItem(place)].line == nullptr || topLevelItem(place)->text(0) < name))
        ++place;
    auto* item = new QTreeWidgetItem({name});
    insertTopLevelItem(place, item);
    item->setIcon(0, icon("line"));
    item->setSizeHint(0, {0, 32});
    item->setExpanded(true);
    QFont bold = font();
    bold.setBold(true);
    item->setFont(0, bold);
    m_entries[item] = {line};
}

void DeviceList::add(OpenDevice* device)
{
    QTreeWidgetItem* line = m_entries.key({&device->line});
    int row = 0;
    while (row < line->childCount()
           && m_entries[line->child(row)].device->device.address() < device->device.address())
        ++row;
    auto* item = new QTreeWidgetItem;
    line->insertChild(row, item);
    item->setSizeHint(0, {0, 3 * fontMetrics().height() + 10});
    m_entries[item] = Selection::of(device);
    m_followers[item] = followReadings(
        this, device->device, [item, device] { showDevice(item, *device); }, Monitor::interval);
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
    if (const auto& outage = device.outage(); outage && outage->cause == Cause::DeviceChanged)
        value = Tr::tr("Another device");
    else if (outage && outage->isLineFault())
        value = Tr::tr("No reply");
    if (device.identity().simulated)
        value = Tr::tr("%1 (simulated)").arg(value);
    const auto health = healthOf(device);
    item->setText(0, device.title() + u'\n' + value + u'\n'
                         + (health ? nameOf(*health) : Tr::tr("Status not known")));
    if (item->icon(0).cacheKey() != iconOf(health).cacheKey())
        item->setIcon(0, iconOf(health));
}

void DeviceList::remove(const Selection& entry)
{
    QTreeWidgetItem* item = m_entries.key(entry);
    if (item == currentItem())
        select({});
    delete m_followers.take(item);
    m_entries.remove(item);
    delete item;
}

void DeviceList::setRecording(bool recording, bool troubled)
{
    QTreeWidgetItem* item = m_entries.key({.page = GeneralPage::Trends});
    item->setText(0, recording ? Tr::tr("Trends (recording)") : Tr::tr("Trends"));
    item->setIcon(0, troubled ? iconOf(Tone::Bad) : icon("trend"));
}

void DeviceList::select(const Selection& entry)
{
    setCurrentItem(m_entries.key(entry, topLevelItem(0)));
}

} // namespace lackmus::ui
