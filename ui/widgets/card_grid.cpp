#include "ui/widgets/card_grid.h"

#include "ui/widgets/cards.h"
#include "ui/widgets/look.h"

#include "core/device/pages.h"
#include <QBoxLayout>

namespace lackmus::ui {

CardGrid::CardGrid(OpenDevice& open, Page page, int columns)
    : m_open(open)
    , m_page(page)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    while (m_columns.size() < columns)
        row->addLayout(m_columns.emplace_back(new QVBoxLayout), 1);
    connect(&open.device, &Device::layoutChanged, this, &CardGrid::rebuild, Qt::QueuedConnection);
    rebuild();
}

void CardGrid::setEmptyText(const QString& text)
{
    m_emptyText = text;
    rebuild();
}

void CardGrid::addFixedCard(QWidget* card)
{
    m_fixed = card;
    rebuild();
}

void CardGrid::rebuild()
{
    for (QBoxLayout* column : m_columns) {
        while (const std::unique_ptr<QLayoutItem> item{column->takeAt(0)}) {
            if (item->widget() != m_fixed)
                delete item->widget();
        }
    }
    const Device& device = m_open.device;
    QList<QWidget*> cards;
    for (const Card& card : cardsOn(device, m_page))
        cards << new ValueCard(device, card);
    if (m_fixed != nullptr)
        cards.insert(std::min(m_columns.size(), cards.size()), m_fixed);
    int count = 0;
    for (QWidget* card : std::as_const(cards))
        m_columns[count++ % m_columns.size()]->addWidget(card);
    if (count == 0 && !m_emptyText.isEmpty())
        m_columns.first()->addWidget(label(m_emptyText));
    for (QBoxLayout* column : m_columns)
        column->addStretch(1);
}

void CardGrid::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    Parameters shown = parametersOn(m_open.device, m_page);
    shown.removeIf([](const Parameter* parameter) { return parameter->poll == Poll::Live; });
    m_open.monitor.request(shown);
}

} // namespace lackmus::ui
