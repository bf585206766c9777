#include "ui/theme/theme.h"

#include <QPainter>

namespace lackmus::ui::theme {

QPalette paletteFor(bool dark)
{
    const auto pick = [dark](QRgb inLight, QRgb inDark) { return QColor(dark ? inDark : inLight); };
    const QColor card = pick(0xffffff, 0x272a32);
    const QColor text = pick(0x1b2230, 0xe9ebf0);
    QPalette palette(card, pick(0xf2f3f7, 0x1b1d23));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::ToolTipText, QPalette::HighlightedText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, pick(0x8d94a1, 0x7b828f));
    }
    palette.setColor(QPalette::Base, card);
    palette.setColor(QPalette::ToolTipBase, card);
    palette.setColor(QPalette::AlternateBase, pick(0xf7f8fb, 0x2c3039));
    palette.setColor(QPalette::Mid, pick(0xd6dae2, 0x434955));
    palette.setColor(QPalette::PlaceholderText, pick(0x5f6878, 0xa5acb9));
    palette.setColor(QPalette::Highlight, pick(0xdddffa, 0x3d4179));
    palette.setColor(QPalette::Link, pick(0x4a4ec4, 0xa3a7ff));
    return palette;
}

bool isDark(const QPalette& palette)
{
    return palette.window().color().lightness() < palette.windowText().color().lightness();
}

QColor colour(Role role, const QPalette& palette)
{
    switch (role) {
    case Role::Background:
        return palette.color(QPalette::Window);
    case Role::Card:
        return palette.color(QPalette::Base);
    case Role::Border:
        return palette.color(QPalette::Mid);
    case Role::Text:
        return palette.color(QPalette::Text);
    case Role::QuietText:
        return palette.color(QPalette::Active, QPalette::PlaceholderText);
    case Role::Accent:
        return palette.color(QPalette::Link);
    case Role::AccentFill:
        return isDark(palette) ? QColor(0x5c61d8) : palette.color(QPalette::Link);
    case Role::OnAccent:
        return Qt::white;
    case Role::Selection:
        return palette.color(QPalette::Highlight);
    }
    return {};
}

void paintPanel(QPainter& painter, const QRectF& rect, const QColor& fill, const QColor& outline,
                double width)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(fill);
    painter.setPen({outline, width});
    painter.drawRoundedRect(rect.adjusted(width / 2, width / 2, -width / 2, -width / 2), radius,
                            radius);
    painter.restore();
}

} // namespace lackmus::ui::theme
