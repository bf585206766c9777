#include "ui/logbook/export_dialog.h"

#include "core/base/tr.h"
#include "core/records/logbook_export.h"
#include "ui/model/preferences.h"

#include <QFileDialog>
#include <QStandardPaths>

namespace lackmus::ui {

void askToExport(const Logbook& logbook, QDate today, Banner* banner)
{
    const QString excel = Tr::tr("CSV for German Excel: semicolons, decimal commas") + " (*.csv)";
    const QString plain = Tr::tr("International CSV: commas, decimal points") + " (*.csv)";
    QString folder = preferences::text(preferences::Key::ExportFolder);
    if (!QFileInfo(folder).isDir())
        folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    if (!QFileInfo(folder).isDir())
        folder = QDir::homePath();

    auto* dialog = new QFileDialog(banner->parentWidget(), Tr::tr("Export the logbook"), folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("csv");
    dialog->setNameFilters({excel, plain});
    dialog->selectNameFilter(csv::defaultDialect() == csv::Dialect::ExcelDe ? excel : plain);
    dialog->selectFile(logbookFileName(logbook.device, today));
    QObject::connect(dialog, &QFileDialog::fileSelected, banner, [=](const QString& path) {
        const auto dialect =
            dialog->selectedNameFilter() == excel ? csv::Dialect::ExcelDe : csv::Dialect::Rfc4180;
        if (const Result<> exported = exportLogbook(logbook, path, dialect); !exported) {
            banner->present(exported.error());
            return;
        }
        preferences::setText(preferences::Key::ExportFolder, QFileInfo(path).absolutePath());
        banner->present(Tone::Good,
                        Tr::tr("The logbook is saved as %1.").arg(QDir::toNativeSeparators(path)));
    });
    dialog->open();
}

} // namespace lackmus::ui
