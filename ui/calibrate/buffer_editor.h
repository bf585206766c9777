#pragma once

#include "core/calibration/buffer_store.h"
#include "ui/widgets/banner.h"

#include <QDialog>

class QLineEdit;
class QTableWidget;

namespace lackmus::ui {

/// Edits one of the user's buffer sets. A built-in set opens as a copy.
class BufferEditor : public QDialog
{
    Q_OBJECT

public:
    BufferEditor(BufferStore& store, BufferSet set, QWidget* parent);

signals:
    /// The id of the saved set, or nothing after deleting it.
    void changed(const QString& id);

private:
    void fillTable();
    [[nodiscard]] QString cell(int row, int column) const;
    [[nodiscard]] Result<double> numberIn(int row, int column) const;
    [[nodiscard]] Result<Buffer> bufferIn(int column) const;
    void save();
    void remove();

    BufferStore& m_store;
    BufferSet m_set;
    QLineEdit* m_name;
    QLineEdit* m_source;
    QTableWidget* m_table;
    Banner* m_banner;
};

} // namespace lackmus::ui
