#include "ui/widgets/banner.h"

#include <QBoxLayout>
#include <QPainter>

namespace lackmus::ui {

Banner::Banner()
    : m_icon(iconLabel({}, 22))
    , m_title(heading({}, 1))
    , m_details(label())
{
    auto* texts = new QVBoxLayout;
    texts->setSpacing(2);
    for (QLabel* text : {m_title, m_details}) {
        text->setTextInteractionFlags(Qt::TextSelectableByMouse);
        texts->addWidget(text);
    }
    auto* row = new QHBoxLayout(this);
    row->setSpacing(10);
    row->addWidget(m_icon, 0, Qt::AlignTop);
    row->addLayout(texts, 1);
    hide();
}

void Banner::present(Tone tone, const QString& title, const QString& details)
{
    m_tone = tone;
    showIcon(m_icon, iconOf(tone));
    m_title->setText(title);
    m_title->setVisible(!title.isEmpty());
    m_details->setText(details);
    m_details->setVisible(!details.isEmpty());
    setAccessibleName((title + u' ' + details).trimmed());
    show();
    update();
}

void Banner::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    QColor fill = colourOf(m_tone);
    QColor outline = fill;
    fill.setAlphaF(0.12F);
    outline.setAlphaF(0.55F);
    theme::paintPanel(painter, rect(), fill, outline);
}

} // namespace lackmus::ui
