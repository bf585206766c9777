#include "ui/shell/device_list.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/pages.h"
#include "ui/widgets/look.h"
#include "ui/widgets/refresher.h"

#include <QBoxLayout>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTreeWidget>

namespace lackmus::ui {
namespace {

/// A name, and at the right its value. The name gives way, since a value that is cut off would read
/// as another.
class SideRow : public QStyledItemDelegate
{
public:
    static constexpr int valueRole = Qt::UserRole;

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        painter->setPen(theme::colour(theme::Role::QuietText, option.palette));
        painter->drawText(option.rect.adjusted(0, 0, -4, 0), Qt::AlignRight | Qt::AlignVCenter,
                          index.data(valueRole).toString());
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        const int taken = option->decorationSize.width() + 4 * theme::gap
                          + option->fontMetrics.horizontalAdvance(index.data(valueRole).toString());
        option->text = option->fontMetrics.elidedText(option->text, Qt::ElideMiddle,
                                                      option->rect.width() - taken);
    }
};

QTreeWidget* makeSideList(const QString& name)
{
    auto* list = new QTreeWidget;
    list->setAccessibleName(name);
    list->setHeaderHidden(true);
    list->setRootIsDecorated(false);
    list->setItemsExpandable(false);
    list->setIndentation(0);
    list->setIconSize({18, 18});
    list->setFrameShape(QFrame::NoFrame);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return list;
}

int rowHeightIn(const QWidget& list)
{
    return list.fontMetrics().height() + 11;
}

QString mainValueOf(const Device& device)
{
    if (const auto& outage = device.outage(); outage && outage->cause == Cause::DeviceChanged)
        return Tr::tr("Another device");
    if (const auto& outage = device.outage(); outage && outage->isLineFault())
        return Tr::tr("No reply");
    const Reading reading = mainReadingOf(device);
    return reading.quality == Quality::Good ? formatReading(reading) : "–";
}

} // namespace

DeviceList::DeviceList()
    : m_pages(makeSideList(Tr::tr("Pages")))
    , m_devices(makeSideList(Tr::tr("Connections and devices")))
{
    for (const auto& [page, title, picture] :
         {std::tuple(GeneralPage::Start, Tr::tr("Start page"), "home"),
          {GeneralPage::Site, QString(), "site"},
          {GeneralPage::History, Tr::tr("History"), "history"},
          {GeneralPage::Trends, Tr::tr("Trends"), "trend"},
          {GeneralPage::Wiring, Tr::tr("Wiring and switches"), "wiring"},
          {GeneralPage::Decoder, Tr::tr("PROFIBUS decoder"), "decoder"}}) {
        auto* item = new QTreeWidgetItem(m_pages, {title});
        item->setIcon(0, icon(picture));
        item->setSizeHint(0, {0, rowHeightIn(*this) + 2});
        m_entries[item] = {.page = page};
    }
    m_pages->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_devices->setItemDelegate(new SideRow(m_devices));
    auto* rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine | QFrame::Plain);
    rule->setForegroundRole(QPalette::Mid);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(2);
    rows->addWidget(m_pages);
    rows->addWidget(rule);
    rows->addWidget(m_devices, 1);
    for (QTreeWidget* list : {m_pages, m_devices})
        connect(list, &QTreeWidget::itemSelectionChanged, this, [this, list] { follow(list); });
    setSite({});
    select({});
}

void DeviceList::follow(QTreeWidget* list)
{
    QTreeWidgetItem* item = list->selectedItems().value(0);
    if (item == nullptr)
        return;
    (list == m_pages ? m_devices : m_pages)->clearSelection();
    setFocusProxy(list);
    if (std::exchange(m_selected, m_entries.value(item)) != m_entries.value(item))
        emit selectionChanged();
}

