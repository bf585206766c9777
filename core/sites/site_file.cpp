#include "core/sites/site_file.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/sites/site_json.h"
#include "core/storage/database.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>
#include <QSqlRecord>

namespace lackmus::sites {
namespace {

constexpr auto changeTable = "changes";
constexpr auto sightingTable = "sightings";

Database::Schema siteSchema()
{
    const QString table =
        "CREATE TABLE %1 (id TEXT PRIMARY KEY, site TEXT, part TEXT, content TEXT, checksum TEXT)";
    return {.kind = 0x4C4B4D53, // "LKMS"
            .version = format,
            .statements = {table.arg(changeTable), table.arg(sightingTable),
                           "CREATE TABLE attachments (name TEXT PRIMARY KEY, content BLOB)"},
            .migrations = {},
            .notOurs = notASite()};
}

struct SiteRow {
    QString id;
    QString site;
    QString part;
    QJsonObject content;

    [[nodiscard]] QString text() const
    {
        return QJsonDocument(content).toJson(QJsonDocument::Compact);
    }
    [[nodiscard]] QString checksum() const
    {
        return QCryptographicHash::hash(QStringList{id, site, part, text()}.join(u'\n').toUtf8(),
                                        QCryptographicHash::Sha256)
            .left(8)
            .toHex();
    }
    /// The same on every laptop.
    [[nodiscard]] auto order() const
    {
        return std::tuple(content["number"].toInt(), content["time"].toString(), id);
    }
};

struct SiteRows {
    QList<SiteRow> changes; ///< The oldest first.
    QList<SiteRow> sightings;
    int damaged = 0;
};

SiteRow soundRow(const QSqlRecord& record)
{
    SiteRow row{.id = record.value("id").toString(),
                .site = record.value("site").toString(),
                .part = record.value("part").toString(),
                .content = QJsonDocument::fromJson(record.value("content").toByteArray()).object()};
    if (row.checksum() != record.value("checksum").toString())
        Database::refuseAsDamaged();
    return row;
}

SiteRows rowsIn(Database& database)
{
    SiteRows rows;
    rows.damaged = database.soundRows(
        changeTable, [&rows](const QSqlRecord& record) { rows.changes << soundRow(record); });
    rows.damaged += database.soundRows(sightingTable, [&rows](const QSqlRecord& record) {
        const SiteRow row = soundRow(record);
        sightingFrom(row.content);
        rows.sightings << row;
    });
    std::ranges::sort(rows.changes, {}, &SiteRow::order);
    return rows;
}

void putRow(Database& database, const char* table, const SiteRow& row)
{
    database.put("INSERT OR REPLACE", table,
                 {{"id", row.id},
                  {"site", row.site},
                  {"part", row.part},
                  {"content", row.text()},
                  {"checksum", row.checksum()}});
}

QList<Site> sitesIn(const SiteRows& rows)
{
    QMap<QString, Parts> parts;
    for (const SiteRow& change : rows.changes) {
        QJsonObject& fields = parts[change.site][change.part];
        const QJsonObject changed = change.content["fields"].toObject();
        for (const QString& key : changed.keys())
            changed[key].isNull() ? fields.remove(key) : void(fields.insert(key, changed[key]));
    }
    QMap<QString, Site> sites;
    for (auto own = parts.cbegin(); own != parts.cend(); ++own)
        sites[own.key()] = siteFrom(own.key(), *own);
    for (const SiteRow& row : rows.sightings) {
        if (SitePoint* point =
                sites.contains(row.site) ? sites[row.site].findPoint(row.part) : nullptr)
            point->seen = sightingFrom(row.content);
    }
    QList<Site> sorted = sites.values();
    std::ranges::stable_sort(sorted, {}, [](const Site& site) { return site.name.toCaseFolded(); });
    return sorted;
}

/// A field that is gone is null.
QJsonObject differenceOf(const QJsonObject& before, const QJsonObject& after)
{
    QJsonObject changed;
    for (const QString& key : before.keys() + after.keys()) {
        if (before[key] != after[key])
            changed[key] = after.contains(key) ? after[key] : QJsonValue();
    }
    return changed;
}

Result<> inspectSites(const QString& path, const std::function<void(Database&)>& work)
{
    if (QFileInfo(path).size() > largestFile)
        return tooLarge(path, largestFile);
    return Database::transact(path, siteSchema(), Database::Mode::Salvage, work);
}

Result<SiteRows> rowsOfFile(const QString& path)
{
    SiteRows rows;
    return inspectSites(path, [&rows](Database& database) { rows = rowsIn(database); })
        .map([&rows] { return rows; });
}

Result<> changeSites(const QString& path, const std::function<void(Database&)>& work)
{
    return Database::transact(path, siteSchema(), Database::Mode::Write, work);
}

/// Gives the number of changes that are new.
int addRows(Database& database, const SiteRows& rows)
{
    const SiteRows own = rowsIn(database);
    QSet<QString> known;
    for (const SiteRow& change : own.changes)
        known << change.id;
    int added = 0;
    for (const SiteRow& change : rows.changes) {
        if (!known.contains(change.id)) {
            putRow(database, changeTable, change);
            ++added;
        }
    }
    for (const SiteRow& sighting : rows.sightings) {
        const auto earlier = std::ranges::find(own.sightings, sighting.id, &SiteRow::id);
        if (earlier == own.sightings.end() || earlier->order() < sighting.order())
            putRow(database, sightingTable, sighting);
    }
    return added;
}

} // namespace

QString path()
{
    return dataFolder() + "/sites.sqlite";
}

Result<Contents> read(const QString& path)
{
    return rowsOfFile(path).map([](const SiteRows& rows) {
        return Contents{.sites = sitesIn(rows), .damagedRows = rows.damaged};
    });
}

Result<Contents> readOwn()
{
    return QFileInfo::exists(path()) ? read(path()) : Contents();
}

Result<> revise(const QString& id, const Author& author, const Edit& edit)
{
    Result<> edited;
    const auto revising = [&](Database& database) {
        const SiteRows rows = rowsIn(database);
        const QList<Site> all = sitesIn(rows);
        const auto known = std::ranges::find(all, id, &Site::id);
        Site site = known != all.end() ? *known : Site{.id = id};
        const Parts before = known != all.end() ? partsOf(site) : Parts();
        edited = edit(site, all);
        const Parts after = edited ? partsOf(site) : Parts();
        const int number =
            rows.changes.isEmpty() ? 1 : std::get<0>(rows.changes.last().order()) + 1;
        for (auto part = after.cbegin(); part != after.cend(); ++part) {
            if (const QJsonObject changed = differenceOf(before[part.key()], *part);
                !changed.isEmpty())
                putRow(database, changeTable,
                       {.id = newId(),
                        .site = id,
                        .part = part.key(),
                        .content = {{"number", number},
                                    {"time", storedTime(author.time)},
                                    {"author", author.name},
                                    {"fields", changed}}});
        }
    };
    return changeSites(path(), revising).and_then([&edited] { return edited; });
}

Result<> noteSightings(const QString& id, const QHash<QString, Sighting>& sightings)
{
    return changeSites(path(), [&](Database& database) {
        for (auto seen = sightings.cbegin(); seen != sightings.cend(); ++seen)
            putRow(database, sightingTable,
                   {.id = id + u' ' + seen.key(),
                    .site = id,
                    .part = seen.key(),
                    .content = contentOf(*seen)});
    });
}

Result<> copyInto(const QString& path, const QString& id, const Attachments& attachments)
{
    return rowsOfFile(sites::path()).and_then([&](SiteRows rows) {
        for (QList<SiteRow>* list : {&rows.changes, &rows.sightings})
            list->removeIf([&id](const SiteRow& row) { return row.site != id; });
        return changeSites(path, [&](Database& database) {
            addRows(database, rows);
            for (auto file = attachments.cbegin(); file != attachments.cend(); ++file)
                database.put("INSERT", "attachments", {{"name", file.key()}, {"content", *file}});
        });
    });
}

Result<Attachments> attachmentsOf(const QString& path)
{
    Attachments found;
    return inspectSites(path,
                        [&found](Database& database) {
                            for (const QSqlRecord& row : database.rows("SELECT * FROM attachments"))
                                found[row.value("name").toString()] =
                                    row.value("content").toByteArray();
                        })
        .map([&found] { return found; });
}

Result<int> mergeFrom(const QString& path)
{
    int added = 0;
    return rowsOfFile(path)
        .and_then([&added](const SiteRows& rows) {
            return changeSites(sites::path(),
                               [&](Database& database) { added = addRows(database, rows); });
        })
        .map([&added] { return added; });
}

QString notASite()
{
    return Tr::tr("It is no site of Lackmus.");
}

Failure noSuchSite(const QString& name)
{
    return fail(Cause::BadInput, Tr::tr("There is no site “%1”.").arg(printable(name)));
}

} // namespace lackmus::sites
