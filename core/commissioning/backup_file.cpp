#include "core/commissioning/backup_file.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/device/setting.h"

#include "core/profile/catalogue.h"
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace lackmus {
namespace {

constexpr auto backupKind = "lackmus-backup";

QByteArray compact(const QJsonValue& value)
{
    const QByteArray wrapped = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return wrapped.sliced(1, wrapped.size() - 2);
}

/// One line with the keys in this order, which QJsonObject would sort.
QByteArray objectLine(const QList<std::pair<QByteArray, QJsonValue>>& members)
{
    QByteArrayList parts;
    for (const auto& [key, value] : members) {
        if (key == "value" || value != QJsonValue(""))
            parts << '"' + key + "\": " + compact(value);
    }
    return '{' + parts.join(", ") + '}';
}

/// A text is read as if it had been typed. One that is no value stays a text, which no check
/// passes.
Value valueIn(const QJsonValue& json, const Parameter& parameter)
{
    if (json.isString())
        return parseValue(parameter, json.toString()).value_or(json.toString());
    if (json.isNull())
        return {};
    const bool whole = !parameter.isReal() || !parameter.texts.isEmpty();
    return whole && !parameter.isConverted() && double(json.toInteger()) == json.toDouble()
               ? Value(json.toInteger())
               : Value(json.toDouble());
}

Failure damaged(const QString& why)
{
    return fail(Cause::BadInput, why);
}

Result<> readEntries(const QJsonValue& values, Backup& backup)
{
    if (!values.isArray())
        return damaged(Tr::tr("The key “%1” is missing.").arg("values"));
    QSet<QString> seen;
    for (const auto& item : values.toArray()) {
        const QString key = item.toObject()["key"].toString();
        const QJsonValue value = item.toObject().value("value");
        if (key.isEmpty() || !(value.isNull() || value.isDouble() || value.isString()))
            return damaged(Tr::tr("Entry %1 needs a key, and a number or a text as its value.")
                               .arg(seen.size() + 1));
        if (seen.contains(key))
            return damaged(Tr::tr("The key “%1” is used twice.").arg(printable(key)));
        seen << key;
        if (const Parameter* parameter = backup.profile->find(key))
            backup.entries.append({.parameter = parameter,
                                   .value = valueIn(value, *parameter),
                                   .unit = item.toObject()["unit"].toString()});
        else
            backup.unknownKeys << printable(key);
    }
    return {};
}

Result<Backup> parseBackup(const QByteArray& text)
{
    QJsonParseError mistake;
    const QJsonObject root = QJsonDocument::fromJson(text, &mistake).object();
    if (mistake.error != QJsonParseError::NoError)
        return damaged(Tr::tr("It is damaged near line %1 (%2).")
                           .arg(text.left(mistake.offset).count('\n') + 1)
                           .arg(mistake.errorString()));
    if (root["kind"] != backupKind)
        return damaged(Tr::tr("It is not a Lackmus backup."));
    if (root["format"].toDouble() < 1)
        return damaged(Tr::tr("Its “format” is not a version number."));
    if (root["format"].toDouble() > backupFormat)
        return damaged(Tr::tr("This file needs a newer version of Lackmus."));
    const QJsonObject device = root["device"].toObject();
    const Result<ProfilePointer> profile = Catalogue::current().find(device["type"].toString());
    if (!profile)
        return damaged(profile.error().message);

    const LineSettings usual = (*profile)->line;
    Backup backup{
        .profile = *profile,
        .variant = device["variant"].isDouble() ? std::optional(device["variant"].toInteger())
                                                : std::nullopt,
        .identity = {.serialNumber = device["serial_number"].toString(),
                     .tag = device["tag"].toString(),
                     .simulated = device["simulated"].toBool()},
        .place = {{parseBaudRate(QString::number(device["baud"].toInt())).value_or(usual.baud),
                   parseCharFormat(device["format"].toString()).value_or(usual.format)},
                  device["address"].toInt((*profile)->address)},
        .created = QDateTime::fromString(root["created"].toString(), Qt::ISODate)};
    return readEntries(root["values"], backup).map([&backup] { return backup; });
}

QString shelfFolder(Shelf shelf, bool simulated)
{
    return dataFolder() + (simulated ? "/backups/simulated" : "/backups")
           + (shelf == Shelf::BeforeRestore ? "/before-restore" : "");
}

} // namespace

QByteArray toJson(const Backup& backup)
{
    QByteArrayList lines;
    for (const auto& [parameter, value, unit] : backup.entries) {
        const auto* code = std::get_if<qint64>(&value);
        lines << "    "
                     + objectLine({{"key", parameter->key},
                                   {"value", toJson(value)},
                                   {"unit", unit},
                                   {"text", code != nullptr ? parameter->texts.value(*code).get()
                                                            : QString()},
                                   {"label", backup.profile->titleOf(*parameter)}});
    }
    const QByteArray device =
        objectLine({{"type", backup.profile->id},
                    {"name", backup.typeName()},
                    {"variant", backup.variant ? QJsonValue(*backup.variant) : QJsonValue()},
                    {"tag", backup.identity.tag},
                    {"serial_number", backup.identity.serialNumber},
                    {"address", backup.place.address},
                    {"baud", backup.place.settings.baud},
                    {"format", nameOf(backup.place.settings.format)},
                    {"simulated", backup.identity.simulated}});
    const QDateTime created = withOffset(backup.created);
    return "{\n  \"kind\": " + compact(backupKind) + ",\n  \"format\": " + compact(backupFormat)
           + ",\n  \"created\": " + compact(created.toString(Qt::ISODate)) + ",\n  \"device\": "
           + device + ",\n  \"values\": [\n" + lines.join(",\n") + "\n  ]\n}\n";
}

Result<Backup> loadBackup(const QString& path)
{
    return readTextFile(path, largestBackup).and_then([&path](const QString& text) {
        return parseBackup(text.toUtf8()).map_error([&path](const Error& error) {
            return Error{error.cause, cannotRead(path), error.text()};
        });
    });
}

QString fileNameOf(const Backup& backup)
{
    QStringList parts{backup.profile->id, fileNamePart(backup.identity.tag),
                      fileNamePart(backup.identity.serialNumber),
                      backup.created.toString(u"yyyy-MM-dd_HHmmss")};
    if (backup.identity.serialNumber.isEmpty())
        parts.insert(1, QString::number(backup.place.address));
    return joinFilled(parts, "_") + ".json";
}

Result<QString> keepBackup(const Backup& backup, Shelf shelf)
{
    const QDir folder(shelfFolder(shelf, backup.identity.simulated));
    folder.mkpath(".");
    const QString stem = QFileInfo(fileNameOf(backup)).completeBaseName();
    QString path = folder.filePath(stem + ".json");
    for (int number = 2; QFile::exists(path); ++number)
        path = folder.filePath(QString("%1_%2.json").arg(stem).arg(number));
    return replaceFile(path, toJson(backup)).map([&path] {
        return QDir::toNativeSeparators(path);
    });
}

Result<> saveBackup(const Backup& backup, const QString& path)
{
    return exportFile(path, toJson(backup)).map([&backup] {
        static_cast<void>(keepBackup(backup, Shelf::Copies));
    });
}

QList<Backup> lastBackups(const Profile& profile, bool simulated)
{
    QList<Backup> found;
    const QDir folder(shelfFolder(Shelf::Copies, simulated));
    for (const QFileInfo& file :
         folder.entryInfoList({profile.id + "_*.json"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        if (const Result<Backup> backup = loadBackup(file.filePath()))
            found << *backup;
    }
    std::ranges::stable_sort(found, std::greater(), &Backup::created);
    QSet<QString> seen;
    found.removeIf([&seen](const Backup& backup) {
        const qsizetype before = seen.size();
        seen << backup.identity.serialNumber;
        return seen.size() == before;
    });
    return found;
}

} // namespace lackmus
