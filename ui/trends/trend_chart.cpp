#include "ui/trends/trend_chart.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/reports/ticks.h"
#include "ui/widgets/look.h"
#include "ui/widgets/plot.h"

#include <QValueAxis>

namespace lackmus::ui {
namespace {

constexpr Stamp shortestSpan = 10'000;

} // namespace

TrendChart::TrendChart()
{
    styleChart(this);
    setRenderHint(QPainter::Antialiasing, false);
    setViewportUpdateMode(FullViewportUpdate);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(Tr::tr("Trend"));
    chart()->legend()->hide();
    chart()->setMargins({6, 20, 16, 2 * fontMetrics().height() + 6});
}

QColor TrendChart::colourOf(qsizetype series)
{
    constexpr std::array<QRgb, 9> colours{0x2b7bd0, 0xe06c00, 0x23983f, 0xc2379a, 0x7f62d8,
                                          0x0f9fa8, 0xa08a00, 0x9c6644, 0x7d8590};
    return colours.at(series % colours.size());
}

QValueAxis* TrendChart::axisFor(const QString& unit)
{
    QValueAxis*& axis = m_axes[unit];
    if (axis == nullptr) {
        axis = new QValueAxis;
        chart()->addAxis(axis, m_axes.size() % 2 == 1 ? Qt::AlignLeft : Qt::AlignRight);
        styleAxis(axis, this);
        axis->setGridLineVisible(m_axes.size() == 1);
        axis->setTitleText(printable(unit.left(20)).toHtmlEscaped());
    }
    return axis;
}

void TrendChart::present(const Trend* trend, const QList<bool>& shown)
{
    m_trend = trend;
    m_curves.clear();
    QSet<QString> units;
    for (qsizetype index = 0; index < shown.size(); ++index) {
        if (shown[index])
            units << trend->series[index].channel.unit;
    }
    if (units != QSet(m_axes.keyBegin(), m_axes.keyEnd())) {
        for (QValueAxis* axis : std::exchange(m_axes, {})) {
            chart()->removeAxis(axis);
            delete axis;
        }
    }
    for (qsizetype index = 0; index < shown.size(); ++index) {
        if (shown[index])
            m_curves.append({index, axisFor(trend->series[index].channel.unit)});
    }
    refresh();
}

void TrendChart::setSpan(std::optional<Span> span)
{
    m_wanted = span;
    refresh();
}

void TrendChart::refresh()
{
    if (m_trend == nullptr)
        return;
    Span whole = m_trend->span().value_or(Span());
    whole.to = std::max(whole.to, whole.from + shortestSpan);
    if (m_wanted && m_wanted->length() >= whole.length())
        m_wanted.reset();
    const Span wanted = m_wanted.value_or(whole);
    const Stamp length = std::max(wanted.length(), shortestSpan);
    m_span.from = std::clamp(wanted.from, whole.from, whole.to - length);
    m_span.to = m_span.from + length;

    QHash<QValueAxis*, QList<double>> values;
    for (Curve& curve : m_curves) {
        curve.runs = outline(m_trend->series[curve.series], m_span, width());
        QList<double>& own = values[curve.axis];
        // An axis with one curve takes its colour.
        const QBrush ink = own.isEmpty() ? colourOf(curve.series) : palette().text();
        if (std::ranges::count(m_curves, curve.axis, &Curve::axis) == 1 || !own.isEmpty())
            curve.axis->setLabelsBrush(ink);
        for (const QList<QPointF>& run : std::as_const(curve.runs))
            std::ranges::transform(run, std::back_inserter(own), &QPointF::y);
    }
    for (QValueAxis* axis : std::as_const(m_axes)) {
        const Plot::Range range = Plot::Range::around(values[axis], 0.01);
        if (range.from != axis->min() || range.to != axis->max())
            setRange(axis, range, 8);
    }
    viewport()->update();
}

double TrendChart::xOf(double time) const
{
    const QRectF area = chart()->plotArea();
    return area.left() + (time - double(m_span.from)) / double(m_span.length()) * area.width();
}

Stamp TrendChart::timeOf(double x) const
{
    const QRectF area = chart()->plotArea();
    return m_span.from
           + Stamp((x - area.left()) / std::max(area.width(), 1.0) * double(m_span.length()));
}

void TrendChart::drawTimes(QPainter& painter) const
{
    const QRectF area = chart()->plotArea();
    const Stamp step =
        roundTimeStep(m_span.length(), int(area.width()) / (14 * fontMetrics().averageCharWidth()));
    const Stamp offset = Stamp{m_trend->timeAt(m_span.from).offsetFromUtc()} * 1000;
    QColor grid = palette().color(QPalette::Text);
    grid.setAlphaF(0.12F);
    QDate day;
    for (Stamp tick = (m_span.from + offset) / step * step - offset; tick <= m_span.to;
         tick += step) {
        if (tick < m_span.from)
            continue;
        const double x = xOf(double(tick));
        const QDateTime time = m_trend->timeAt(tick);
        QString text = time.toString(step < 60'000 ? u"HH:mm:ss" : QStringView(u"HH:mm"));
        if (std::exchange(day, time.date()) != time.date())
            text += u'\n' + formatDate(day);
        painter.setPen(grid);
        painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(QRectF(x - 80, area.bottom() + 4, 160, 80), Qt::AlignHCenter, text);
    }
}

void TrendChart::drawMarks(QPainter& painter) const
{
    const QRectF area = chart()->plotArea();
    std::array<int, 2> drawn{-10, -10};
    for (const Mark& mark : m_trend->marks) {
        const bool calibration = mark.kind == Mark::Kind::Calibration;
        if (mark.time < m_span.from || mark.time > m_span.to)
            continue;
        const int x = int(xOf(double(mark.time)));
        if (std::exchange(drawn.at(calibration ? 1 : 0), x) == x)
            continue;
        painter.setPen({ui::colourOf(Tone::Warning), 0, calibration ? Qt::DashLine : Qt::DotLine});
        painter.drawLine(x, int(area.top()), x, int(area.bottom()));
        icon(calibration ? "function-check" : "warning")
            .paint(&painter, x - 8, int(area.top()) - 17, 16, 16);
    }
}

void TrendChart::drawCurve(QPainter& painter, const Curve& curve) const
{
    const QRectF area = chart()->plotArea();
    const double scale = area.height() / (curve.axis->max() - curve.axis->min());
    const QColor colour = colourOf(curve.series);
    for (QPolygonF run : curve.runs) {
        for (QPointF& point : run)
            point = {xOf(point.x()), area.bottom() - (point.y() - curve.axis->min()) * scale};
        if (run.last().x() - run.first().x() < 3)
            painter.fillRect(QRectF(run.first() - QPointF(2, 2), QSizeF(4, 4)), colour);
        // Hairlines side by side are many times as quick as one wide line.
        painter.setPen({colour, 0});
        for (const QPointF shift : {QPointF(), {0, 1}, {1, 0}})
            painter.drawPolyline(run.translated(shift));
    }
}

void TrendChart::drawForeground(QPainter* painter, const QRectF& /*rect*/)
{
    if (m_trend == nullptr)
        return;
    const QRectF area = chart()->plotArea();
    painter->save();
    drawTimes(*painter);
    drawMarks(*painter);
    painter->setClipRect(area.adjusted(-2, 0, 3, 0));
    for (const Curve& curve : std::as_const(m_curves))
        drawCurve(*painter, curve);
    painter->setPen(palette().color(QPalette::Text));
    if (m_cursor) {
        const double x = xOf(double(*m_cursor));
        painter->drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
    }
    if (m_trend->isSimulated())
        painter->drawText(area.adjusted(6, 2, 0, 0), Tr::tr("Simulated"));
    painter->restore();
}

QList<Mark> TrendChart::marksAtCursor() const
{
    QList<Mark> found;
    if (m_trend != nullptr && m_cursor)
        std::ranges::copy_if(m_trend->marks, std::back_inserter(found),
                             [this, x = xOf(double(*m_cursor))](const Mark& mark) {
                                 return std::abs(xOf(double(mark.time)) - x) <= 8;
                             });
    return found;
}

void TrendChart::zoom(double factor)
{
    const Stamp middle = std::midpoint(m_span.from, m_span.to);
    const Stamp anchor = std::clamp(m_cursor.value_or(middle), m_span.from, m_span.to);
    factor = std::max(factor, double(shortestSpan) / double(m_span.length()));
    setSpan(Span{anchor - Stamp(double(anchor - m_span.from) * factor),
                 anchor + Stamp(double(m_span.to - anchor) * factor)});
}

void TrendChart::pan(Stamp by)
{
    setSpan(Span{m_span.from + by, m_span.to + by});
}

void TrendChart::moveCursor(Stamp time)
{
    m_cursor = std::clamp(time, m_span.from, m_span.to);
    viewport()->update();
    emit cursorMoved();
}

void TrendChart::resizeEvent(QResizeEvent* event)
{
    QChartView::resizeEvent(event);
    refresh();
}

void TrendChart::wheelEvent(QWheelEvent* event)
{
    moveCursor(timeOf(event->position().x()));
    zoom(std::pow(0.75, event->angleDelta().y() / 120.0));
}

void TrendChart::mousePressEvent(QMouseEvent* event)
{
    m_grabbed = timeOf(event->position().x());
    moveCursor(m_grabbed);
}

void TrendChart::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton))
        pan(m_grabbed - timeOf(event->position().x()));
    moveCursor(timeOf(event->position().x()));
}

void TrendChart::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const Stamp step = m_span.length() / (key == Qt::Key_Left ? -100 : 100);
        const Stamp time = m_cursor.value_or(std::midpoint(m_span.from, m_span.to)) + step;
        if (time < m_span.from || time > m_span.to)
            pan(step);
        moveCursor(time);
    } else if (key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        pan(m_span.length() / (key == Qt::Key_PageUp ? -2 : 2));
    } else if (key == Qt::Key_Plus || key == Qt::Key_Up) {
        zoom(0.5);
    } else if (key == Qt::Key_Minus || key == Qt::Key_Down) {
        zoom(2);
    } else if (key == Qt::Key_Home) {
        setSpan({});
    } else {
        event->ignore();
    }
}

} // namespace lackmus::ui
