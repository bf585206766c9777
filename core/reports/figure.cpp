#include "core/reports/figure.h"

#include "core/base/format.h"
#include "core/reports/ticks.h"

#include <QPainter>

namespace lackmus::reports {
namespace {

constexpr double oneDay = 86'400'000;

QRectF boundsOf(const Figure& figure)
{
    QPolygonF all;
    for (const Figure::Curve& curve : figure.curves)
        all += curve.points;
    const QRectF tight = all.boundingRect();
    QRectF bounds(
        0, 0, std::max(tight.width() * 1.08, figure.xUnit.isEmpty() ? 4 * oneDay : 1),
        std::max({tight.height() * 1.2, figure.leastHeight, std::abs(tight.top()) * 1e-3}));
    bounds.moveCenter(tight.center());
    return bounds;
}

void paintGrid(QPainter& painter, const Figure& figure, const QRectF& plot, const QRectF& bounds,
               const QTransform& place, Language in)
{
    const auto ticks = [](double from, double length, double step, const auto& draw) {
        for (auto index = qint64(std::ceil(from / step)); double(index) * step <= from + length;
             ++index)
            draw(double(index) * step);
    };
    const auto mark = [&painter](const QLineF& line, const QRectF& box, Qt::Alignment alignment,
                                 const QString& text) {
        painter.setPen({Qt::lightGray, 0.3});
        painter.drawLine(line);
        painter.setPen(Qt::black);
        painter.drawText(box, int(alignment), text);
    };
    const double yStep = roundStep(bounds.height(), 6);
    ticks(bounds.top(), bounds.height(), yStep, [&](double value) {
        const double y = place.map(QPointF(0, value)).y();
        mark({plot.left(), y, plot.right(), y}, {plot.left() - 43, y - 6, 40, 12},
             Qt::AlignRight | Qt::AlignVCenter, formatNumber(value, decimalsOf(yStep), in));
    });
    const bool dates = figure.xUnit.isEmpty();
    const double xStep =
        dates ? std::ceil(bounds.width() / oneDay / 3) * oneDay : roundStep(bounds.width(), 6);
    ticks(bounds.left(), bounds.width(), xStep, [&](double value) {
        const double x = place.map(QPointF(value, 0)).x();
        mark({x, plot.top(), x, plot.bottom()}, {x - 40, plot.bottom() + 1, 80, 12},
             Qt::AlignCenter,
             dates ? formatDate(QDateTime::fromMSecsSinceEpoch(qint64(value)).date(), in)
                   : formatQuantity(value, decimalsOf(xStep), figure.xUnit, in));
    });
}

} // namespace

void Figure::paint(QPainter& painter, const QRectF& area, Language in) const
{
    const QRectF plot = area.adjusted(30, 16, -12, -28);
    const QRectF bounds = boundsOf(*this);
    QTransform place;
    place.translate(plot.left(), plot.bottom());
    place.scale(plot.width() / bounds.width(), -plot.height() / bounds.height());
    place.translate(-bounds.left(), -bounds.top());

    painter.save();
    painter.setPen(Qt::black);
    painter.drawText(area, Qt::AlignHCenter, title);
    paintGrid(painter, *this, plot, bounds, place, in);
    painter.setPen({Qt::gray, 0.5});
    painter.drawRect(plot);
    QPointF legend(plot.left(), area.bottom() - 5);
    for (const Curve& curve : curves) {
        const QPen pen(curve.dashed ? QColor(0xb3, 0x59, 0x00) : QColor(0x1b, 0x5f, 0xa8), 1,
                       curve.dashed ? Qt::DashLine : Qt::SolidLine);
        const QPolygonF points = place.map(QPolygonF(curve.points));
        painter.setPen(pen);
        painter.drawPolyline(points);
        painter.setBrush(pen.color());
        for (const QPointF& point : curve.dotted ? points : QPolygonF())
            painter.drawEllipse(point, 1.5, 1.5);
        if (curve.name.isEmpty())
            continue;
        painter.drawLine(legend, legend + QPointF(16, 0));
        painter.setPen(Qt::black);
        painter.drawText(legend + QPointF(20, 3), curve.name);
        legend.rx() += plot.width() / 2;
    }
    painter.restore();
}

} // namespace lackmus::reports
