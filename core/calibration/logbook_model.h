#pragma once

#include "core/calibration/logbook.h"

#include <QAbstractTableModel>

namespace lackmus {

/// A logbook as a table for people.
class LogbookModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    static QStringList titles();
    static QStringList cells(const LogEntry& entry);

    void setEntries(QList<LogEntry> entries);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    QList<LogEntry> m_entries;
};

} // namespace lackmus
