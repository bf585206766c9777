#pragma once

#include "core/base/result.h"
#include <QAbstractTableModel>

namespace lackmus {

/// A table from a text file whose columns are not known beforehand.
struct TextTable {
    static constexpr qsizetype mostCells = 3'000'000;

    QStringList titles; ///< The lines above the header.
    QStringList columns;
    QList<QStringList> rows; ///< Each as wide as `columns`.
};

/// Finds the encoding, the separator and the header by itself. Only empty rows are left out.
Result<TextTable> readTable(const QByteArray& bytes);

class TextTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(TextTable table);
    [[nodiscard]] const TextTable& table() const { return m_table; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    TextTable m_table;
};

} // namespace lackmus
