#pragma once

#include "core/history/history_export.h"
#include <QAbstractTableModel>

namespace lackmus::ui {

/// The sensors of a search, with what is due.
class SensorList : public QAbstractTableModel
{
    Q_OBJECT

public:
    struct Row {
        SensorHistory sensor; ///< Without its records.
        Due due;
    };

    using QAbstractTableModel::QAbstractTableModel;

    void setRows(QList<Row> rows);
    [[nodiscard]] const QList<Row>& rows() const { return m_rows; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    QList<Row> m_rows;
    QStringList m_titles = sensorTitles();
};

} // namespace lackmus::ui
