#include "ui/widgets/save_dialog.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "ui/model/preferences.h"

#include <QFileDialog>
#include <QStandardPaths>

namespace lackmus::ui {
namespace {

/// `content` gets the index of the chosen filter.
void askForFile(const QString& fileName, const QStringList& filters,
                const std::function<QByteArray(qsizetype)>& content, Banner* banner)
{
    QString folder = preferences::text(preferences::Key::ExportFolder);
    if (!QFileInfo(folder).isDir())
        folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    if (!QFileInfo(folder).isDir())
        folder = QDir::homePath();

    auto* dialog = new QFileDialog(banner->parentWidget(), Tr::tr("Save as"), folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(fileName).suffix());
    dialog->setNameFilters(filters);
    dialog->selectFile(fileName);
    QObject::connect(dialog, &QFileDialog::fileSelected, banner, [=](const QString& path) {
        if (const Result<> saved =
                replaceFile(path, content(filters.indexOf(dialog->selectedNameFilter())));
            !saved) {
            banner->present(saved.error());
            return;
        }
        preferences::setText(preferences::Key::ExportFolder, QFileInfo(path).absolutePath());
        banner->present(Tone::Good, Tr::tr("Saved as %1.").arg(QDir::toNativeSeparators(path)));
    });
    dialog->open();
}

} // namespace

void askToExport(const QString& fileName, const std::function<QByteArray(csv::Dialect)>& content,
                 Banner* banner)
{
    QStringList filters{Tr::tr("CSV for German Excel: semicolons, decimal commas") + " (*.csv)",
                        Tr::tr("International CSV: commas, decimal points") + " (*.csv)"};
    QList<csv::Dialect> dialects{csv::Dialect::ExcelDe, csv::Dialect::Rfc4180};
    if (csv::defaultDialect() != dialects.first()) {
        filters.move(1, 0);
        dialects.move(1, 0);
    }
    askForFile(
        fileName, filters,
        [=](qsizetype chosen) { return content(dialects.value(chosen, dialects.first())); },
        banner);
}

void askToSave(const QString& fileName, const QByteArray& content, Banner* banner)
{
    askForFile(
        fileName, {"*." + QFileInfo(fileName).suffix()}, [content](qsizetype) { return content; },
        banner);
}

} // namespace lackmus::ui
