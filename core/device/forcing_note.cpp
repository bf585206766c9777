#include "core/device/forcing_note.h"

#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/base/yaml.h"
#include "core/device/device_files.h"

#include <QDirIterator>
#include <QUuid>

namespace lackmus {
namespace {

void emitSteps(YAML::Emitter& out, const char* title, const QList<Forcing::Step>& steps)
{
    out << title << YAML::BeginSeq;
    for (const Forcing::Step& step : steps) {
        out << YAML::Flow << YAML::BeginMap << "key" << step.parameter->key.toStdString();
        out << "value" << yaml::spelled(toNumber(step.value).value_or(0));
        if (step.status)
            out << "status" << int(*step.status);
        out << YAML::EndMap;
    }
    out << YAML::EndSeq;
}

/// A note is acted on without a question, so it may name nothing but what forces an output.
QList<Forcing::Step> stepsIn(const yaml::Node& list, const Profile& profile)
{
    QList<Forcing::Step> steps;
    for (const yaml::Node& node : yaml::items(list)) {
        yaml::expectKeys(node, {"key", "value", "status"});
        const QString key = yaml::string(yaml::required(node, "key"));
        const Parameter* parameter = profile.find(key);
        if (parameter == nullptr
            || (parameter->access != Access::Override && !parameter->sendsStatus
                && !parameter->hasStatus))
            yaml::refuse(node, Tr::tr("There is no parameter “%1”.").arg(printable(key)));
        Forcing::Step& step = steps.emplace_back(
            Forcing::Step{parameter, yaml::number(yaml::required(node, "value"))});
        if (node["status"])
            step.status = yaml::integer(node["status"], 0, 255);
    }
    return steps;
}

/// Models without a serial number share their notes, since one may be taken for another.
QString kindOf(const Profile& profile)
{
    return profile.serialKey.isEmpty() ? QFileInfo(profile.series).baseName() : profile.id;
}

QString notePrefixFor(const Device& device)
{
    return kindOf(device.profile()) + filePrefixFor(device).sliced(device.profile().id.size());
}

} // namespace

bool ForcingNote::fits(const Device& device) const
{
    return std::ranges::all_of(markedIn(device.profile()), [&](const Parameter* mark) {
        return device.readings().decoded(*mark).raw == marks[mark->key];
    });
}

ForcingNote noteFor(const Device& device, const Forcing& forcing, const Consent& consent,
                    const QString& port)
{
    ForcingNote note{
        .path = folderFor(device, "forced") + u'/' + notePrefixFor(device)
                + QUuid::createUuid().toString(QUuid::Id128).left(8) + ".yaml",
        .device =
            QString("%1 @%2, %3").arg(device.title(), QString::number(device.address()), port),
        .forcing = forcing,
        .port = device.identity().serialNumber.isEmpty() ? port : QString()};
    for (const Reading& held : consent.held) {
        if (held.parameter->isStored() && !held.raw.isEmpty()
            && (consent.marks + forcing.marks).contains(held.parameter))
            note.marks[held.parameter->key] = held.raw;
    }
    return note;
}

Result<> saveNote(const ForcingNote& note)
{
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << forcingNoteFormat << "title";
    yaml::emitText(out, note.forcing.title);
    out << "until" << YAML::DoubleQuoted
        << withOffset(note.until).toString(Qt::ISODate).toStdString();
    out << "device" << YAML::DoubleQuoted << note.device.toStdString();
    out << "port" << YAML::DoubleQuoted << note.port.toStdString() << "ask" << note.mustAsk;
    emitSteps(out, "earlier", note.forcing.earlier);
    emitSteps(out, "forced", note.forcing.on);
    emitSteps(out, "release", note.forcing.off);
    out << "marks" << YAML::BeginMap;
    for (const auto& [key, bytes] : note.marks.toStdMap())
        out << key.toStdString() << YAML::DoubleQuoted << bytes.toHex().toStdString();
    out << YAML::EndMap << YAML::EndMap;
    return yaml::save(note.path, out);
}

Result<ForcingNote> loadNote(const QString& path, const Profile& profile)
{
    ForcingNote note{path};
    const auto read = [&](const yaml::Node& root) {
        yaml::expectFormat(root, forcingNoteFormat);
        yaml::expectKeys(root, {"format", "title", "until", "device", "port", "ask", "earlier",
                                "forced", "release", "marks"});
        note.device = yaml::string(yaml::required(root, "device"));
        note.port = yaml::string(yaml::required(root, "port"));
        note.mustAsk = yaml::boolean(yaml::required(root, "ask"));
        note.until =
            QDateTime::fromString(yaml::string(yaml::required(root, "until")), Qt::ISODate);
        note.forcing = {.title = yaml::text(yaml::required(root, "title")),
                        .on = stepsIn(yaml::required(root, "forced"), profile),
                        .off = stepsIn(yaml::required(root, "release"), profile),
                        .earlier = stepsIn(root["earlier"], profile)};
        if (note.forcing.on.isEmpty() || note.forcing.off.isEmpty())
            yaml::refuse(root, Tr::tr("Name at least one value."));
        for (const auto& [key, bytes] : yaml::entries(root["marks"]))
            note.marks[yaml::string(key)] = QByteArray::fromHex(yaml::string(bytes).toLatin1());
    };
    return yaml::read(path, read).map([&note] { return note; });
}

bool mayHaveNotes(const Device& device)
{
    return QDirIterator(dataFolder() + "/forced", {kindOf(device.profile()) + "_*.yaml"},
                        QDir::Files, QDirIterator::Subdirectories)
        .hasNext();
}

QStringList notePathsFor(const Device& device)
{
    QStringList paths;
    for (const QFileInfo& file :
         QDir(folderFor(device, "forced"))
             .entryInfoList({notePrefixFor(device) + "*.yaml"}, QDir::Files))
        paths << file.filePath();
    return paths;
}

std::shared_ptr<QLockFile> lockOn(const QString& notePath)
{
    auto lock = std::make_shared<QLockFile>(notePath + ".lock");
    lock->setStaleLockTime(0);
    return lock->tryLock() || lock->error() != QLockFile::LockFailedError ? lock : nullptr;
}

QMap<QString, QString> unattendedNotes()
{
    QMap<QString, QString> texts;
    for (QDirIterator files(dataFolder() + "/forced", {"*.yaml"}, QDir::Files); files.hasNext();) {
        const QString path = files.next();
        if (!lockOn(path))
            continue;
        const Result<> read = yaml::read(path, [&](const yaml::Node& root) {
            texts[path] = printable(yaml::string(yaml::required(root, "device")) + ": "
                                    + yaml::text(yaml::required(root, "title")).get());
        });
        if (!read)
            texts[path] = read.error().text();
    }
    return texts;
}

} // namespace lackmus
