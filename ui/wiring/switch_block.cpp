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
    SlideSwitch(const QString& caption, bool onIsDown)
        : m_onIsDown(onIsDown)
    {
        setText(caption);
        setObjectName("switch_" + caption);
        setAccessibleName(Tr::tr("Switch") + u' ' + caption);
        setCheckable(true);
        setFixedSize(
            std::max(fontMetrics().horizontalAdvance(caption) + 8, caption.isEmpty() ? 24 : 36),
            62 + (caption.isEmpty() ? 0 : fontMetrics().height() + 2));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.fillRect(QRect(0, 0, width(), 62), colourOf(Tone::Info));
        const QRect slot(4, 6, width() - 8, 50);
        painter.fillRect(slot, QColor(0x20, 0x28, 0x30));
        painter.fillRect(
            slot.adjusted(2, 2, -2, -26).translated(0, isChecked() == m_onIsDown ? 24 : 0),
            Qt::white);
        painter.setPen(QPen(palette().color(QPalette::WindowText), 2, Qt::DotLine));
        painter.drawText(rect(), Qt::AlignHCenter | Qt::AlignBottom, text());
        if (hasFocus())
            painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }

private:
    bool m_onIsDown;
};

} // namespace

SwitchBlock::SwitchBlock(const QStringList& captions, bool onIsDown, bool clickable)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    QLabel* mark = note(onIsDown ? "↓ ON " : "↑ ON ");
    mark->setWordWrap(false);
    mark->setFixedHeight(56);
    mark->setAlignment(onIsDown ? Qt::AlignBottom : Qt::AlignTop);
    row->addWidget(mark, 0, Qt::AlignTop);
    for (const QString& caption : captions) {
        QAbstractButton* one = m_switches.emplace_back(new SlideSwitch(caption, onIsDown));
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
