#include "core/records/table.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/records/table_reader.h"

#include <QRegularExpression>

namespace lackmus {
namespace {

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
    Result<TableReader> reader = TableReader::open(decodeText(bytes));
    if (!reader)
        return fail(reader.error());
    TextTable table{reader->titles(), reader->columns()};
    Result<bool> more;
    while ((more = reader->next()).value_or(false)) {
        table.rows << reader->row();
        table.columns.resize(std::max(table.columns.size(), reader->width()));
    }
    for (QStringList& row : table.rows)
        row.resize(table.columns.size());
    return more.map([&table](bool) { return table; });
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
