#include "ui/wiring/switch_block.h"

#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QPainter>

namespace lackmus::ui {
namespace {

class SlideSwitch : public QAbstractButton
{
public:
    SlideSwitch(const QString& caption, SwitchBlock::OnSide on)
        : m_on(on)
    {
        setText(caption);
        setObjectName("switch_" + caption);
        setAccessibleName(Tr::tr("Switch") + u' ' + caption);
        setCheckable(true);
        if (on == SwitchBlock::OnSide::Left)
            setFixedSize(travel + fontMetrics().horizontalAdvance("0000"),
                         std::max(fontMetrics().height(), breadth));
        else
            setFixedSize(breadth, travel);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const bool lies = m_on == SwitchBlock::OnSide::Left;
        const int across = lies ? height() : width();
        const auto placed = [lies](const QRect& upright) {
            return lies ? QRect(upright.y(), upright.x(), upright.height(), upright.width())
                        : upright;
        };
        QPainter painter(this);
        painter.fillRect(placed({0, 0, across, travel}), colourOf(Tone::Info));
        const QRect slot(4, 6, across - 8, 50);
        painter.fillRect(placed(slot), QColor(0x20, 0x28, 0x30));
        const bool isAtEnd = isChecked() == (m_on == SwitchBlock::OnSide::Down);
        painter.fillRect(placed(slot.adjusted(2, 2, -2, -26).translated(0, isAtEnd ? 24 : 0)),
                         Qt::white);
        painter.setPen(QPen(palette().color(QPalette::WindowText), 2, Qt::DotLine));
        painter.drawText(rect(), Qt::AlignRight | Qt::AlignVCenter, text());
        if (hasFocus())
            painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }

private:
    static constexpr int travel = 62;
    static constexpr int breadth = 24;

    SwitchBlock::OnSide m_on;
};

} // namespace

SwitchBlock::SwitchBlock(const QStringList& captions, OnSide on, bool clickable)
{
    auto* row = new QBoxLayout(
        on == OnSide::Left ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this);
    row->setContentsMargins({});
    row->setSpacing(0);
    QLabel* mark = note("← ON");
    mark->setWordWrap(false);
    if (on != OnSide::Left) {
        mark->setText(on == OnSide::Down ? "↓ ON " : "↑ ON ");
        mark->setFixedHeight(56);
        mark->setAlignment(on == OnSide::Down ? Qt::AlignBottom : Qt::AlignTop);
    }
    row->addWidget(mark, 0, Qt::AlignTop);
    for (const QString& caption : captions) {
        QAbstractButton* one = m_switches.emplace_back(new SlideSwitch(caption, on));
        one->setEnabled(clickable);
        connect(one, &QAbstractButton::clicked, this, &SwitchBlock::clicked);
        row->addWidget(one);
    }
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

unsigned SwitchBlock::value() const
{
    unsigned bits = 0;
    for (qsizetype index = 0; index < m_switches.size(); ++index)
        bits |= unsigned(m_switches[index]->isChecked()) << index;
    return bits;
}

void SwitchBlock::setValue(unsigned value)
{
    for (qsizetype index = 0; index < m_switches.size(); ++index)
        m_switches[index]->setChecked((value >> index & 1U) != 0);
}

} // namespace lackmus::ui
