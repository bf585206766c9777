#include "core/reports/fonts.h"

#include <QFontDatabase>
#include <QGuiApplication>

namespace lackmus::reports {

void replaceMissingFont()
{
    // On Windows, Qt lists that family even so.
    if (const QString named = QGuiApplication::font().family();
        QFontDatabase::styles(named).isEmpty())
        QFont::insertSubstitutions(
            named, {"Segoe UI", "Tahoma", "Arial", "Liberation Sans", "DejaVu Sans"});
}

} // namespace lackmus::reports
