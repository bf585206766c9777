#pragma once

#include "core/trends/import_table.h"

namespace lackmus {

constexpr qint64 largestTrendFile = qint64{256} * 1024 * 1024;

/// A file's trend, and how its first lines were understood.
struct ImportPreview {
    static constexpr int mostLines = 300;

    enum class Role { Samples, Header, Units, LeftOut };

    Result<Trend> trend;
    QList<std::pair<TableLine, Role>> lines; ///< Empty for a recording.
    QStringList columns; ///< What each is taken for. Empty for one that is left out.
};

/// Reads a logger export or a trend CSV. Where the user must choose, it fails with
/// Cause::AmbiguousDate or Cause::AmbiguousNumber.
Result<Trend> importTrend(const QString& text, const ImportChoices& choices = {});

/// The same for a file, which may be a recording too. They block.
Result<Trend> openTrend(const QString& path, const ImportChoices& choices = {});
ImportPreview previewTrend(const QString& path, const ImportChoices& choices);

} // namespace lackmus
