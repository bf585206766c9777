#include "core/profile/profile_editor.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/byte_order.h"
#include "core/profile/catalogue.h"
#include "core/profile/codec.h"
#include "core/profile/loader.h"
#include "core/profile/register_reader.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace lackmus {
namespace {

constexpr const char* editorsMark =
    "Saved by Lackmus. See own-device.md in its manual for all keys.";

/// Lower-case letters, digits and `joint`, and not yet taken.
QString freeKeyFrom(const QString& name, QChar joint,
                    const std::function<bool(const QString&)>& isTaken)
{
    QString plain = name.toLower()
                        .replace(u'ä', "ae")
                        .replace(u'ö', "oe")
                        .replace(u'ü', "ue")
                        .replace(u'ß', "ss");
    plain = plain.replace(QRegularExpression("[^a-z0-9]+"), " ").simplified().replace(u' ', joint);
    if (plain.isEmpty() || plain.front().isDigit())
        plain = joinFilled({"my", plain}, joint);
    QString key = plain;
    for (int number = 2; isTaken(key); ++number)
        key = plain + joint + QString::number(number);
    return key;
}

YAML::Node newProfile(const QString& id, const QString& name, const LineSettings& line, int address)
{
    constexpr int highestUsualAddress = 247;
    YAML::Node root;
    root["format"] = profileFormat;
    root["id"] = id.toStdString();
    root["name"] = name.toStdString();
    root["line"]["baud"] = line.baud;
    root["line"]["format"] = nameOf(line.format).toStdString();
    root["line"]["address"] = std::clamp(address, 1, 254);
    if (address > highestUsualAddress)
        root["line"]["highest_address"] = 254;
    root["line"]["timeout_ms"] = 1000;
    root["line"].SetStyle(YAML::EmitterStyle::Flow);
    root["values"] = YAML::Node(YAML::NodeType::Sequence);
    root["values"].SetStyle(YAML::EmitterStyle::Flow);
    return root;
}

YAML::Node nodeFor(const NewValue& value, const QString& key, Numbering numbering)
{
    const modbus::Block block = value.parameter().registers();
    YAML::Node node;
    node.SetStyle(YAML::EmitterStyle::Flow);
    node["key"] = key.toStdString();
    node["at"] = printAddress(block, numbering).toStdString();
    node["table"] = codeOf(value.table).toStdString();
    for (const auto& [type, word] : plainTypes()) {
        if (type == value.type)
            node["type"] = word.toStdString();
    }
    if (block.count > 1)
        node["order"] = nameOf(value.order).toStdString();
    else if (!block.holdsBits())
        node["order"] = swapsBytes(value.order) ? "BA" : "AB";
    if (value.scale != 1)
        node["scale"] = yaml::spelled(value.scale);
    if (value.offset != 0)
        node["offset"] = yaml::spelled(value.offset);
    if (const int digits = value.parameter().digits; digits > 0)
        node["digits"] = digits;
    if (!value.unit.isEmpty())
        node["unit"] = value.unit.toStdString();
    node["label"] = value.label.toStdString();
    return node;
}

void append(YAML::Node root, const NewValue& value, const QString& key)
{
    constexpr const char* groupKey = "added_values";
    for (const char* list : {"values", "tiles"}) {
        if (const YAML::Node old = std::as_const(root)[list]; old && old.IsScalar())
            root[list] = std::vector{old.Scalar(), key.toStdString()};
        else if (old)
            root[list].push_back(key.toStdString());
    }
    const YAML::Node added = nodeFor(value, key, numberingIn(root));
    for (YAML::Node group : yaml::items(std::as_const(root)["groups"])) {
        if (std::as_const(group)["key"] && yaml::string(group["key"]) == groupKey) {
            group["parameters"].push_back(added);
            return;
        }
    }
    YAML::Node group;
    group["key"] = groupKey;
    group["label"] = std::vector{Tr::tr("Values", Language::English).toStdString(),
                                 Tr::tr("Values", Language::German).toStdString()};
    group["label"].SetStyle(YAML::EmitterStyle::Flow);
    group["parameters"].push_back(added);
    root["groups"].push_back(group);
}

/// Only once it is known to load.
Result<> saveProfile(const QString& path, const YAML::Node& root)
{
    YAML::Emitter out;
    out << YAML::Comment(editorsMark) << YAML::Newline << root;
    const QTemporaryDir folder;
    const QString trial = folder.filePath(QFileInfo(path).fileName());
    const Result<std::vector<Profile>> loaded =
        yaml::save(trial, out).and_then([&trial] { return loadProfiles(trial, {}); });
    if (!loaded)
        return fail(loaded.error().cause, Tr::tr("The value cannot be added."),
                    loaded.error().text().section(": ", 1));
    if (const Result<QByteArray> old = readFile(path, yaml::maxFileSize);
        old && !old->contains(editorsMark)) {
        if (Result<> copied = replaceFile(path + ".old", *old); !copied)
            return copied;
    }
    return yaml::save(path, out);
}

} // namespace

