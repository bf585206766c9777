#include "core/base/yaml.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"

#include <QDir>
#include <QLocale>
#include <QSet>

namespace lackmus::yaml {
namespace {

/// An alias costs a few bytes in the file, and all that it stands for once it is read.
void expectBounded(const Node& node, qsizetype& room, int depth)
{
    constexpr int deepest = 64;
    constexpr qsizetype costOfNode = 16;
    room -= costOfNode + (node.IsScalar() ? qsizetype(node.Scalar().size()) : 0);
    if (depth > deepest)
        refuse(node, Tr::tr("The file is nested too deeply, or repeats too much."));
    if (room < 0)
        refuse(node, Tr::tr("With its aliases written out, the file is too large."));
    for (const auto& child : node) {
        if (node.IsMap())
            expectBounded(child.first, room, depth + 1);
        expectBounded(node.IsMap() ? child.second : static_cast<const Node&>(child), room,
                      depth + 1);
    }
}

} // namespace

Result<> read(const QString& path, const std::function<void(const Node&)>& reader)
{
    const auto content = readTextFile(path, maxFileSize);
    if (!content)
        return fail(content.error());
    const auto at = [&path](const YAML::Exception& mistake, const QString& message) {
        return fail(Cause::BadInput, Tr::tr("%1, line %2: %3")
                                         .arg(QDir::toNativeSeparators(path),
                                              QString::number(std::max(mistake.mark.line, 0) + 1),
                                              printable(message)));
    };
    try {
        const Node root = YAML::Load(content->toStdString());
        if (qsizetype room = 16 * maxFileSize; !path.startsWith(u':') && content->contains(u'*'))
            expectBounded(root, room, 0);
        reader(root);
    } catch (const YAML::ParserException& mistake) {
        return at(mistake,
                  Tr::tr("This is not valid YAML (%1).").arg(QString::fromStdString(mistake.msg)));
    } catch (const YAML::Exception& mistake) {
        return at(mistake, QString::fromStdString(mistake.msg));
    }
    return {};
}

void refuse(const Node& node, const QString& message)
{
    throw YAML::Exception(node.Mark(), message.toStdString());
}

void refuseChoice(const Node& node, const QStringList& names)
{
    refuse(node, Tr::tr("“%1” is not one of: %2.").arg(string(node), names.join(", ")));
}

void expectKeys(const Node& node, std::initializer_list<std::string_view> keys)
{
    for (const auto& [key, value] : entries(node)) {
        if (std::ranges::find(keys, key.Scalar()) == keys.end())
            refuse(key, Tr::tr("Unknown key “%1”.").arg(string(key)));
    }
}

void expectFormat(const Node& root, int supported)
{
    const Node format = required(root, "format");
    if (integer(format, 1, std::numeric_limits<int>::max()) > supported)
        refuse(format, Tr::tr("This file needs a newer version of Lackmus."));
}

Node required(const Node& map, const char* key)
{
    if (!map.IsMap() || !map[key])
        refuse(map, Tr::tr("The key “%1” is missing.").arg(key));
    return map[key];
}

std::vector<Node> items(const Node& sequence)
{
    if (!sequence)
        return {};
    if (!sequence.IsSequence())
        refuse(sequence, Tr::tr("A list is expected here."));
    return {sequence.begin(), sequence.end()};
}

std::vector<std::pair<Node, Node>> entries(const Node& map)
{
    if (!map)
        return {};
    if (!map.IsMap())
        refuse(map, Tr::tr("Keys with values are expected here."));
    std::vector<std::pair<Node, Node>> result;
    QSet<QString> seen;
    for (const auto& entry : map) {
        const QString key = string(entry.first);
        if (seen.contains(key))
            refuse(entry.first, Tr::tr("The key “%1” is used twice.").arg(key));
        if (entry.second.IsNull()) {
            refuse(entry.first, Tr::tr("“%1” has no value. Inside braces, write numbers with a "
                                       "decimal point and put texts with a comma in quotes.")
                                    .arg(key));
        }
        seen << key;
        result.emplace_back(entry.first, entry.second);
    }
    return result;
}

QString string(const Node& node)
{
    if (!node.IsScalar())
        refuse(node, Tr::tr("A single value is expected here."));
    return QString::fromStdString(node.Scalar());
}

bool boolean(const Node& node)
{
    return choice<bool>(node, {{"true", true}, {"false", false}});
}

double number(const Node& node)
{
    const auto value = parseNumber(string(node));
    if (!value)
        refuse(node, value.error().message);
    return *value;
}

int integer(const Node& node, int minimum, int maximum)
{
    QString digits = string(node);
    bool hexadecimal = false;
    if (digits.startsWith("0x")) {
        const int converted = digits.toInt(&hexadecimal, 16);
        digits = hexadecimal ? QString::number(converted) : digits;
    }
    const auto value = parseInteger(digits, minimum, maximum);
    if (!value)
        refuse(node, value.error().message);
    return *value;
}

Text text(const Node& node)
{
    if (node.IsScalar())
        return {string(node), string(node)};
    if (!node.IsSequence() || node.size() != 2) {
        refuse(node,
               Tr::tr("Give one text, or [English, German]. Put texts with a comma in quotes."));
    }
    return {string(node[0]), string(node[1])};
}

std::string spelled(double number)
{
    return QString::number(number, 'f', QLocale::FloatingPointShortest).toStdString();
}

void emitText(YAML::Emitter& out, const Text& text)
{
    if (text.english == text.german) {
        out << YAML::DoubleQuoted << text.english.toStdString();
        return;
    }
    out << YAML::Flow << YAML::BeginSeq << YAML::DoubleQuoted << text.english.toStdString()
        << YAML::DoubleQuoted << text.german.toStdString() << YAML::EndSeq;
}

Result<> save(const QString& path, const YAML::Emitter& out)
{
    const QByteArray content = QByteArray(out.c_str()) + '\n';
    // It could not be read again.
    if (content.size() > maxFileSize)
        return tooLarge(path, maxFileSize);
    QDir().mkpath(QFileInfo(path).path());
    return replaceFile(path, content);
}

} // namespace lackmus::yaml
