#pragma once

#include "core/base/language.h"
#include "core/base/result.h"

#include <yaml-cpp/yaml.h>

#include <functional>

/// Strict reading of our YAML files. Inside `yaml::read` a mistake throws, and comes out as an
/// Error with file and line.
namespace lackmus::yaml {

using Node = YAML::Node;

constexpr qint64 maxFileSize = qint64{1024} * 1024;

/// Parses the file and gives its root to `reader`.
Result<> read(const QString& path, const std::function<void(const Node&)>& reader);

[[noreturn]] void refuse(const Node& node, const QString& message);

/// Refuses anything but a map that uses each of `keys` once at most, and no other.
void expectKeys(const Node& node, std::initializer_list<std::string_view> keys);
/// Refuses a file whose `format` is missing or newer than `supported`.
void expectFormat(const Node& root, int supported);
Node required(const Node& map, const char* key);

std::vector<Node> items(const Node& sequence);
std::vector<std::pair<Node, Node>> entries(const Node& map);

QString string(const Node& node);
bool boolean(const Node& node);
double number(const Node& node);
/// Decimal, or hexadecimal after "0x".
int integer(const Node& node, int minimum, int maximum);
/// Either `[English, German]` or one text for both.
Text text(const Node& node);

/// For writing: the shortest text that reads back as this number.
std::string spelled(double number);

/// For writing: in quotes, and as a pair where the languages differ.
void emitText(YAML::Emitter& out, const Text& text);
/// Replaces the file with what was written. It makes the folder if need be.
Result<> save(const QString& path, const YAML::Emitter& out);

[[noreturn]] void refuseChoice(const Node& node, const QStringList& names);

template <typename T>
T choice(const Node& node, std::initializer_list<std::pair<const char*, T>> options)
{
    QStringList names;
    for (const auto& [name, value] : options) {
        if (string(node).compare(name, Qt::CaseInsensitive) == 0)
            return value;
        names << name;
    }
    refuseChoice(node, names);
}

} // namespace lackmus::yaml