Parameter NewValue::parameter() const
{
    int count = type <= Type::I16 ? 1 : 2;
    if (type == Type::U64 || type == Type::I64 || type == Type::Double)
        count = 4;
    Parameter made{
        .label = {label, label}, .location = modbus::Block{table, address, count}, .order = order};
    made.type = type;
    made.unit = unit;
    made.scale = scale;
    made.offset = offset;
    made.digits = made.isReal() ? 5 : 0;
    return made;
}

QList<std::pair<Type, QString>> plainTypes()
{
    return {{Type::U16, "u16"}, {Type::I16, "i16"},       {Type::U32, "u32"},
            {Type::I32, "i32"}, {Type::Float, "float"},   {Type::U64, "u64"},
            {Type::I64, "i64"}, {Type::Double, "double"}, {Type::Bool, "bool"}};
}

Result<Value> tryValue(const NewValue& value, const modbus::Words& words)
{
    const Parameter parameter = value.parameter();
    if (!(value.scale > 0))
        return fail(Cause::BadInput, Tr::tr("The scale must be above 0."));
    if (words.size() < parameter.registers().count)
        return fail(Cause::BadInput, Tr::tr("This type takes %1 registers. Read more of them.")
                                         .arg(parameter.registers().count));
    const Profile none;
    return Codec(none, value.order).decode(parameter, words.first(parameter.registers().count));
}

Result<ProfilePointer> addValue(const QString& device, const LineSettings& line, int address,
                                const NewValue& value)
{
    for (const QString& text : {device, value.label, value.unit}) {
        if (text.size() > NewValue::longestName || printable(text) != text)
            return fail(Cause::BadInput,
                        Tr::tr("A name may have %1 characters.").arg(NewValue::longestName));
    }
    if (device.isEmpty() || value.label.isEmpty())
        return fail(Cause::BadInput, Tr::tr("Give the device and the value a name."));
    const Catalogue known = Catalogue::current();
    const auto same =
        std::ranges::find_if(known.profiles(), [&device](const ProfilePointer& profile) {
            return profile->id == device
                   || profile->name.get().compare(device, Qt::CaseInsensitive) == 0;
        });
    const ProfilePointer old = same != known.profiles().end() ? *same : nullptr;
    if (old && old->builtIn)
        return fail(Cause::BadInput,
                    Tr::tr("“%1” is a built-in type. Choose another name.").arg(device));
    const auto pathOf = [](const QString& id) -> QString {
        return Catalogue::userFolder() + u'/' + id + ".yaml";
    };
    const QString id = old ? old->id : freeKeyFrom(device, u'-', [&](const QString& one) {
        return known.named(one) || QFileInfo::exists(pathOf(one));
    });
    const QString path = old ? old->series : pathOf(id);
    const QString key = freeKeyFrom(
        value.label, u'_', [&old](const QString& one) { return old && old->find(one) != nullptr; });

    Result<> saved;
    const auto extend = [&](const YAML::Node& root) {
        append(root, value, key);
        saved = saveProfile(path, root);
    };
    if (!old)
        extend(newProfile(id, device, line, address));
    else if (const Result<> read = yaml::read(path, extend); !read)
        return fail(read.error());
    return saved.and_then([&id] { return Catalogue::current().find(id); });
}

} // namespace lackmus
