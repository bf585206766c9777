#include "ui/overview/overview_page.h"

#include "core/base/tr.h"
#include "ui/overview/cards.h"
#include "ui/overview/value_tile.h"
#include "ui/widgets/plot.h"

#include <QBoxLayout>

#include <cmath>

namespace lackmus::ui {

OverviewPage::OverviewPage(OpenDevice& open)
    : m_open(open)
    , m_trend(new Plot)
{
    auto* content = new QWidget;
    auto* rows = new QVBoxLayout(content);
    rows->addLayout(makeTiles());
    rows->addWidget(m_trend);
    rows->addLayout(makeCards(), 1);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(&open.device, &Device::readingsChanged, this, &OverviewPage::showValues);
    connect(&open.monitor, &Monitor::polled, this, &OverviewPage::showTrend);
    showValues();
}

QLayout* OverviewPage::makeTiles()
{
    auto* row = new QHBoxLayout;
    for (const Parameter* parameter : m_open.device.parameters(m_open.device.profile().valueKeys)) {
        auto* tile = new ValueTile(*parameter);
        tile->setChecked(m_tiles.isEmpty());
        connect(tile, &ValueTile::toggled, this, &OverviewPage::showTrend);
        row->addWidget(tile, 1);
        m_tiles.append({parameter, tile});
    }
    return row;
}

QLayout* OverviewPage::makeCards()
{
    const Device& device = m_open.device;
    auto* cards = new QVBoxLayout;
    for (const Card& card : device.profile().cards) {
        if (!device.parameters(card.keys).isEmpty())
            cards->addWidget(new ValueCard(device, card));
    }
    cards->addStretch();
    auto* columns = new QHBoxLayout;
    columns->addWidget(new AlarmCard(device), 1);
    columns->addLayout(cards, 1);
    return columns;
}

void OverviewPage::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    showTrend();
}

void OverviewPage::showValues()
{
    for (const auto& [parameter, tile] : m_tiles)
        tile->present(m_open.device.reading(*parameter), m_open.device.clock().wallTime());
}

void OverviewPage::showTrend()
{
    const auto chosen =
        std::ranges::find_if(m_tiles, [](const auto& tile) { return tile.second->isChecked(); });
    if (chosen == m_tiles.end() || !isVisible())
        return;
    const Parameter& parameter = *chosen->first;
    const Instant now = m_open.device.clock().now();
    const Monitor::Trend trend = m_open.monitor.trend(parameter.key);

    // One curve for each run of good values, so that a gap stays a gap.
    QList<Plot::Curve> curves{{}};
    QList<double> values;
    for (const auto& [time, value] : trend) {
        if (value) {
            curves.last().points.append({toSeconds(time - now), *value});
            values << *value;
        } else if (!curves.last().points.isEmpty()) {
            curves.append(Plot::Curve());
        }
    }
    const double length = trend.empty() ? 0 : toSeconds(now - trend.front().time);
    const double leastSpan = 20 * std::pow(10.0, -std::max(parameter.decimals, 0));
    m_trend->present({Tr::tr("Time in s"),
                      m_open.device.reading(parameter).unit,
                      {-std::max(length, 60.0), 0},
                      Plot::Range::around(values, leastSpan),
                      curves});
}

} // namespace lackmus::ui
