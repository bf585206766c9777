#include "ui/overview/value_tile.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/pa_status.h"
#include "ui/widgets/look.h"

#include <QGridLayout>
#include <QPainter>

namespace lackmus::ui {
namespace {

Tone toneOf(Quality quality)
{
    switch (quality) {
    case Quality::Good:
        return Tone::Good;
    case Quality::Uncertain:
        return Tone::Warning;
    case Quality::Bad:
        return Tone::Bad;
    case Quality::Unassigned:
        break;
    }
    return Tone::Info;
}

} // namespace

ValueTile::ValueTile(const Parameter& parameter)
    : m_title(note())
    , m_value(heading({}, valueScale))
    , m_icon(iconLabel({}, 15))
    , m_quality(label())
{
    setObjectName("tile_" + parameter.key);
    setCheckable(true);
    setAutoExclusive(true);

    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_value->setWordWrap(false);
    m_value->setFixedHeight(m_value->fontMetrics().height());
    m_quality->setAlignment(Qt::AlignTop);
    // Room for two lines, so that the page does not jump when a reason appears.
    m_quality->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 8, 8, 4);
    grid->setVerticalSpacing(2);
    grid->addWidget(m_title, 0, 0, 1, 2);
    grid->addWidget(m_value, 1, 0, 1, 2);
    grid->addWidget(m_icon, 2, 0, Qt::AlignTop);
    grid->addWidget(m_quality, 2, 1);
    grid->setRowStretch(2, 1);
}

void ValueTile::present(const QString& title, const Reading& reading, const QDateTime& now)
{
    m_title->setText(title);
    setAccessibleName(title);
    Reading shown = reading;
    QString quality = reading.quality == Quality::Good ? Tr::tr("Good") : reading.reason;
    if (const auto byte = reading.status; byte && reading.quality == Quality::Good)
        quality = PaStatus(*byte).text();
    QIcon symbol = iconOf(toneOf(reading.quality));
    if (reading.stale) {
        shown.value = reading.stale->value;
        quality = Tr::tr("Stale for %1")
                      .arg(formatAge(std::chrono::seconds(reading.stale->time.secsTo(now))));
    }
    if (reading.raw.isEmpty())
        symbol = reading.quality == Quality::Bad ? ui::icon("unknown") : iconOf(Tone::Info);
    m_value->setText(formatReading(shown));
    fitValue();
    m_value->setEnabled(reading.quality != Quality::Bad);
    showIcon(m_icon, symbol);
    m_quality->setText(quality);
    setToolTip(reading.status ? PaStatus(*reading.status).explanation() : QString());
    setAccessibleDescription(m_value->text() + ", " + quality);
}

void ValueTile::fitValue()
{
    // A value that is cut off reads as another value.
    QFont large = m_value->font();
    large.setPointSizeF(font().pointSizeF() * valueScale);
    const double share =
        (width() - 26.0) / QFontMetricsF(large).horizontalAdvance(m_value->text() + u' ');
    large.setPointSizeF(large.pointSizeF() * std::clamp(share, 0.3, 1.0));
    m_value->setFont(large);
}

void ValueTile::resizeEvent(QResizeEvent* event)
{
    QAbstractButton::resizeEvent(event);
    fitValue();
}

void ValueTile::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    theme::paintPanel(
        painter, rect(), theme::colour(theme::Role::Card, palette()),
        theme::colour(isChecked() ? theme::Role::Accent : theme::Role::Border, palette()),
        1 + int(isChecked()) + int(hasFocus()));
}

} // namespace lackmus::ui
