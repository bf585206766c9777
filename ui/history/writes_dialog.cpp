#include "ui/history/writes_dialog.h"

#include "core/base/tr.h"
#include "core/history/history_export.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/tables.h"
#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace lackmus::ui {

WritesDialog::WritesDialog(Archive& archive, bool simulated, const QString& search, QWidget* parent)
    : QDialog(parent)
    , m_archive(archive)
    , m_simulated(simulated)
    , m_search(new QLineEdit(search))
    , m_table(tableView(&m_model, Tr::tr("Writes to devices")))
    , m_banner(new Banner)
{
    setWindowTitle(Tr::tr("Writes to devices"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1150, 560);
    m_table->setObjectName("writes");
    m_search->setPlaceholderText(Tr::tr("Device, parameter or technician"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->setMinimumHeight(30);
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_search, 1);
    bar->addWidget(button(Tr::tr("Export to CSV…"), this, [this] {
        askToExport(
            Tr::tr("Writes to devices") + ".csv",
            [writes = m_writes](csv::Dialect dialect) { return writesCsv(writes, dialect); },
            m_banner);
    }));
    bar->addWidget(button(Tr::tr("Close"), this, [this] { reject(); }));
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(bar);
    rows->addWidget(m_banner);
    rows->addWidget(m_table, 1);
    connect(m_search, &QLineEdit::textChanged, this, &WritesDialog::load);
    load();
}

void WritesDialog::load()
{
    whenDone(this, m_archive.writes(m_simulated, m_search->text()),
             [this, job = ++m_job](const Result<history::Writes>& found) {
                 if (job != m_job)
                     return;
                 m_writes = found ? found->writes : QList<history::KeptWrite>();
                 TextTable table{.columns = writeTitles()};
                 for (const history::KeptWrite& write : std::as_const(m_writes))
                     table.rows << writeCells(write.report);
                 m_model.setTable(table);
                 fitColumns(m_table, 280);
                 if (!found)
                     m_banner->present(found.error());
                 else if (found->damagedRows > 0)
                     m_banner->present(Tone::Warning, {},
                                       history::damageWarning(found->damagedRows));
                 else if (m_writes.isEmpty())
                     m_banner->present(Tone::Info, m_search->text().isEmpty()
                                                       ? Tr::tr("Nothing has been written yet.")
                                                       : Tr::tr("No write fits the search."));
                 else
                     m_banner->hide();
             });
}

} // namespace lackmus::ui
