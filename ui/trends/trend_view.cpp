#include "ui/trends/trend_view.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/measure.h"
#include "ui/trends/trend_chart.h"
#include "ui/widgets/look.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {

TrendView::TrendView()
    : m_picture(new QWidget)
    , m_chart(new TrendChart)
    , m_legend(textTable({Tr::tr("Series"), Tr::tr("Value")}, Tr::tr("Series")))
    , m_title(heading({}, 1))
    , m_events(label())
{
    m_legend->setObjectName("legend");
    m_legend->setFixedWidth(fontMetrics().averageCharWidth() * 58);
    m_legend->horizontalHeader()->setStretchLastSection(false);
    m_legend->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_legend->setColumnWidth(1, fontMetrics().averageCharWidth() * 19);
    m_legend->setSelectionMode(QAbstractItemView::NoSelection);
    for (QLabel* line : {m_title, m_events}) {
        line->setWordWrap(false);
        line->setMinimumWidth(1);
    }
    auto* grid = new QGridLayout(m_picture);
    grid->setContentsMargins({});
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(1, 1);
    grid->addWidget(m_title, 0, 0, 1, 2);
    grid->addWidget(m_chart, 1, 0);
    grid->addWidget(m_legend, 1, 1);
    grid->addWidget(m_events, 2, 0, 1, 2);
    auto* bar = new QHBoxLayout;
    bar->addWidget(button(Tr::tr("Zoom in"), this, [this] { m_chart->zoom(0.5); }));
    bar->addWidget(button(Tr::tr("Zoom out"), this, [this] { m_chart->zoom(2); }));
    bar->addWidget(button(Tr::tr("Show all"), this, [this] { m_chart->setSpan({}); }));
    bar->addWidget(
        note(Tr::tr("Turn the wheel to zoom, and drag to move. The arrow keys work too.")), 1);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(m_picture, 1);
    rows->addLayout(bar);
    connect(m_chart, &TrendChart::cursorMoved, this, &TrendView::showValues);
    connect(m_legend, &QTableWidget::itemChanged, this, &TrendView::showCurves);
}

void TrendView::present(Trend trend, bool grown)
{
    constexpr int mostUnitsAtFirst = 3;
    const QSignalBlocker quiet(m_legend);
    m_chart->present(nullptr, {});
    m_trend = std::move(trend);
    m_legend->setRowCount(grown ? std::min(m_legend->rowCount(), int(m_trend.series.size())) : 0);
    QSet<QString> units;
    for (int row = 0; row < std::ssize(m_trend.series); ++row) {
        const Series& series = m_trend.series[row];
        if (units.size() < mostUnitsAtFirst)
            units << series.channel.unit;
        if (row == m_legend->rowCount()) {
            appendRow(m_legend, {{}, {}});
            m_legend->item(row, 0)->setData(Qt::DecorationRole, TrendChart::colourOf(row));
            m_legend->item(row, 0)->setCheckState(
                units.contains(series.channel.unit) ? Qt::Checked : Qt::Unchecked);
        }
        m_legend->item(row, 0)->setText(m_trend.nameOf(series));
    }
    if (!grown)
        m_chart->setSpan({});
    showCurves();
    showValues();
}

void TrendView::showCurves()
{
    QList<bool> shown;
    for (int row = 0; row < m_legend->rowCount(); ++row)
        shown << (m_legend->item(row, 0)->checkState() == Qt::Checked);
    m_chart->present(&m_trend, shown);
}

void TrendView::showValues()
{
    const QSignalBlocker quiet(m_legend);
    const Span whole = m_trend.span().value_or(Span());
    const Stamp cursor = m_chart->cursorTime().value_or(whole.to);
    const Stamp time =
        m_trend.sampleTimeNear(cursor < whole.from ? whole.to : std::min(cursor, whole.to));
    for (int row = 0; row < m_legend->rowCount(); ++row) {
        const Series& series = m_trend.series[row];
        const Sample sample = series.near(time).value_or(Sample());
        const QString unit = printable(series.channel.unit);
        // Counters and switches have no decimals.
        const bool isWhole = sample.value == std::round(sample.value) && unit.isEmpty();
        const QString value =
            isWhole ? formatNumber(sample.value, 0) : formatMeasure({sample.value, unit});
        m_legend->item(row, 1)->setText(sample.isGap() ? "–" : value);
        m_legend->item(row, 1)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }
    const TrendChannel first =
        m_trend.series.empty() ? TrendChannel() : m_trend.series.front().channel;
    const bool oneDevice = std::ranges::all_of(
        m_trend.series, [&first](const Series& one) { return one.channel.tag == first.tag; });
    const QStringList title{m_trend.title.isEmpty() && oneDevice ? printable(first.tag)
                                                                 : m_trend.title,
                            Tr::tr("Values at %1").arg(formatTime(m_trend.timeAt(time)))};
    m_title->setText(joinFilled(title, "  ·  "));
    QStringList events;
    for (const Mark& mark : m_chart->marksAtCursor().mid(0, 3))
        events << printable(m_trend.timeAt(mark.time).time().toString() + u' ' + mark.tag + ": "
                            + mark.text());
    m_events->setText(events.join("  ·  "));
}

QByteArray TrendView::png() const
{
    QBuffer buffer;
    m_picture->grab().save(&buffer, "PNG");
    return buffer.data();
}

} // namespace lackmus::ui
