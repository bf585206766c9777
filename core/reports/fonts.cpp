#include "core/reports/fonts.h"

#include <QFontDatabase>
#include <QGuiApplication>

namespace lackmus::reports {
namespace {

void offerInPlaceOf(const QFont& font, const QStringList& families)
{
    // On Windows, Qt lists that family even so.
    if (QFontDatabase::styles(font.family()).isEmpty())
        QFont::insertSubstitutions(font.family(), families);
}

} // namespace

void replaceMissingFonts()
{
    offerInPlaceOf(QGuiApplication::font(),
                   {"Segoe UI", "Tahoma", "Arial", "Liberation Sans", "DejaVu Sans"});
    offerInPlaceOf(QFontDatabase::systemFont(QFontDatabase::FixedFont),
                   {"Consolas", "Liberation Mono", "DejaVu Sans Mono"});
}

} // namespace lackmus::reports
