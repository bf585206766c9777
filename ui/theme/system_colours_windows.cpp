#include "ui/theme/system_colours.h"

#include "ui/theme/theme.h"

#include <QApplication>
#include <QSettings>

namespace lackmus::ui::theme {

bool prefersDark()
{
    // Qt's style for Windows 10 has light colours whatever is chosen, except with high contrast.
    const QSettings chosen(
        R"(HKEY_CURRENT_USER\Software\Microsoft\Windows\CurrentVersion\Themes\Personalize)",
        QSettings::NativeFormat);
    return chosen.value("AppsUseLightTheme", 1).toInt() == 0 || isDark(QApplication::palette());
}

} // namespace lackmus::ui::theme
