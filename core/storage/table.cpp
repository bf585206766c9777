#include "core/storage/table.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/storage/table_reader.h"

namespace lackmus {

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
        if (table.rows.size() * table.columns.size() > TextTable::mostCells)
            return fail(Cause::BadInput,
                        Tr::tr("The table has more than %1 cells.").arg(TextTable::mostCells));
    }
    for (QStringList& row : table.rows)
        row.resize(table.columns.size());
    return more.map([&table](bool) { return table; });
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
