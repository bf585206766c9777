#include "core/reports/fonts.h"

#include <QFontDatabase>
#include <QGuiApplication>

namespace lackmus::reports {

void replaceMissingFont()
{
    if (const QString named = QGuiApplication::font().family(); !QFontDatabase::hasFamily(named))
        QFont::insertSubstitutions(
            named, {"Segoe UI", "Tahoma", "Arial", "Liberation Sans", "DejaVu Sans"});
}

} // namespace lackmus::reports
