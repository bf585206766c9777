#pragma once

#include "core/base/result.h"
#include "core/trends/trend.h"

#include "core/storage/database.h"
#include <QFileInfo>

/// A recording as an SQLite file of its own. These calls block.
namespace lackmus::trend_file {

constexpr int format = 1;

/// Recordings with a simulated device have a folder of their own.
QString folder(bool simulated);
/// Those in both folders, newest first.
QFileInfoList saved();

/// Adds a stretch of a recording, all or nothing. It makes the file if there is none.
Result<> append(const QString& path, const Trend& more);
Result<Trend> read(const QString& path);

Database::Schema schema();

} // namespace lackmus::trend_file
