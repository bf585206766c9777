#include "core/trends/import_layout.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace lackmus {
namespace {

using spelling::DateOrder;

bool isNamed(const QString& name, const char* pattern)
{
    return name.simplified().contains(
        QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

spelling::Date dateIn(QStringView cell)
{
    return spelling::date(spelling::split(cell).first);
}

/// Finds the date and the time by what a row holds.
void findClock(const TableReader& row, ImportLayout& layout)
{
    for (qsizetype column = row.width() - 1; column >= 0; --column) {
        // Eight digits may be a date, but not if a proper one is there too.
        const bool weak = spelling::number(row.cell(column)) && layout.date != ImportLayout::absent;
        if (dateIn(row.cell(column)).isValid() && !weak)
            layout.date = column;
        else if (spelling::time(row.cell(column)))
            layout.time = column;
    }
    if (!spelling::split(row.cell(layout.date)).second.isEmpty())
        layout.time = ImportLayout::absent;
}

Result<DateOrder> orderOf(TableReader reader, qsizetype column)
{
    std::optional<Failure> doubt;
    QString known;
    while (reader.next().value_or(false)) {
        const QStringView text = spelling::split(reader.cell(column)).first;
        if (text == known)
            continue;
        known = text.toString();
        const spelling::Date date = spelling::date(text);
        if (date.dayFirst.isValid() != date.monthFirst.isValid())
            return date.dayFirst.isValid() ? DateOrder::DayFirst : DateOrder::MonthFirst;
        if (date.dayFirst != date.monthFirst && !doubt) {
            doubt = failInLine(
                reader.line(),
                Tr::tr("“%1” may have the day or the month first.").arg(printable(known)));
            doubt->value().cause = Cause::AmbiguousDate;
        }
        if (!doubt && text.contains(u'.'))
            break;
    }
    if (doubt)
        return *doubt;
    return DateOrder::DayFirst;
}

/// The columns of our own files, by their names in both languages.
bool takeOwnColumn(const QString& name, qsizetype column, ImportLayout& layout)
{
    const std::initializer_list<std::pair<const char*, qsizetype*>> own{
        {"^(utc_offset_min|UTC.*)$", &layout.offset},
        {"^(tag|Tag-Nummer)$", &layout.tag},
        {"^(serial.number|Seriennummer)$", &layout.serialNumber},
        {"^(event_kind|Kind of event|Art des Ereignisses)$", &layout.eventKind},
        {"^(event|Ereignis)$", &layout.event},
        {"^(simulated|Simuliert)$", &layout.simulated}};
    const auto* found =
        std::ranges::find_if(own, [&name](const auto& one) { return isNamed(name, one.first); });
    if (found == own.end() || *found->second != ImportLayout::absent)
        return false;
    *found->second = column;
    return true;
}

/// A column like "ph_unit" or "pH value (quality)", and the column whose name it bears.
struct Companion {
    qsizetype column = 0;
    qsizetype owner = 0;
    bool isUnit = false;
};

std::optional<Companion> companionAt(const QStringList& names, qsizetype column)
{
    static const QRegularExpression pattern(R"(^(.+) \(?(?:(unit|einheit)|quality|qualität)\)?$)");
    const auto plain = [&names](qsizetype index) {
        return names[index].toLower().replace(u'_', u' ').simplified();
    };
    const QRegularExpressionMatch match = pattern.match(plain(column));
    // Of columns with the same name, the nearest on the left is meant.
    for (qsizetype back = 1; match.hasMatch() && back < names.size(); ++back) {
        const qsizetype owner = (column - back + names.size()) % names.size();
        if (plain(owner) == match.capturedView(1))
            return Companion{.column = column, .owner = owner, .isUnit = match.hasCaptured(2)};
    }
    return std::nullopt;
}

void attach(const Companion& companion, const QStringList& names, ImportLayout& layout)
{
    const auto owner =
        std::ranges::find(layout.quantities, companion.owner, &ImportLayout::Quantity::value);
    if (owner != layout.quantities.end()) {
        qsizetype& place = companion.isUnit ? owner->unit : owner->quality;
        if (place == ImportLayout::absent) {
            place = companion.column;
            return;
        }
    }
    layout.quantities.append({names[companion.column], companion.column});
}

void assignColumns(const QStringList& names, ImportLayout& layout)
{
    layout.width = names.size();
    QList<Companion> aheadOfOwner;
    for (qsizetype column = 0; column < names.size(); ++column) {
        const QString& name = names[column];
        const bool counts = column < layout.date
                            && isNamed(name, R"(^(|#|(lfd\.? ?)?n[ro]\.?|index|id|row|zeile)$)");
        if (column == layout.date || column == layout.time || counts
            || takeOwnColumn(name, column, layout))
            continue;
        ImportLayout::Quantity* last =
            layout.quantities.isEmpty() ? nullptr : &layout.quantities.last();
        const std::optional<Companion> companion = companionAt(names, column);
        if (companion && companion->owner < column)
            attach(*companion, names, layout);
        else if (companion)
            aheadOfOwner << *companion;
        else if (last != nullptr && last->value + 1 == column
                 && isNamed(name, R"(^(einheit|unit|unité)( ?\d+)?$|_unit$|\((unit|einheit)\)$)"))
            last->unit = column;
        else if (last != nullptr && last->unit + 1 == column
                 && isNamed(name, R"(_quality$|\((quality|qualität)\)$)"))
            last->quality = column;
        else
            layout.quantities.append({name, column});
    }
    for (const Companion& companion : aheadOfOwner)
        attach(companion, names, layout);
}

/// It has neither a date, a time nor a number, and the row below has a date.
bool holdsUnits(TableReader row)
{
    for (qsizetype column = 0; column < row.width(); ++column) {
        const QStringView cell = row.cell(column);
        if (dateIn(cell).isValid() || spelling::time(cell) || spelling::number(cell))
            return false;
    }
    ImportLayout below;
    if (row.next().value_or(false))
        findClock(row, below);
    return below.date != ImportLayout::absent;
}

void takeUnits(const TableReader& row, ImportLayout& layout)
{
    static const QRegularExpression dressing(R"(^[-–]$|^\[(.*)\]$|^\((.*)\)$)");
    layout.unitsLine = row.line();
    for (ImportLayout::Quantity& quantity : layout.quantities)
        quantity.statedUnit = row.cell(quantity.value).toString().replace(dressing, R"(\1\2)");
}

} // namespace

Failure failInLine(int line, const QString& message, const QString& advice)
{
    return fail(Cause::BadInput, Tr::tr("Line %1: %2").arg(line).arg(message), advice);
}

Result<ImportLayout> findLayout(const TableReader& reader, std::optional<DateOrder> order)
{
    QStringList names = reader.columns();
    if (std::ranges::any_of(names, [](const QString& name) { return dateIn(name).isValid(); }))
        return failInLine(reader.line(),
                          Tr::tr("Values begin here, but no line above names the columns."));
    TableReader row = reader;
    const Result<bool> any = row.next();
    if (!any)
        return fail(any.error());
    if (!*any)
        return fail(Cause::BadInput, Tr::tr("The file holds no values."));

    const std::optional<TableReader> units = holdsUnits(row) ? std::optional(row) : std::nullopt;
    if (units)
        static_cast<void>(row.next());
    ImportLayout layout;
    findClock(row, layout);
    if (layout.date == ImportLayout::absent)
        return failInLine(row.line(), Tr::tr("No cell holds a date."),
                          Tr::tr("Write it like 28.11.2011 or 2011-11-28."));
    // The logger's header begins with an empty cell, which an editor may have trimmed.
    if (layout.date == 1 && row.width() == names.size() + 1
        && isNamed(names.first(), "^(datum|date)$"))
        names.prepend({});
    assignColumns(names, layout);
    if (units)
        takeUnits(*units, layout);
    const Result<DateOrder> found = order ? *order : orderOf(units.value_or(reader), layout.date);
    return found.map([&layout](DateOrder known) {
        layout.order = known;
        return layout;
    });
}

} // namespace lackmus
