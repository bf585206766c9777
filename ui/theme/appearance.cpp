#include "ui/theme/appearance.h"

#include "core/reports/fonts.h"
#include "ui/model/preferences.h"
#include "ui/theme/style.h"
#include "ui/theme/system_colours.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QPalette>
#include <QToolTip>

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
    static const bool isSystemDark = theme::prefersDark();
    if (dynamic_cast<theme::Style*>(QApplication::style()) == nullptr) {
        reports::replaceMissingFonts();
        QApplication::setStyle(new theme::Style);
    }
    const QPalette wanted = theme::paletteFor(
        appearance == Appearance::System ? isSystemDark : appearance == Appearance::Dark);
    if (wanted != QApplication::palette())
        QApplication::setPalette(wanted);
    QToolTip::setPalette(wanted);
}

} // namespace lackmus::ui
