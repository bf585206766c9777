#pragma once

#include "core/history/history_file.h"

/// A site as one file for a colleague: with its records, the writes to its devices, and the user's
/// own rule sets and buffer sets that its points name. These calls block.
namespace lackmus::sites {

inline constexpr QStringView fileSuffix = u"lackmus-site";

Result<> exportSite(const QString& id, const QString& path);

struct Merged {
    QStringList names;
    int changes = 0; ///< That are new.
    history::Added records;
    QStringList warnings;
};

/// Nothing of the user's is overwritten. Merging a file again changes nothing.
Result<Merged> mergeSite(const QString& path, const Author& author);
QString describe(const Merged& merged);

} // namespace lackmus::sites
