#include "core/trends/import_layout.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/trends/import_units.h"

#include <QRegularExpression>

namespace lackmus {
namespace {

using ChosenColumn = ImportChoices::Column;

/// Whether most of the first samples that have something in the column are so.
bool holdsMostly(const ImportTable& table, qsizetype column,
                 const std::function<bool(const QString&)>& isSo)
{
    int balance = 0;
    for (const TableLine& line : table.samples) {
        if (const QString cell = line.cells.value(column); !cell.isEmpty())
            balance += isSo(cell) ? 1 : -1;
    }
    return balance > 0;
}

qsizetype findTime(const ImportTable& table, const QStringList& names, const ImportChoices& choices,
                   qsizetype date)
{
    if (const QList<qsizetype> chosen = choices.columns.keys(ChosenColumn::Time); !chosen.isEmpty())
        return chosen.first();
    if (std::ranges::any_of(table.samples, [date](const TableLine& line) {
            return !spelling::split(line.cells.value(date)).second.isEmpty();
        }))
        return ImportLayout::absent;
    qsizetype unnamed = ImportLayout::absent;
    for (qsizetype column = 0; column < table.samples.first().fullWidth; ++column) {
        if (column == date || choices.columns.contains(column))
            continue;
        // What stands there is a time, or else a mistake to be told.
        if (isNamed(names.value(column), R"(^((uhr)?zeit|time|heure)( ?[(\[]?h+\W?m.*)?$)"))
            return column;
        if (unnamed == ImportLayout::absent && holdsMostly(table, column, [](const QString& cell) {
                return spelling::time(cell).has_value();
            }))
            unnamed = column;
    }
    return unnamed;
}

void findClock(const ImportTable& table, const QStringList& names, const ImportChoices& choices,
               ImportLayout& layout)
{
    layout.date = table.date;
    // A time like 10.10.30 passes for a date too.
    for (qsizetype column = names.size() - 1;
         column > table.date && choices.columns.keys(ChosenColumn::Date).isEmpty(); --column) {
        if (isNamed(names[column], "^(date|datum)$") && !isNamed(names.value(table.date), "dat[eu]")
            && !choices.columns.contains(column)
            && holdsMostly(table, column,
                           [](const QString& cell) { return spelling::date(cell).isValid(); }))
            layout.date = column;
    }
    layout.time = findTime(table, names, choices, layout.date);
    const qsizetype clock = layout.time != ImportLayout::absent ? layout.time : layout.date;
    if (holdsMostly(table, clock + 1, [](const QString& cell) {
            return cell.size() == 2 && isNamed(cell, "^[ap]m$");
        }))
        layout.halfOfDay = clock + 1;
    // One that goes on, like "GMT Daylight Time", is another zone.
    static const QRegularExpression zoneName(
        R"(\b(?:(?:UTC|GMT)(?: ?[-+−–]\d\d?(?::?\d\d)?)?|CES?T|MES?Z)(?= ?($|[)\]|])))");
    const QString words = names.value(layout.date) + u'|' + names.value(clock) + u'|'
                          + table.units.value_or(TableLine()).cells.value(clock);
    const QString zone = zoneName.match(words).captured();
    layout.zone = spelling::zone(zone);
    if (layout.zone)
        layout.remarks << Tr::tr("The times are taken as %1, as the header says, and shown in this "
                                 "computer's time.")
                              .arg(zone);
    layout.lacksHours = isNamed(words, R"((?<![h:])\bmm:ss)");
}

bool countsRows(const ImportTable& table, qsizetype column)
{
    const auto at = [&](qsizetype row) {
        return table.samples[row].cells.value(column).toLongLong();
    };
    const qsizetype last = table.samples.size() - 1;
    return at(0) > 0 && std::abs(at(last) - at(0)) == last
           && std::abs(at(last / 2) - at(0)) == last / 2;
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

/// For a file that has several places or quantities below each other.
bool takeNamingColumn(const ImportTable& table, const QString& name, qsizetype column,
                      ImportLayout& layout)
{
    const bool isPlace =
        isNamed(name, "^((site|station|location)( ?(name|id))?|standort|messstelle)$");
    qsizetype& place = isPlace ? layout.tag : layout.label;
    const bool fits =
        (isPlace || isNamed(name, "^(parameter|quantity|variable|channel|messgröße|größe|kanal)$"))
        && place == ImportLayout::absent
        && holdsMostly(table, column, [](const QString& cell) { return !spelling::number(cell); });
    place = fits ? column : place;
    return fits;
}

/// A column like "ph_unit" or "pH value (quality)", and the column whose name it bears.
struct Companion {
    qsizetype column = 0;
    qsizetype owner = 0;
    bool isUnit = false;
};

std::optional<Companion> companionAt(const QStringList& names, qsizetype column)
{
    // "Einheit 2" belongs to "Analogwert 2", wherever that stands.
    static const QRegularExpression numbered(R"(^(?:einheit|unit|unité) ?(\d+)$)",
                                             QRegularExpression::CaseInsensitiveOption);
    if (const QString number = numbered.match(names[column]).captured(1); !number.isEmpty()) {
        const QRegularExpression value("^(analog|mess|measured|valeur|value|wert)\\D*" + number
                                           + u'$',
                                       QRegularExpression::CaseInsensitiveOption);
        if (names.filter(value).size() == 1)
            return Companion{.column = column, .owner = names.indexOf(value), .isUnit = true};
    }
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

void assignColumns(const ImportTable& table, const QStringList& names, const ImportChoices& choices,
                   ImportLayout& layout)
{
    QList<Companion> aheadOfOwner;
    for (qsizetype column = 0; column < names.size(); ++column) {
        const QString& name = names[column];
        if (choices.columns.value(column, ChosenColumn::Ignored) == ChosenColumn::Value) {
            layout.quantities.append({name, column});
            continue;
        }
        const bool counts = isNamed(name, R"(^(|#|(lfd\.? ?)?n[ro]\.?|index|id|row|zeile|record)$)")
                            && (column < layout.date || countsRows(table, column));
        if (column == layout.date || column == layout.time || column == layout.halfOfDay || counts
            || choices.columns.contains(column) || takeOwnColumn(name, column, layout))
            continue;
        if (takeNamingColumn(table, name, column, layout))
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

QStringList namesOfColumns(const ImportTable& table)
{
    const TableLine& first = table.samples.first();
    if (!table.header)
        return QStringList(first.fullWidth);
    QStringList names = table.header->cells;
    // The logger's header begins with an empty cell, which an editor may have trimmed.
    if (table.date == 1 && first.cells.size() == names.size() + 1
        && isNamed(names.first(), "^(datum|date)$"))
        names.prepend({});
    if (table.header->fullWidth > names.size() && countsRows(table, names.size()))
        names << "#";
    return names;
}

} // namespace

QString ImportLayout::roleOf(qsizetype column) const
{
    if (column == date)
        return time == absent ? Tr::tr("Date and time") : Tr::tr("Date");
    if (column == time || column == offset || column == halfOfDay)
        return Tr::tr("Time of day");
    for (const Quantity& quantity : quantities) {
        if (column == quantity.value)
            return quantity.statedUnit.isEmpty()
                       ? Tr::tr("Value")
                       : Tr::tr("Value in %1").arg(printable(quantity.statedUnit));
        if (column == quantity.unit || column == quantity.quality)
            return (column == quantity.unit ? Tr::tr("Unit of column %1")
                                            : Tr::tr("Quality of column %1"))
                .arg(quantity.value + 1);
    }
    if (column == label)
        return Tr::tr("Name of the value");
    if (column == tag || column == serialNumber || column == simulated)
        return Tr::tr("Device");
    return column == event || column == eventKind ? Tr::tr("Event") : QString();
}

ImportLayout findLayout(const ImportTable& table, const ImportChoices& choices)
{
    ImportLayout layout;
    QStringList names = namesOfColumns(table);
    layout.width = layout.leastWidth = names.size();
    layout.fullWidth =
        std::min(std::max(layout.width, table.header.value_or(TableLine()).fullWidth),
                 TableReader::mostColumns);
    names.resize(layout.fullWidth);
    if (!table.header) {
        layout.remarks << Tr::tr("No line names the columns.");
    } else if (const qsizetype usual =
                   std::ranges::max(table.samples, {}, &TableLine::fullWidth).fullWidth;
               usual < layout.width && table.samples.size() > 2) {
        layout.leastWidth = std::min(usual, table.samples.first().fullWidth);
        layout.remarks << Tr::tr(
            "The rows have fewer cells than the header. They are taken from the left.");
    }
    findClock(table, names, choices, layout);
    assignColumns(table, names, choices, layout);
    for (ImportLayout::Quantity& quantity : layout.quantities) {
        quantity.statedUnit =
            unitInCell(table.units.value_or(TableLine()).cells.value(quantity.value));
        if (quantity.statedUnit.isEmpty())
            quantity.statedUnit = unitInName(quantity.name);
    }
    if (table.units)
        layout.remarks << Tr::tr("Line %1 is taken as the units.").arg(table.units->number);
    return layout;
}

} // namespace lackmus
