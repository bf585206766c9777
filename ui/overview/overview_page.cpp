#include "ui/overview/overview_page.h"

#include "core/base/tr.h"
#include "core/reports/ticks.h"
#include "ui/overview/alarm_card.h"
#include "ui/overview/inputs_dialog.h"
#include "ui/overview/message_card.h"
#include "ui/overview/value_tile.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/cards.h"
#include "ui/widgets/look.h"
#include "ui/widgets/plot.h"
#include "ui/widgets/refresher.h"

#include <QBoxLayout>

#include <QPushButton>
#include <cmath>

namespace lackmus::ui {

OverviewPage::OverviewPage(OpenDevice& open)
    : m_open(open)
    , m_grid(new QGridLayout)
    , m_unassigned(label())
    , m_trend(new Plot)
    , m_noTrend(note())
    , m_name(button(Tr::tr("Name the inputs") + u'…', this, [this] { nameInputs(); }))
{
    auto* content = new QWidget;
    auto* rows = new QVBoxLayout(content);
    setDimmed(m_unassigned);
    m_trend->setFixedHeight(190);
    m_trend->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    rows->setContentsMargins(0, theme::gap, 4, theme::gap);
    rows->setSpacing(theme::gap);
    auto* top = new QHBoxLayout;
    top->addWidget(new MessageCard(open.device), 1);
    top->addWidget(m_name, 0, Qt::AlignBottom);
    rows->addLayout(top);
    rows->addLayout(m_grid);
    rows->addWidget(m_trend);
    rows->addWidget(m_noTrend);
    rows->addWidget(makeCards(), 1);
    rows->addWidget(m_unassigned);
    setWidget(content);
    makeTiles();
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    followReadings(this, open.device, [this] { showValues(); });
    followReadings(content, open.device, [this] { showTrend(); }, 2 * Monitor::interval);
}

void OverviewPage::makeTiles()
{
    for (const Parameter* parameter : m_open.device.parameters(m_open.device.profile().tileKeys)) {
        auto* tile = new ValueTile(*parameter);
        tile->setParent(widget());
        tile->hide();
        connect(tile, &ValueTile::toggled, this, &OverviewPage::showTrend);
        m_tiles.append({parameter, tile});
    }
}

void OverviewPage::arrangeTiles(const QList<ValueTile*>& shown)
{
    constexpr int columns = 4;
    for (ValueTile* tile : std::exchange(m_shown, shown)) {
        m_grid->removeWidget(tile);
        tile->hide();
    }
    for (int index = 0; index < shown.size(); ++index) {
        m_grid->addWidget(shown[index], index / columns, index % columns);
        shown[index]->show();
    }
    if (!shown.isEmpty() && std::ranges::none_of(shown, &ValueTile::isChecked))
        shown.first()->setChecked(true);
    showTrend();
}

QWidget* OverviewPage::makeCards() const
{
    const bool alarms =
        std::ranges::any_of(m_open.device.parameters(), [](const Parameter* parameter) {
            return parameter->alarm && !parameter->isForcingSwitch();
        });
    auto* cards = new CardGrid(m_open, Page::Overview, 2);
    if (alarms)
        cards->addFixedCard(new AlarmCard(m_open.device));
    return cards;
}

void OverviewPage::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    showTrend();
}

void OverviewPage::nameInputs()
{
    auto* dialog = new InputsDialog(m_open.device, this);
    connect(dialog, &QDialog::accepted, this, [this] {
        m_labelled.reset();
        showValues();
    });
    dialog->open();
}

void OverviewPage::showValues()
{
    const Device& device = m_open.device;
    const bool hasInputs = !nameableInputs(device).isEmpty();
    m_name->setVisible(hasInputs);
    // The dialog tells what is wrong with a file that cannot be read.
    if (const QString& serial = device.identity().serialNumber;
        hasInputs && std::exchange(m_labelled, serial) != serial)
        m_labels = labelsOf(device).value_or(Labels());
    QList<ValueTile*> shown;
    QStringList folded;
    for (const auto& [parameter, tile] : m_tiles) {
        const Reading reading = device.reading(*parameter);
        tile->present(titleOfValue(reading, m_labels), reading, device.clock().wallTime());
        if (reading.quality == Quality::Unassigned)
            folded << parameter->label.get();
        else if (reading.time.isValid() || parameter->statusFrom.isEmpty())
            shown << tile;
    }
    if (shown != m_shown)
        arrangeTiles(shown);
    m_unassigned->setText(Tr::tr("Not assigned: %1").arg(folded.join(", ")) + ". "
                          + device.profile().unassigned.get());
    m_unassigned->setVisible(!folded.isEmpty());
}

void OverviewPage::showTrend()
{
    const auto chosen =
        std::ranges::find_if(m_tiles, [](const auto& tile) { return tile.second->isChecked(); });
    if (chosen == m_tiles.end())
        m_trend->hide();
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
    m_trend->setVisible(!values.isEmpty());
    m_noTrend->setVisible(values.isEmpty());
    m_noTrend->setText(Tr::tr("The trend of “%1” begins with its first good value.")
                           .arg(chosen->second->accessibleName()));
    if (values.isEmpty())
        return;
    const double length = trend.empty() ? 0 : toSeconds(now - trend.front().time);
    const double leastSpan =
        20 * std::pow(10.0, -(parameter.decimals < 0 ? 2 : parameter.decimals));
    // Axes that move with every sample are restless, and dear to draw.
    const Plot::Range range = Plot::Range::around(values, leastSpan);
    const double step = roundStep(range.to - range.from, 8);
    m_trend->present(
        {.xTitle = Tr::tr("Time in s"),
         .yTitle = m_open.device.reading(parameter).unit,
         .x = {-60 * std::max(std::ceil(length / 60), 1.0), 0},
         .y = {std::floor(range.from / step) * step, std::ceil(range.to / step) * step},
         .curves = curves});
}

} // namespace lackmus::ui
