#pragma once

#include "core/storage/csv.h"
#include "ui/widgets/banner.h"

namespace lackmus::ui {

/// Asks for a file and a dialect, saves the table there, and tells the result in `banner`.
void askToExport(const QString& fileName, const std::function<QByteArray(csv::Dialect)>& content,
                 Banner* banner);
/// The same for a file that is saved as it is.
void askToSave(const QString& fileName, const QByteArray& content, Banner* banner);
void askToSave(const QString& fileName, const std::function<Result<>(const QString& path)>& save,
               Banner* banner);
/// `save` gets the path, and the index of the chosen filter.
void askForFile(const QString& fileName, const QStringList& filters,
                const std::function<Result<>(const QString&, qsizetype)>& save, Banner* banner);

// The same in two steps, for saving in the background.
void askForPath(const QString& fileName, const QStringList& filters, Banner* banner,
                const std::function<void(const QString&, qsizetype)>& then);
void askForTable(const QString& fileName, Banner* banner,
                 const std::function<void(const QString&, csv::Dialect)>& then);
void tellSaved(const QString& path, const Result<>& saved, Banner* banner);

/// Asks for a file that exists. `then` runs once the dialog is gone, unless `owner` is gone too.
void askToOpen(const QString& title, const QString& filter, QWidget* owner,
               const std::function<void(const QString& path)>& then);

} // namespace lackmus::ui
