#pragma once

#include "core/base/result.h"

#include <QStringList>

/// Where Lackmus keeps the user's data, and the guard that keeps exports away from it.
namespace lackmus {

/// The one given to `setDataFolder`, or else in LACKMUS_DATA_DIR, or else the system's usual one.
/// It may not exist yet.
QString dataFolder();
/// To be called before anything is read.
void setDataFolder(const QString& path);
/// Empty if that may be given to `setDataFolder`.
QString objectionToDataFolder(const QString& path);
/// The INI file of that name. It lies in the data folder where that was given explicitly.
QString settingsFile(const QString& name);

/// Refuses a path that leads to one of our own stores, or to one of `inputs`.
Result<> checkExport(const QString& path, const QStringList& inputs = {});
/// The same, and a history or a recording, wherever it lies, gives way only to another of its kind.
Result<> checkReplacing(const QString& path, const QByteArray& content,
                        const QStringList& inputs = {});
/// Makes that check, and replaces the file atomically.
Result<> exportFile(const QString& path, const QByteArray& content, const QStringList& inputs = {});

} // namespace lackmus
