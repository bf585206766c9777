#include "ui/line/picture_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {
namespace {

QIcon verdictIcon(const TerminationAdvice& advice)
{
    return advice.isRight ? iconOf(*advice.isRight ? Tone::Good : Tone::Bad) : icon("unknown");
}

bool isAt(const Station& station, const Hit& hit)
{
    return station.device && station.device->place() == hit.place();
}

} // namespace

/// Two wires with a stub to each station, and a resistor at each end.
class LineDrawing : public QWidget
{
public:
    void present(const QList<Station>& stations, int selected)
    {
        m_stations = stations;
        m_selected = selected;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QList<TerminationAdvice> advice = adviseTermination(m_stations);
        const double pitch =
            std::min(190.0, (width() - 80.0) / double(std::max<qsizetype>(m_stations.size(), 1)));
        const double left = (width() - pitch * double(m_stations.size())) / 2;
        const QRectF wires(left - 16, 14, pitch * double(m_stations.size()) + 32, 44);
        const QPen ink(palette().color(QPalette::WindowText), 2);
        painter.setPen(ink);
        painter.drawRect(wires);
        painter.setBrush(colourOf(Tone::Warning));
        for (const double x : {wires.left(), wires.right()})
            painter.drawRect(QRectF(x - 7, wires.top() + 9, 14, 26));
        for (int index = 0; index < m_stations.size(); ++index) {
            const QRectF box(left + pitch * index + 3, 78, pitch - 6, height() - 82);
            painter.setPen(ink);
            painter.setBrush(ink.color());
            for (const QPointF& joint : {QPointF(box.center().x() - 5, wires.top()),
                                         QPointF(box.center().x() + 5, wires.bottom())}) {
                painter.drawLine(joint, QPointF(joint.x(), box.top()));
                painter.drawEllipse(joint, 2.5, 2.5);
            }
            painter.setPen(index == m_selected ? QPen(palette().highlight(), 3)
                                               : QPen(palette().mid(), 1));
            painter.setBrush(palette().base());
            painter.drawRoundedRect(box, 5, 5);
            painter.setPen(palette().color(QPalette::Text));
            const auto& device = m_stations[index].device;
            const QString number = device ? QString::number(device->address) : "PC";
            painter.drawText(box.adjusted(3, 24, -3, -2), Qt::AlignHCenter | Qt::TextWordWrap,
                             pitch > 120 ? m_stations[index].name : number);
            verdictIcon(advice[index])
                .paint(&painter, QRect(int(box.center().x()) - 9, int(box.top()) + 4, 18, 18));
        }
    }

private:
    QList<Station> m_stations;
    int m_selected = 0;
};

PicturePage::PicturePage(Workspace& workspace, OpenLine& line)
    : m_workspace(workspace)
    , m_line(line)
    , m_drawing(new LineDrawing)
    , m_table(textTable({Tr::tr("Along the cable"), Tr::tr("Address"), Tr::tr("Termination")},
                        Tr::tr("Along the cable")))
{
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
    rows->addWidget(m_table, 1);
    connect(m_table, &QTableWidget::currentCellChanged, this,
            [this](int row) { m_drawing->present(m_line.stations, row); });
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
    for (const OpenDevice* open : m_workspace.devicesOn(m_line)) {
        const Device& device = open->device;
        hits.append({{device.place().settings, open->framing()},
                     device.address(),
                     Hit::State::Known,
                     {},
                     device.sharedProfile(),
                     device.typeName(),
                     device.identity()});
    }
    QList<Station>& stations = m_line.stations;
    stations.removeIf([&hits](const Station& station) {
        return station.device
               && std::ranges::none_of(hits, [&](const Hit& hit) { return isAt(station, hit); });
    });
    if (stations.isEmpty())
        stations.emplace_back();
    for (const Hit& hit : hits) {
        const auto known = std::ranges::find_if(
            stations, [&hit](const Station& station) { return isAt(station, hit); });
        const Station station{
            hit.identity.tag.isEmpty() ? hit.describe() : printable(hit.identity.tag), hit};
        if (known != stations.end())
            *known = station;
        else
            stations << station;
    }
    for (Station& station : stations) {
        if (!station.device)
            station.name = Tr::tr("Adapter");
    }
    showStations(std::max(m_table->currentRow(), 0));
    for (const Station& asked : QList(stations)) {
        const Hit hit = asked.device.value_or(Hit());
        whenDone(this, readTermination(m_line.connection, hit),
                 [this, hit](std::optional<bool> terminated) {
                     for (Station& station : m_line.stations)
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
    showStations(from + step);
}

void PicturePage::showStations(int selected)
{
    const QList<TerminationAdvice> advice = adviseTermination(m_line.stations);
    m_table->setRowCount(0);
    for (int row = 0; row < advice.size(); ++row) {
        const Station& station = m_line.stations[row];
        appendRow(m_table, {station.name,
                            station.device ? QString::number(station.device->address) : QString(),
                            advice[row].text});
        m_table->item(row, 2)->setIcon(verdictIcon(advice[row]));
    }
    fitColumns(m_table, 330);
    m_table->setCurrentCell(selected, 0);
    m_drawing->present(m_line.stations, selected);
}

} // namespace lackmus::ui
