#include "ui/line/line_drawing.h"

#include "ui/widgets/look.h"

#include <QPainter>

namespace lackmus::ui {

QIcon verdictIcon(const TerminationAdvice& advice)
{
    return advice.isRight ? iconOf(*advice.isRight ? Tone::Good : Tone::Bad) : icon("unknown");
}

void LineDrawing::present(const QList<CableNode>& stations, bool orderConfirmed, int selected)
{
    m_orderConfirmed = orderConfirmed;
    m_stations = stations;
    m_selected = selected;
    update();
}

void LineDrawing::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QList<TerminationAdvice> advice = adviseTermination(m_stations, m_orderConfirmed);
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

} // namespace lackmus::ui
