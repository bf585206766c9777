#include "ui/theme/system_colours.h"

#include "ui/theme/theme.h"

#include <QApplication>

namespace lackmus::ui::theme {

bool prefersDark()
{
    return isDark(QApplication::palette());
}

} // namespace lackmus::ui::theme
