#pragma once

#include "core/history/revision.h"
#include "core/sites/site.h"

/// Sites as an SQLite file. It holds each change that was ever made, so merging two is a union. Of
/// two changes to the same detail, the later one counts. These calls block.
namespace lackmus::sites {

constexpr int format = 1;
constexpr qint64 largestFile = qint64{256} * 1024 * 1024;

/// The user's own.
QString path();

struct Contents {
    QList<Site> sites; ///< By name, also those that were removed.
    int damagedRows = 0;
};

/// The file must exist.
Result<Contents> read(const QString& path);
/// The user's own, of which there may be none.
Result<Contents> readOwn();

/// Is given the site as it is now, or an empty one, and all that there are.
using Edit = std::function<Result<>(Site& site, const QList<Site>& all)>;
/// Keeps what `edit` changes, unless that fails.
Result<> revise(const QString& id, const Author& author, const Edit& edit);
/// By the points' ids.
Result<> noteSightings(const QString& id, const QHash<QString, Sighting>& sightings);

/// Other files that go with a site, by their names.
using Attachments = QMap<QString, QByteArray>;

/// Makes a file of one of the user's sites.
Result<> copyInto(const QString& path, const QString& id, const Attachments& attachments);
Result<Attachments> attachmentsOf(const QString& path);
/// Adds what the user's own file lacks, all or nothing. Gives the number of changes that are new.
Result<int> mergeFrom(const QString& path);

QString notASite();
Failure noSuchSite(const QString& name);

} // namespace lackmus::sites
