#include "ui/line/picture_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/line/line_drawing.h"
#include "ui/widgets/look.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>

#include <QCheckBox>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {
namespace {

bool isAt(const CableNode& station, const Hit& hit)
{
    return station.device && station.device->place() == hit.place();
}

} // namespace

PicturePage::PicturePage(Workspace& workspace, OpenLine& line)
    : m_workspace(workspace)
    , m_line(line)
    , m_drawing(new LineDrawing)
    , m_table(textTable({Tr::tr("Along the cable"), Tr::tr("Address"), Tr::tr("Termination")},
                        Tr::tr("Along the cable")))
    , m_confirmed(
          new QCheckBox(Tr::tr("This is their order along the cable: judge the termination")))
{
    m_confirmed->setObjectName("orderConfirmed");
    connect(m_confirmed, &QCheckBox::clicked, this, [this](bool confirmed) {
        m_line.orderConfirmed = confirmed;
        showStations(m_table->currentRow());
    });
    m_drawing->setFixedHeight(96 + 4 * fontMetrics().lineSpacing());
    m_table->setObjectName("stations");
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(label(Tr::tr("Put the adapter and the devices in the order of the cable. "
                                    "Termination belongs at its two ends.")),
                       1);
    buttons->addWidget(button(Tr::tr("Move up"), this, [this] { move(-1); }));
    buttons->addWidget(button(Tr::tr("Move down"), this, [this] { move(1); }));
    buttons->addWidget(button(Tr::tr("Read again"), this, [this] { gather(); }));
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(m_drawing);
    rows->addLayout(buttons);
    rows->addWidget(m_confirmed);
    rows->addWidget(m_table, 1);
    connect(m_table, &QTableWidget::currentCellChanged, this,
            [this](int row) { m_drawing->present(m_line.stations, m_line.orderConfirmed, row); });
    connect(&line.scan, &Scan::hitChanged, this, [this](int index) {
        if (isVisible() && m_line.scan.hits()[index].state != Hit::State::Pending)
            gather();
    });
}

void PicturePage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    gather();
}

void PicturePage::gather()
{
    QList<Hit> hits = m_line.scan.hits();
    for (const OpenDevice* open : m_workspace.devicesOn(m_line))
        hits << Hit::of(open->device, open->framing());

    QList<CableNode>& stations = m_line.stations;
    stations.removeIf([&hits](const CableNode& station) {
        return station.device
               && std::ranges::none_of(hits, [&](const Hit& hit) { return isAt(station, hit); });
    });
    if (stations.isEmpty())
        stations.emplace_back();
    for (const Hit& hit : hits) {
        const auto known = std::ranges::find_if(
            stations, [&hit](const CableNode& station) { return isAt(station, hit); });
        const CableNode station{
            hit.identity.tag.isEmpty() ? hit.describe() : printable(hit.identity.tag), hit};
        // Nobody has said where a newcomer is.
        m_line.orderConfirmed = m_line.orderConfirmed && known != stations.end();
        if (known != stations.end())
            *known = station;
        else
            stations << station;
    }
    for (CableNode& station : stations) {
        if (!station.device)
            station.name = Tr::tr("Adapter");
    }
    showStations(std::max(m_table->currentRow(), 0));
    for (const CableNode& asked : QList(stations)) {
        const Hit hit = asked.device.value_or(Hit());
        whenDone(this, readTermination(m_line.connection, hit),
                 [this, hit](std::optional<bool> terminated) {
                     for (CableNode& station : m_line.stations)
                         station.terminated = isAt(station, hit) ? terminated : station.terminated;
                     showStations(m_table->currentRow());
                 });
    }
}

void PicturePage::move(int step)
{
    const int from = m_table->currentRow();
    if (from < 0 || from + step < 0 || from + step >= m_line.stations.size())
        return;
    m_line.stations.swapItemsAt(from, from + step);
    m_line.orderConfirmed = false;
    showStations(from + step);
}

void PicturePage::showStations(int selected)
{
    const QList<TerminationAdvice> advice =
        adviseTermination(m_line.stations, m_line.orderConfirmed);
    m_confirmed->setChecked(m_line.orderConfirmed);
    m_table->setRowCount(0);
    for (int row = 0; row < advice.size(); ++row) {
        const CableNode& station = m_line.stations[row];
        appendRow(m_table, {station.name,
                            station.device ? QString::number(station.device->address) : QString(),
                            advice[row].text});
        m_table->item(row, 2)->setIcon(verdictIcon(advice[row]));
    }
    fitColumns(m_table, 330);
    m_table->setCurrentCell(selected, 0);
    m_drawing->present(m_line.stations, m_line.orderConfirmed, selected);
}

} // namespace lackmus::ui
