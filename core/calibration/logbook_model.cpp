#include "core/calibration/logbook_model.h"

#include "core/base/tr.h"

namespace lackmus {

QStringList LogbookModel::titles()
{
    return {Tr::tr("Time"),  Tr::tr("Type"),       Tr::tr("Rating"),      Tr::tr("Zero point"),
            Tr::tr("Slope"), Tr::tr("References"), Tr::tr("Temperatures")};
}

QStringList LogbookModel::cells(const LogEntry& entry)
{
    return {describeTime(entry),         describeType(entry),          describeRating(entry),
            formatMeasure(entry.zero()), formatMeasure(entry.slope()), describeReferences(entry),
            describeTemperatures(entry)};
}

void LogbookModel::setEntries(QList<LogEntry> entries)
{
    beginResetModel();
    m_entries = std::move(entries);
    endResetModel();
}

int LogbookModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_entries.size());
}

int LogbookModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(titles().size());
}

QVariant LogbookModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || role != Qt::DisplayRole)
        return {};
    return cells(m_entries.at(index.row())).at(index.column());
}

QVariant LogbookModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return titles().value(section);
}

} // namespace lackmus
