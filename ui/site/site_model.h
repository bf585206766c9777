#pragma once

#include "core/workspace/open_site.h"

#include <QAbstractTableModel>
#include <QIcon>

namespace lackmus::ui {

/// The open site as a table, a row for each measuring point.
class SiteModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Name, Value, State, LastResult, Slope, NextDue, InRound, ColumnCount };
    /// By it, the state's column puts what needs attention first.
    static constexpr int sortRole = Qt::UserRole;

    struct Cell {
        QString text;
        QVariant order;
        QIcon icon;

        bool operator==(const Cell& other) const
        {
            return text == other.text && order == other.order
                   && icon.cacheKey() == other.icon.cacheKey();
        }
    };
    struct Row {
        QString id;
        QString searchText;
        LiveState live;
        bool isDue = false;
        bool isRetired = false;
        std::array<Cell, ColumnCount> cells;
    };

    explicit SiteModel(const OpenSite& site);

    /// Takes up the site as it is now. Rows that stay the same are left alone.
    void refresh(QDate today, int daysAhead);
    [[nodiscard]] const QList<Row>& rows() const { return m_rows; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    [[nodiscard]] Row rowOf(const PointState& point, QDate today, int daysAhead) const;
    [[nodiscard]] QString tipFor(const QModelIndex& index) const;

    const OpenSite& m_site;
    QList<Row> m_rows;
};

/// The NE 107 symbol, or what stands for a device that is not there.
QIcon iconOf(const LiveState& live);

} // namespace lackmus::ui
