#include "ui/widgets/plot.h"

#include "core/reports/ticks.h"
#include "ui/widgets/look.h"

#include <QDateTimeAxis>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

#include "core/base/format.h"
#include <cmath>

namespace lackmus::ui {
namespace {

QPen penFor(Plot::Style style, const QPalette& palette)
{
    if (style == Plot::Style::Reference)
        return {palette.color(QPalette::Disabled, QPalette::Text), 2, Qt::DashLine};
    if (style == Plot::Style::Limit)
        return {colourOf(Tone::Good), 1.5, Qt::DashLine};
    return {theme::colour(theme::Role::Accent, palette), 2};
}

} // namespace

void setRange(QAbstractAxis* axis, Plot::Range range, int count)
{
    if (auto* dates = qobject_cast<QDateTimeAxis*>(axis)) {
        constexpr double threeDays = 3 * 86'400'000.0;
        dates->setRange(QDateTime::fromMSecsSinceEpoch(qint64(range.from)),
                        QDateTime::fromMSecsSinceEpoch(qint64(range.to)));
        const QString day = dateFormat().replace(".yyyy", ".yy");
        dates->setFormat(range.to - range.from > threeDays ? day : day + " HH:mm");
        dates->setTickCount(3);
        return;
    }
    const double step = roundStep(range.to - range.from, count);
    auto* numbers = qobject_cast<QValueAxis*>(axis);
    if (numbers->tickType() == QValueAxis::TicksDynamic && numbers->min() == range.from
        && numbers->max() == range.to)
        return;
    // Qt draws every tick of each state in between, so a wide range never meets a fine interval.
    numbers->setTickType(QValueAxis::TicksFixed);
    numbers->setRange(range.from, range.to);
    numbers->setTickAnchor(std::ceil(range.from / step) * step);
    numbers->setTickInterval(step);
    numbers->setTickType(QValueAxis::TicksDynamic);
    numbers->setLabelFormat(QString("%.%1f").arg(decimalsOf(step)));
}

void styleChart(QChartView* view)
{
    view->setRenderHint(QPainter::Antialiasing);
    view->setMinimumHeight(190);
    view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QChart* drawing = view->chart();
    drawing->setLocalizeNumbers(true);
    drawing->setLocale(QLocale());
    drawing->setBackgroundBrush(view->palette().base());
    drawing->setBackgroundPen(view->palette().color(QPalette::Mid));
    drawing->setBackgroundRoundness(theme::radius);
    drawing->setMargins({6, 6, 12, 2});
    drawing->layout()->setContentsMargins(0, 0, 0, 0);
}

void styleAxis(QAbstractAxis* axis, const QWidget* view)
{
    QColor grid = view->palette().color(QPalette::Text);
    grid.setAlphaF(0.12F);
    axis->setLabelsBrush(view->palette().text());
    axis->setTitleBrush(view->palette().text());
    axis->setTitleFont(view->font());
    axis->setGridLineColor(grid);
    axis->setLinePenColor(grid);
    axis->setTruncateLabels(false);
}

Plot::Range Plot::Range::around(const QList<double>& values, double least)
{
    if (values.isEmpty())
        return {0, least};
    const auto [lowest, highest] = std::ranges::minmax(values);
    const double middle = std::midpoint(lowest, highest);
    const double half = std::max({(highest - lowest) * 1.2, least, std::abs(middle) * 1e-6}) / 2;
    return {middle - half, middle + half};
}

Plot::Plot(XAxis kind)
    : m_x(kind == XAxis::Date ? static_cast<QAbstractAxis*>(new QDateTimeAxis) : new QValueAxis)
    , m_y(new QValueAxis)
{
    styleChart(this);
    setFocusPolicy(Qt::NoFocus);
    QChart* drawing = chart();
    drawing->legend()->setLabelBrush(palette().text());
    drawing->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    drawing->addAxis(m_x, Qt::AlignBottom);
    drawing->addAxis(m_y, Qt::AlignLeft);
    styleAxis(m_x, this);
    styleAxis(m_y, this);
}

QXYSeries* Plot::seriesFor(qsizetype index, Style style)
{
    if (index < m_series.size() && m_series[index].first == style)
        return m_series[index].second;
    while (m_series.size() > index)
        delete m_series.takeLast().second;

    QXYSeries* series = nullptr;
    if (style == Style::Dots) {
        series = new QScatterSeries;
        series->setMarkerSize(10);
        series->setBrush(penFor(style, palette()).color());
    } else {
        series = new QLineSeries;
    }
    series->setPen(penFor(style, palette()));
    chart()->addSeries(series);
    series->attachAxis(m_x);
    series->attachAxis(m_y);
    m_series.append({style, series});
    return series;
}

void Plot::present(const Content& content)
{
    bool named = false;
    for (qsizetype index = 0; index < content.curves.size(); ++index) {
        const Curve& curve = content.curves[index];
        QXYSeries* series = seriesFor(index, curve.style);
        series->replace(curve.points);
        // Qt Charts reads its texts as markup.
        series->setName(curve.name.toHtmlEscaped());
        chart()->legend()->markers(series).first()->setVisible(!curve.name.isEmpty());
        named = named || !curve.name.isEmpty();
    }
    while (m_series.size() > content.curves.size())
        delete m_series.takeLast().second;
    chart()->legend()->setVisible(named);
    m_x->setTitleText(content.xTitle.toHtmlEscaped());
    m_y->setTitleText(content.yTitle.toHtmlEscaped());
    setRange(m_x, content.x, 8);
    setRange(m_y, content.y, 6);
    setAccessibleName(content.yTitle);
}

} // namespace lackmus::ui
