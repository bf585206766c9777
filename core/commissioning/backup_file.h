#pragma once

#include "core/commissioning/backup.h"

namespace lackmus {

constexpr qint64 largestBackup = qint64{4} * 1024 * 1024;

QByteArray toJson(const Backup& backup);
/// Refuses a damaged file, a newer format and an unknown type. Values are checked on restoring.
Result<Backup> loadBackup(const QString& path);

/// Lackmus keeps a copy of each backup, and the state before each restore.
enum class Shelf { Copies, BeforeRestore };
/// Never replaces a file, and gives the path of the new one.
Result<QString> keepBackup(const Backup& backup, Shelf shelf);
/// Saves it, and keeps a copy if that can be done.
Result<> saveBackup(const Backup& backup, const QString& path);
/// The last copy for each device of this type, the newest first.
QList<Backup> lastBackups(const Profile& profile, bool simulated);

/// A name for its file.
QString fileNameOf(const Backup& backup);

} // namespace lackmus
