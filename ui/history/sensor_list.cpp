#include "ui/history/sensor_list.h"

#include "ui/widgets/look.h"

namespace lackmus::ui {

void SensorList::setRows(QList<Row> rows)
{
    beginResetModel();
    m_rows = std::move(rows);
    endResetModel();
}

int SensorList::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int SensorList::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_titles.size());
}

QVariant SensorList::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Row& row = m_rows.at(index.row());
    if (role == Qt::DecorationRole && index.column() == m_titles.size() - 1
        && !row.sensor.replacedBy)
        return iconOf(row.due.now ? Tone::Warning : Tone::Good);
    return role == Qt::DisplayRole ? sensorCells(row.sensor, row.due).at(index.column())
                                   : QVariant();
}

QVariant SensorList::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_titles.value(section)
                                                                    : QVariant();
}

} // namespace lackmus::ui
