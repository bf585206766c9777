#include "core/calibration/journal.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/base/yaml.h"
#include "core/calibration/measure.h"
#include "core/device/device_files.h"
#include <QDir>
#include <QUuid>

namespace lackmus {
namespace {

QString journalFolder(const Device& device)
{
    return folderFor(device, "adjustments");
}

Result<Journal> loadJournal(const QString& path, const Profile& profile)
{
    Journal journal{path};
    const auto read = [&](const yaml::Node& root) {
        yaml::expectFormat(root, journalFormat);
        yaml::expectKeys(root, {"format", "time", "values"});
        journal.time =
            QDateTime::fromString(yaml::string(yaml::required(root, "time")), Qt::ISODate);
        for (const yaml::Node& node : yaml::items(yaml::required(root, "values"))) {
            yaml::expectKeys(node, {"key", "old", "new", "seen"});
            const QString key = yaml::string(yaml::required(node, "key"));
            const Parameter* parameter = profile.find(key);
            if (parameter == nullptr
                || (parameter->access != Access::Calibration
                    && parameter->access != Access::Setting))
                yaml::refuse(node, Tr::tr("There is no parameter “%1”.").arg(printable(key)));
            journal.entries.append(
                {parameter, yaml::number(yaml::required(node, "old")),
                 yaml::number(yaml::required(node, "new")),
                 node["seen"] ? std::optional(yaml::number(node["seen"])) : std::nullopt});
        }
    };
    return yaml::read(path, read).map([&journal] { return journal; });
}

/// Each list is one request.
QList<QList<Reading>> requestsFor(const Journal& journal, Journal::Side side, int mostWritten)
{
    QList<QList<Reading>> requests;
    modbus::Block filled;
    for (const Journal::Entry& entry : journal.entries) {
        const modbus::Block own = entry.parameter->registers();
        if (filled.count == 0 || own.start != filled.end()
            || filled.count + own.count > mostWritten) {
            requests.emplace_back();
            filled = own;
        } else {
            filled.count += own.count;
        }
        requests.last().append(
            {entry.parameter, side == Journal::Side::Old ? entry.old : entry.fresh});
    }
    return requests;
}

} // namespace

Parameters Journal::parameters() const
{
    Parameters all;
    for (const Entry& entry : entries)
        all << entry.parameter;
    return all;
}

Journal::State Journal::stateIn(const Snapshot& values) const
{
    const auto count = [&](auto holds) {
        return std::ranges::count_if(entries, [&](const Entry& entry) {
            return holds(entry, values[entry.parameter].number());
        });
    };
    using Held = std::optional<double>;
    const auto isOld = [](const Entry& entry, Held held) { return nearlyEqual(entry.old, held); };
    // A device may keep fewer digits.
    const auto isNew = [&](const Entry& entry, Held held) {
        return nearlyEqual(entry.fresh, held)
               || (!isOld(entry, held) && isStoredAs({entry.fresh}, Measure{held}));
    };
    if (count(isNew) == entries.size())
        return State::New;
    if (count(isOld) == entries.size())
        return State::Old;
    const auto isOurs = [&](const Entry& entry, Held held) {
        return !isOld(entry, held)
               && (isNew(entry, held) || (entry.seen && nearlyEqual(entry.seen, held)));
    };
    return count(isOurs) > 0 ? State::Mixed : State::Other;
}

QString Journal::describe(Side side) const
{
    QStringList parts;
    for (const Entry& entry : entries)
        parts << entry.parameter->label.get() + u' '
                     + formatExactly(*entry.parameter, side == Side::Old ? entry.old : entry.fresh,
                                     entry.parameter->unit);
    return parts.join("; ");
}

Result<> saveJournal(const Device& device, Journal& journal)
{
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << journalFormat;
    out << "time" << YAML::DoubleQuoted
        << withOffset(journal.time).toString(Qt::ISODate).toStdString();
    out << "values" << YAML::BeginSeq;
    for (const Journal::Entry& entry : std::as_const(journal.entries)) {
        out << YAML::Flow << YAML::BeginMap << "key" << entry.parameter->key.toStdString();
        out << "old" << yaml::spelled(entry.old) << "new" << yaml::spelled(entry.fresh);
        if (entry.seen)
            out << "seen" << yaml::spelled(*entry.seen);
        out << YAML::EndMap;
    }
    out << YAML::EndSeq << YAML::EndMap;
    if (journal.path.isEmpty())
        journal.path = journalFolder(device) + u'/' + filePrefixFor(device)
                       + QUuid::createUuid().toString(QUuid::Id128).left(8) + ".yaml";
    return yaml::save(journal.path, out);
}

Result<> dropJournal(const Journal& journal)
{
    return deleteFile(journal.path);
}

QList<Result<Journal>> journalsFor(const Device& device)
{
    QList<Result<Journal>> found;
    for (const QFileInfo& file :
         QDir(journalFolder(device))
             .entryInfoList({filePrefixFor(device) + "*.yaml"}, QDir::Files, QDir::Time))
        found << loadJournal(file.filePath(), device.profile());
    return found;
}

Task<Result<>> writeSide(Device& device, Claim claim, Journal journal, Journal::Side side,
                         Consent consent)
{
    const QList<QList<Reading>> requests = requestsFor(journal, side, device.profile().mostWritten);
    for (const QList<Reading>& request : requests) {
        const Result<> written = co_await device.writeTogether(claim, request, consent);
        if (!written && &request == &requests.first())
            co_return written;
        if (!written)
            co_return fail(Cause::Unconfirmed, written.error().message, written.error().advice);
        // The next request finds these as they are now.
        for (Reading& held : consent.held) {
            if (std::ranges::count(request, held.parameter, &Reading::parameter) > 0)
                held = device.reading(*held.parameter);
        }
    }
    co_return Result<>();
}

} // namespace lackmus
