#include "ui/calibrate/step_trail.h"

#include "core/base/tr.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace lackmus::ui {

StepTrail::StepTrail()
{
    setFixedHeight(fontMetrics().height() + theme::gap);
}

void StepTrail::present(const QStringList& names, qsizetype current)
{
    m_names = names;
    m_current = current;
    setAccessibleName(
        Tr::tr("Step %1 of %2: %3").arg(current + 1).arg(names.size()).arg(names.value(current)));
    update();
}

void StepTrail::paintEvent(QPaintEvent* /*event*/)
{
    using theme::Role;
    constexpr int link = 34;
    QFont bold = font();
    bold.setBold(true);
    const auto widthOf = [&bold](const QString& name) {
        return QFontMetrics(bold).horizontalAdvance(name);
    };
    int needed = -link;
    for (const QString& name : std::as_const(m_names))
        needed += height() + theme::gap + widthOf(name) + link;

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QRectF place(0.5, 0.5, height() - 1, height() - 1);
    for (qsizetype step = 0; step < m_names.size(); ++step) {
        const bool isCurrent = step == m_current;
        const Role otherFill = step < m_current ? Role::Selection : Role::Card;
        painter.setFont(isCurrent ? bold : font());
        painter.setPen(theme::colour(isCurrent ? Role::AccentFill : Role::Border, palette()));
        painter.setBrush(theme::colour(isCurrent ? Role::AccentFill : otherFill, palette()));
        if (step > 0)
            painter.fillRect(QRectF(place.left() - link + theme::gap, place.center().y(),
                                    link - 2 * theme::gap, 1),
                             theme::colour(Role::QuietText, palette()));
        painter.drawEllipse(place);
        painter.setPen(theme::colour(isCurrent ? Role::OnAccent : Role::QuietText, palette()));
        painter.drawText(place, Qt::AlignCenter, QString::number(step + 1));
        // Where room is short, only the present step has its name.
        const QString name = isCurrent || needed <= width() ? m_names[step] : QString();
        painter.setPen(theme::colour(isCurrent ? Role::Text : Role::QuietText, palette()));
        painter.drawText(QRectF(place.right() + theme::gap, 0, widthOf(name) + 2, height()),
                         Qt::AlignVCenter, name);
        place.translate(height() + theme::gap + widthOf(name) + link, 0);
    }
}

} // namespace lackmus::ui