void DeviceList::fitPages()
{
    int height = 0;
    for (int row = 0; row < m_pages->topLevelItemCount(); ++row)
        height += m_pages->topLevelItem(row)->isHidden()
                      ? 0
                      : m_pages->topLevelItem(row)->sizeHint(0).height();
    m_pages->setFixedHeight(height);
}

void DeviceList::setSite(const QString& name)
{
    const Selection entry{.page = GeneralPage::Site};
    if (name.isEmpty() && m_selected == entry)
        select({});
    m_entries.key(entry)->setText(0, printable(name));
    m_entries.key(entry)->setHidden(name.isEmpty());
    fitPages();
}

// Lines are sorted by name and devices by address, whichever answers first.
void DeviceList::add(OpenLine* line)
{
    const Link& link = line->connection.link();
    int place = 0;
    while (place < m_devices->topLevelItemCount()
           && m_entries[m_devices->topLevelItem(place)].line->connection.link().name()
                  < link.name())
        ++place;
    auto* item = new QTreeWidgetItem(
        {link.isSimulated() ? Tr::tr("%1 (simulated)").arg(link.name()) : link.name()});
    m_devices->insertTopLevelItem(place, item);
    item->setIcon(0, icon("line"));
    item->setSizeHint(0, {0, rowHeightIn(*this)});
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
    item->setSizeHint(0, {0, rowHeightIn(*this)});
    m_entries[item] = Selection::of(device);
    m_followers[item] = followReadings(
        this, device->device, [item, device] { showDevice(item, *device); }, Monitor::interval);
}

void DeviceList::showDevice(QTreeWidgetItem* item, const OpenDevice& open)
{
    const Device& device = open.device;
    // A type alone does not tell two of a kind apart.
    QString name = open.points.size() != 1 && device.identity().tag.trimmed().isEmpty()
                       ? QString("%1 @%2").arg(open.title(), QString::number(device.address()))
                       : open.title();
    if (device.identity().simulated && !open.connection.link().isSimulated())
        name = Tr::tr("%1 (simulated)").arg(name);
    QStringList forced = open.forcings.news();
    for (const Forcings::Entry& entry : open.forcings.entries())
        forced << entry.text();
    const auto health = open.isDoubted ? std::nullopt : healthOf(device);
    const QString state = health ? nameOf(*health) : Tr::tr("Status not known");
    QStringList facts = QStringList{name, device.title(), state} + forced;
    facts.removeDuplicates();
    item->setText(0, name);
    item->setData(0, SideRow::valueRole,
                  open.isDoubted ? Tr::tr("To be cleared up") : mainValueOf(device));
    if (item->data(0, Qt::AccessibleTextRole) != facts.join(u'\n')) {
        item->setData(0, Qt::AccessibleTextRole, facts.join(u'\n'));
        item->setToolTip(0, plainTip(facts.join(u'\n')));
        item->setIcon(0, forced.isEmpty() || health == Health::Failure ? iconOf(health)
                                                                       : iconOf(Tone::Warning));
    }
}

void DeviceList::remove(const Selection& entry)
{
    QTreeWidgetItem* item = m_entries.key(entry);
    if (entry == m_selected)
        select({});
    delete m_followers.take(item);
    m_entries.remove(item);
    // Qt would select a neighbour of the current one.
    const QSignalBlocker quiet(m_devices);
    delete item;
    if (m_selected.line == nullptr)
        m_devices->clearSelection();
}

void DeviceList::setRecording(bool recording, bool troubled)
{
    QTreeWidgetItem* item = m_entries.key({.page = GeneralPage::Trends});
    item->setText(0, recording ? Tr::tr("Trends (recording)") : Tr::tr("Trends"));
    item->setIcon(0, troubled ? iconOf(Tone::Bad) : icon("trend"));
}

void DeviceList::select(const Selection& entry)
{
    QTreeWidgetItem* item = m_entries.key(entry, m_pages->topLevelItem(0));
    item->treeWidget()->setCurrentItem(
        item, 0, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

} // namespace lackmus::ui
