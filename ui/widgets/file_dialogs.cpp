#include "ui/widgets/file_dialogs.h"

#include "core/base/stores.h"
#include "core/base/tr.h"
#include "ui/model/preferences.h"

#include <QFileDialog>
#include <QStandardPaths>

namespace lackmus::ui {
namespace {

QString usualFolder()
{
    QString folder = preferences::text(preferences::Key::ExportFolder);
    if (!QFileInfo(folder).isDir())
        folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    if (!QFileInfo(folder).isDir())
        folder = QDir::homePath();
    return folder;
}

} // namespace

void askForPath(const QString& fileName, const QStringList& filters, Banner* banner,
                const std::function<void(const QString&, qsizetype)>& then)
{
    auto* dialog = new QFileDialog(banner->parentWidget(), Tr::tr("Save as"), usualFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(fileName).suffix());
    dialog->setNameFilters(filters);
    dialog->selectFile(fileName);
    QObject::connect(dialog, &QFileDialog::fileSelected, banner, [=](const QString& path) {
        then(path, filters.indexOf(dialog->selectedNameFilter()));
    });
    dialog->open();
}

void tellSaved(const QString& path, const Result<>& saved, Banner* banner)
{
    if (!saved) {
        banner->present(saved.error());
        return;
    }
    preferences::setText(preferences::Key::ExportFolder, QFileInfo(path).absolutePath());
    banner->present(Tone::Good, Tr::tr("Saved as %1.").arg(QDir::toNativeSeparators(path)));
}

void askForFile(const QString& fileName, const QStringList& filters,
                const std::function<Result<>(const QString&, qsizetype)>& save, Banner* banner)
{
    askForPath(fileName, filters, banner, [=](const QString& path, qsizetype filter) {
        tellSaved(path, save(path, filter), banner);
    });
}

void askForTable(const QString& fileName, Banner* banner,
                 const std::function<void(const QString&, csv::Dialect)>& then)
{
    QStringList filters{Tr::tr("CSV for German Excel: semicolons, decimal commas") + " (*.csv)",
                        Tr::tr("International CSV: commas, decimal points") + " (*.csv)"};
    QList<csv::Dialect> dialects{csv::Dialect::ExcelDe, csv::Dialect::Rfc4180};
    if (csv::parseDialect(preferences::text(preferences::Key::CsvDialect))
            .value_or(csv::defaultDialect())
        != dialects.first()) {
        filters.move(1, 0);
        dialects.move(1, 0);
    }
    askForPath(fileName, filters, banner, [=](const QString& path, qsizetype chosen) {
        const csv::Dialect dialect = dialects.value(chosen, dialects.first());
        // Until the user has chosen another, it follows the language.
        if (chosen > 0)
            preferences::setText(preferences::Key::CsvDialect,
                                 dialect == csv::Dialect::ExcelDe ? "excel-de" : "rfc4180");
        then(path, dialect);
    });
}

void askToExport(const QString& fileName, const std::function<QByteArray(csv::Dialect)>& content,
                 Banner* banner)
{
    askForTable(fileName, banner, [=](const QString& path, csv::Dialect dialect) {
        tellSaved(path, exportFile(path, content(dialect)), banner);
    });
}

void askToSave(const QString& fileName, const QByteArray& content, Banner* banner)
{
    askToSave(
        fileName, [content](const QString& path) { return exportFile(path, content); }, banner);
}

void askToSave(const QString& fileName, const std::function<Result<>(const QString&)>& save,
               Banner* banner)
{
    askForFile(
        fileName, {"*." + QFileInfo(fileName).suffix()},
        [save](const QString& path, qsizetype) { return save(path); }, banner);
}

void askToOpen(const QString& title, const QString& filter, QWidget* owner,
               const std::function<void(const QString&)>& then)
{
    auto* dialog = new QFileDialog(owner->parentWidget(), title, usualFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({filter, Tr::tr("All files") + " (*)"});
    QObject::connect(dialog, &QFileDialog::fileSelected, owner, then, Qt::QueuedConnection);
    dialog->open();
}

} // namespace lackmus::ui
