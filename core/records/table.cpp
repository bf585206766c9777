#include "core/records/table.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace lackmus {
namespace {

constexpr qsizetype mostColumns = 200;

/// Reads the cell at `at`, and leaves `at` on the character after it. Nothing if a quote stays
/// open.
std::optional<QString> takeCell(QStringView text, qsizetype& at, QChar separator)
{
    QString cell;
    if (at < text.size() && text[at] == u'"') {
        for (;;) {
            const qsizetype quote = text.indexOf(u'"', at + 1);
            if (quote < 0)
                return std::nullopt;
            cell += text.sliced(at + 1, quote - at - 1);
            at = quote + 1;
            if (at == text.size() || text[at] != u'"')
                break;
            cell += u'"';
        }
    }
    const qsizetype start = at;
    while (at < text.size() && text[at] != separator && text[at] != u'\n')
        ++at;
    return cell.append(text.sliced(start, at - start)).trimmed();
}

/// The rows that are not empty, without their trailing empty cells.
Result<QList<QStringList>> splitRows(QStringView text, QChar separator)
{
    QList<QStringList> rows;
    QStringList row;
    for (qsizetype at = 0; at <= text.size(); ++at) {
        const qsizetype start = at;
        const auto cell = takeCell(text, at, separator);
        if (!cell)
            return fail(Cause::BadInput, Tr::tr("A quotation mark in line %1 is never closed.")
                                             .arg(text.first(start).count(u'\n') + 1));
        row << *cell;
        if (at < text.size() && text[at] == separator)
            continue;
        while (!row.isEmpty() && row.last().isEmpty())
            row.removeLast();
        if (!row.isEmpty())
            rows << std::exchange(row, {});
    }
    return rows;
}

/// A comma may be a decimal one, so it counts only where neither of the others is common.
QChar separatorOf(QStringView text)
{
    const QList<QStringView> lines = text.left(65'536).split(u'\n', Qt::SkipEmptyParts);
    const auto linesWith = [&lines](QChar mark) {
        return std::ranges::count_if(lines,
                                     [mark](QStringView line) { return line.contains(mark); });
    };
    const QChar best = linesWith(u'\t') > linesWith(u';') ? u'\t' : u';';
    return 2 * linesWith(best) > linesWith(u',') ? best : u',';
}

/// The width that most cells stand in, so that a few title lines do not outvote a short table.
qsizetype usualWidth(const QList<QStringList>& rows)
{
    std::map<qsizetype, qsizetype> cells;
    for (const QStringList& row : rows)
        cells[row.size()] += row.size() - 1;
    return std::ranges::max_element(
               cells, {}, [](const auto& entry) { return std::pair(entry.second, entry.first); })
        ->first;
}

bool holdsNumbers(const TextTable& table, qsizetype column)
{
    // No leading zeros and no endless digits: those are codes and serial numbers.
    static const QRegularExpression number(
        R"(^([+-]?(0|[1-9][0-9]{0,10})([.,][0-9]+)?([eE][+-][0-9]{1,2})?)?$)");
    const bool version = table.columns[column].contains("version", Qt::CaseInsensitive);
    return !version && std::ranges::all_of(table.rows, [column](const QStringList& row) {
        return row[column].contains(number);
    });
}

} // namespace

Result<TextTable> readTable(const QByteArray& bytes)
{
    const QString text = decodeText(bytes);
    if (text.contains(QChar::Null))
        return fail(Cause::BadInput, Tr::tr("This is not a text file."));
    const QChar separator = separatorOf(text);
    Result<QList<QStringList>> rows = splitRows(text, separator);
    if (!rows || rows->isEmpty())
        return rows.map([](const auto&) { return TextTable(); });

    TextTable table;
    const qsizetype usual = usualWidth(*rows);
    // A header may leave its last columns unnamed, so a title must be clearly narrower.
    while (rows->first().size() < usual
           && rows->first().size() <= std::max<qsizetype>(2, usual / 2))
        table.titles << rows->takeFirst().join(u' ');
    const qsizetype width = std::ranges::max(*rows, {}, &QStringList::size).size();
    if (width > mostColumns)
        return fail(Cause::BadInput,
                    Tr::tr("The table has more than %1 columns.").arg(mostColumns));
    for (QStringList& row : *rows)
        row.resize(width);
    table.columns = rows->takeFirst();
    table.rows = std::move(*rows);
    return table;
}

QByteArray tableCsv(const Identity& device, const TextTable& table, csv::Dialect dialect)
{
    QList<csv::Column> columns{{"tag", Tr::tr("Tag")}, {"serial_number", Tr::tr("Serial number")}};
    QList<bool> numeric;
    for (const QString& name : table.columns) {
        columns.append({name, name});
        numeric << holdsNumbers(table, numeric.size());
    }
    QByteArray content = csv::header(columns, dialect);
    for (const QStringList& cells : table.rows) {
        csv::Row row{device.tag, device.serialNumber};
        for (qsizetype column = 0; column < cells.size(); ++column) {
            const QString& cell = cells[column];
            row << (numeric[column] && !cell.isEmpty() ? csv::Cell(parseNumber(cell).value_or(0))
                                                       : csv::Cell(cell));
        }
        content += csv::line(row, dialect);
    }
    return content;
}

void TextTableModel::setTable(TextTable table)
{
    beginResetModel();
    m_table = std::move(table);
    endResetModel();
}

int TextTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_table.rows.size());
}

int TextTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_table.columns.size());
}

QVariant TextTableModel::data(const QModelIndex& index, int role) const
{
    return index.isValid() && role == Qt::DisplayRole
               ? QVariant(printable(m_table.rows[index.row()][index.column()]))
               : QVariant();
}

QVariant TextTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? QVariant(printable(m_table.columns.value(section)))
               : QVariant();
}

} // namespace lackmus
