#include "core/sites/site_exchange.h"

#include "core/base/file_rules.h"
#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/sites/site_file.h"
#include "core/sites/site_state.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace lackmus::sites {
namespace {

constexpr auto historyName = "history.sqlite";
constexpr qint64 largestSet = qint64{1024} * 1024;

/// Whether it is "rules/ID.yaml" or "buffers/ID.yaml", and so leads nowhere else.
bool isNameOfSet(const QString& name)
{
    static const QRegularExpression pattern(
        QRegularExpression::anchoredPattern(R"((rules|buffers)/\w[\w .+-]*\.yaml)"),
        QRegularExpression::UseUnicodePropertiesOption);
    return pattern.match(name).hasMatch();
}

Attachments ownSetsOf(const SiteState& state)
{
    Attachments sets;
    for (const PointState& point : state.points) {
        for (const QString& name : QStringList{"rules/" + point.details.rules + ".yaml",
                                               "buffers/" + point.point.buffers + ".yaml"}) {
            // A built-in set has no such file.
            if (const Result<QByteArray> content = readFile(dataFolder() + u'/' + name, largestSet);
                content && isNameOfSet(name))
                sets[name] = *content;
        }
    }
    return sets;
}

Result<QByteArray> recordsOf(const SiteState& state, const QString& path)
{
    QList<SensorHistory> sensors;
    for (const PointState& point : state.points) {
        for (const SensorHistory& sensor : point.sensors) {
            if (std::ranges::count(sensors, sensor.key(), &SensorHistory::key) == 0)
                sensors << sensor;
        }
    }
    return writesTo(state)
        .and_then([&](const QList<history::KeptWrite>& writes) {
            return history::add(path, sensors, writes);
        })
        .and_then([&path](const history::Added&) { return readFile(path, largestFile); });
}

/// Gives the warning, if there is one.
QString takeSet(const QString& name, const QByteArray& content)
{
    const QString path = dataFolder() + u'/' + name;
    if (!isNameOfSet(name) || content.size() > largestSet)
        return Tr::tr("The attachment “%1” is left out.").arg(printable(name));
    if (QFileInfo::exists(path))
        return readFile(path, largestSet) == content
                   ? QString()
                   : Tr::tr("Your own set %1 differs from the one in the file. Yours stays, and "
                            "counts for the site.")
                         .arg(name);
    QDir().mkpath(QFileInfo(path).path());
    const Result<> saved = replaceFile(path, content);
    return saved ? QString() : saved.error().text();
}

Result<> takeAttachments(const QString& path, const Attachments& attachments, Merged& merged)
{
    const QTemporaryDir folder;
    const QString records = folder.filePath(historyName);
    if (attachments.contains(historyName)) {
        if (Result<> unpacked = replaceFile(records, attachments[historyName]); !unpacked)
            return unpacked;
        if (const Result<history::Contents> sound = history::read(records); !sound)
            return fail(Cause::BadInput, cannotRead(path), sound.error().advice);
        const Result<history::Added> added = history::mergeIntoOwn(records);
        if (!added)
            return fail(added.error());
        merged.records = *added;
    }
    for (auto file = attachments.cbegin(); file != attachments.cend(); ++file)
        merged.warnings << (file.key() == historyName ? QString() : takeSet(file.key(), *file));
    merged.warnings.removeAll(QString());
    return {};
}

} // namespace

Result<> exportSite(const QString& id, const QString& path)
{
    const QTemporaryDir folder;
    if (!folder.isValid())
        return fail(Cause::File, cannotWrite(QDir::tempPath()), asSentence(folder.errorString()));
    const QString copy = folder.filePath("site");
    return readState(id)
        .and_then([&](const SiteState& state) {
            return recordsOf(state, folder.filePath(historyName))
                .and_then([&](const QByteArray& records) {
                    Attachments attachments = ownSetsOf(state);
                    attachments[historyName] = records;
                    return copyInto(copy, id, attachments);
                });
        })
        .and_then([&copy] { return readFile(copy, largestFile); })
        .and_then([&path](const QByteArray& content) { return exportFile(path, content); });
}

Result<Merged> mergeSite(const QString& path, const Author& author)
{
    const Result<Contents> contents = read(path);
    if (!contents)
        return fail(contents.error());
    if (contents->sites.isEmpty())
        return fail(Cause::BadInput, cannotRead(path), notASite());
    Merged merged;
    if (contents->damagedRows > 0)
        merged.warnings << Tr::tr("Damaged, and left out: %1.").arg(contents->damagedRows);
    // The records go first: a site without them would say that nothing was ever done.
    Result<> done =
        attachmentsOf(path)
            .and_then([&](const Attachments& all) { return takeAttachments(path, all, merged); })
            .and_then([&path] { return mergeFrom(path); })
            .map([&merged](int changes) { merged.changes = changes; });
    for (const Site& site : contents->sites) {
        if (!done || site.isRemoved)
            continue;
        done =
            revise(site.id, author, [&merged](Site& own, const QList<Site>& all) {
                own.isRemoved = false;
                merged.names << printable(own.name);
                if (!checkDetails(own, all))
                    merged.warnings
                        << Tr::tr("You have another site of the name “%1”. Rename one of them.")
                               .arg(printable(own.name));
                return Result<>();
            });
    }
    return done.map([&merged] { return merged; });
}

QString describe(const Merged& merged)
{
    return Tr::tr("Merged: %1. New changes to it: %2.")
               .arg(merged.names.join(", "), QString::number(merged.changes))
           + u' ' + history::describe(merged.records);
}

} // namespace lackmus::sites
