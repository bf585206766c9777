#include "ui/shell/appearance.h"

#include "ui/model/preferences.h"

#include <QApplication>
#include <QPalette>
#include <QPointer>
#include <QProxyStyle>
#include <QStyleOption>

namespace lackmus::ui {

namespace {

QString appearanceCode(Appearance appearance)
{
    switch (appearance) {
    case Appearance::System:
        return "system";
    case Appearance::Light:
        return "light";
    case Appearance::Dark:
        return "dark";
    }
    return {};
}

QPalette paletteFor(bool dark)
{
    QPalette palette =
        dark ? QPalette(QColor(0x3d4145), QColor(0x2f3336)) : QPalette(QColor(0xefefef));
    const QColor text(dark ? 0xececec : 0x000000);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x909090));
    }
    palette.setColor(QPalette::Base, QColor(dark ? 0x202326 : 0xffffff));
    palette.setColor(QPalette::AlternateBase, QColor(dark ? 0x292d30 : 0xf7f7f7));
    palette.setColor(QPalette::ToolTipBase, palette.color(QPalette::Base));
    palette.setColor(QPalette::Mid, QColor(dark ? 0x5c6166 : 0xb8b8b8));
    palette.setColor(QPalette::PlaceholderText, QColor(dark ? 0x9a9a9a : 0x757575));
    palette.setColor(QPalette::Highlight, QColor(0x308cc6));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(dark ? 0x6cb6ff : 0x0b5cad));
    return palette;
}

bool isDark(const QPalette& palette)
{
    return palette.window().color().lightness() < palette.windowText().color().lightness();
}

/// Qt outlines a check box with a shade of the window's colour, so on a dark one it has none.
class OutliningStyle : public QProxyStyle
{
public:
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        if ((element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton)
            || !isDark(option->palette)) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            return;
        }
        QStyleOptionButton outlined;
        static_cast<QStyleOption&>(outlined) = *option;
        outlined.palette.setColor(QPalette::Window, option->palette.placeholderText().color());
        QProxyStyle::drawPrimitive(element, &outlined, painter, widget);
    }
};

} // namespace

Appearance savedAppearance()
{
    const QString saved = preferences::text(preferences::Key::Appearance);
    for (const Appearance appearance : {Appearance::Light, Appearance::Dark}) {
        if (appearanceCode(appearance) == saved)
            return appearance;
    }
    return Appearance::System;
}

void saveAppearance(Appearance appearance)
{
    preferences::setText(preferences::Key::Appearance, appearanceCode(appearance));
}

void applyAppearance(Appearance appearance)
{
    static const QPalette system = QApplication::palette();
    const QPalette wanted =
        appearance == Appearance::System ? system : paletteFor(appearance == Appearance::Dark);
    static QPointer<QStyle> outlining;
    if (isDark(wanted) && outlining.isNull()) {
        outlining = new OutliningStyle;
        QApplication::setStyle(outlining);
    }
    if (wanted != QApplication::palette())
        QApplication::setPalette(wanted);
}

} // namespace lackmus::ui
