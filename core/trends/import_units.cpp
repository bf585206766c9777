#include "core/trends/import_units.h"

#include <QRegularExpression>

namespace lackmus {
namespace {

bool isKnownUnit(const QString& text)
{
    static const QRegularExpression known(
        R"(^(pH|mV|V|mA|K|[°*]?[CF]|%|[µμum]S|m/s|l/s|l/min|% ?sat|[µμumk]?S/c?m|[kM]?Ω·?c?m|[µμum]?g/l|pp[mbt]|psu|[NF]TU|FNU|m|cm|ft|psi[ag]?|[hk]Pa|m?bar|mmHg|lux|l|l/h|m³/h|volts|meters)$)",
        QRegularExpression::CaseInsensitiveOption);
    return text.contains(known);
}

} // namespace

QString unitInCell(const QString& cell)
{
    static const QRegularExpression dressing(R"(^[-–]+$|^n/a$|^\[(.*)\]$|^\((.*)\)$)");
    // Sondes from the days of DOS have another code for the degree.
    static const QRegularExpression degree("^[øº]([CF])$");
    return QString(cell).replace(dressing, R"(\1\2)").replace(degree, R"(°\1)");
}

QString unitInName(const QString& name)
{
    static const QRegularExpression places(
        R"([(\[]([^()\[\]]+)[)\]]|, ([^ ,()]+)| ([^ ()]{2,}|%)$)");
    for (const QRegularExpressionMatch& match : places.globalMatch(name)) {
        if (QString unit = unitInCell(match.captured(match.lastCapturedIndex()).trimmed());
            isKnownUnit(unit))
            return unit;
    }
    return {};
}

bool mayBeUnits(const QStringList& cells)
{
    const auto known = std::ranges::count_if(cells, [](const QString& cell) {
        return cell != u"pH"
               && (isKnownUnit(unitInCell(cell)) || (!cell.isEmpty() && unitInCell(cell) != cell));
    });
    return known > 0 && 3 * known >= cells.size() - cells.count(QString());
}

std::optional<Interval> possibleRange(const QString& unit, const QString& name)
{
    static const QRegularExpression acidity(R"(^pH([ -]?(value|wert|\d+))?$)",
                                            QRegularExpression::CaseInsensitiveOption);
    constexpr double any = std::numeric_limits<double>::max();
    if (unit == u"pH"
        || ((unit.isEmpty() || unit.compare(u"units", Qt::CaseInsensitive) == 0)
            && name.contains(acidity)))
        return Interval{-2, 16};
    if (unit == u"°C" || unit == u"deg C" || unit == u"Celsius")
        return Interval{-273.15, 3000};
    if (unit == u"°F")
        return Interval{-459.67, 5500};
    if (unit == u"K" || unit.endsWith(u"S/cm") || unit.endsWith(u"S/m"))
        return Interval{0, any};
    return std::nullopt;
}

} // namespace lackmus
