#pragma once

#include "core/history/archive.h"
#include "core/storage/table.h"
#include <QDialog>

class QLineEdit;
class QTableView;

namespace lackmus::ui {

class Banner;

/// What Lackmus has written to devices.
class WritesDialog : public QDialog
{
    Q_OBJECT

public:
    WritesDialog(Archive& archive, bool simulated, const QString& search, QWidget* parent);

private:
    void load();

    Archive& m_archive;
    bool m_simulated;
    int m_job = 0;
    QList<history::KeptWrite> m_writes;
    TextTableModel m_model;
    QLineEdit* m_search;
    QTableView* m_table;
    Banner* m_banner;
};

} // namespace lackmus::ui
