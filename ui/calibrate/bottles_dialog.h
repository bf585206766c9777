#pragma once

#include "ui/widgets/form_dialog.h"

class QTableWidget;

namespace lackmus::ui {

/// The technician's standards, a row for each bottle.
class BottlesDialog : public FormDialog
{
    Q_OBJECT

public:
    explicit BottlesDialog(QWidget* parent);

protected:
    Result<> apply() override;

private:
    void addRow(const QStringList& cells);

    QTableWidget* m_table;
};

} // namespace lackmus::ui
