#include "core/profile/parameter_reader.h"

#include "core/base/tr.h"
#include "core/profibus/dpv1.h"

namespace lackmus {
namespace {

struct FieldType {
    Type type = Type::U8;
    int bytes = 0; ///< 0 where the profile gives them.
    bool isUnit = false;
};

FieldType fieldTypeOf(const yaml::Node& node)
{
    return yaml::choice<FieldType>(node, {{"u8", {Type::U8, 1}},
                                          {"float", {Type::Float, 4}},
                                          {"u16", {Type::U16, 2}},
                                          {"unit", {Type::U16, 2, true}},
                                          {"text", {Type::Text}},
                                          {"u32", {Type::U32, 4}},
                                          {"octets", {Type::Octets}},
                                          {"duration", {Type::Span, 6}},
                                          {"date_and_time", {Type::BinaryDate, 7}}});
}

int wholeAt(const yaml::Node& node, const char* key, int otherwise)
{
    const yaml::Node given = node[key];
    return given ? yaml::integer(given, 0, 255) : otherwise;
}

void borrowMeaning(const Parameter& model, Parameter& parameter)
{
    parameter.label = model.label;
    parameter.texts = model.texts;
    parameter.unit = model.unit;
    parameter.scale = model.scale;
    parameter.decimals = model.decimals;
    parameter.digits = model.digits;
}

} // namespace

void ParameterReader::prepareForRecords(const yaml::Node& profibus, const Profile* like)
{
    // The structures stand there only to be named by their anchors.
    yaml::expectKeys(profibus, {"units", "structures"});
    for (const auto& [code, symbol] : yaml::entries(profibus["units"]))
        m_units[yaml::integer(code, 0, 0xFFFF)] = yaml::text(symbol);
    m_like = like;
}

void ParameterReader::readRecordGroup(const yaml::Node& group, const Parameter& shared)
{
    // Repetitions follow each other by slot, or else by index.
    const int step = std::max(m_number - 1, 0);
    const int indexStride = wholeAt(group, "index_stride", 0);
    const int slot = wholeAt(group, "slot", 0) + (indexStride == 0 ? step : 0);
    readRecords(yaml::required(group, "parameters"), shared, slot, step * indexStride);
}

void ParameterReader::readRecords(const yaml::Node& node, const Parameter& shared, int slot,
                                  int firstIndex)
{
    if (node.IsSequence()) {
        for (const yaml::Node& item : yaml::items(node))
            readRecords(item, shared, slot, firstIndex);
        return;
    }
    yaml::expectKeys(node,
                     {"key",         "at",       "type",     "label",    "texts",    "access",
                      "poll",        "is",       "bytes",    "like",     "size",     "byte",
                      "byte_stride", "slot",     "status",   "when",     "optional", "unit",
                      "unit_from",   "scale",    "decimals", "digits",   "min",      "max",
                      "unconfirmed", "caution",  "rescaled", "possible", "usual",    "not_above",
                      "alarm",       "alarm_if", "remedy"});
    Parameter parameter = shared;
    parameter.key = m_structure = numbered(yaml::string(yaml::required(node, "key")));
    const QString model = node["like"] ? numbered(yaml::string(node["like"])) : parameter.key;
    if (const Parameter* found = m_like != nullptr ? m_like->find(model) : nullptr)
        borrowMeaning(*found, parameter);
    if (node["label"] || parameter.label.isEmpty())
        parameter.label = numberedText(yaml::required(node, "label"));
    if (node["texts"])
        parameter.texts.clear();
    parameter.optional = node["optional"] && yaml::boolean(node["optional"]);
    readShared(node, parameter);
    readMeaning(node, parameter);

    parameter.inputs = references(node["rescaled"]);

    const int index =
        yaml::integer(yaml::required(node, "at"), 0, 255) + (node["byte_stride"] ? 0 : firstIndex);
    slot = wholeAt(node, "slot", slot);
    if (!node["is"]) {
        readField(node, node, slot, index, parameter);
        return;
    }
    for (const yaml::Node& field : yaml::items(node["is"])) {
        yaml::expectKeys(field, {"key", "type", "byte", "size", "label", "status", "next", "texts",
                                 "access", "poll", "unit_from", "digits", "unconfirmed", "alarm",
                                 "remedy"});
        Parameter part = parameter;
        if (field["key"]) {
            const Text name = yaml::text(yaml::required(field, "label"));
            part.key += yaml::string(field["key"]);
            part.label = {part.label.english + ": " + name.english,
                          part.label.german + ": " + name.german};
            part.texts.clear();
            part.unit.clear();
            part.decimals = -1;
        }
        readShared(field, part);
        readMeaning(field, part);
        readField(node, field, slot, index + wholeAt(field, "next", 0), part);
    }
}

void ParameterReader::readField(const yaml::Node& node, const yaml::Node& field, int slot,
                                int index, Parameter parameter)
{
    const FieldType type = fieldTypeOf(yaml::required(field, "type"));
    parameter.type = type.type;
    readLimits(node, parameter);
    if (type.isUnit)
        parameter.texts = m_units;
    parameter.hasStatus = field["status"] && yaml::boolean(field["status"]);
    const int bytes = int(parameter.hasStatus)
                      + (type.bytes > 0 ? type.bytes
                                        : yaml::integer(yaml::required(field, "bytes"), 1,
                                                        profibus::Record::longest));
    const int offset =
        wholeAt(field, "byte", 0) + std::max(m_number - 1, 0) * wholeAt(node, "byte_stride", 0);
    parameter.record = profibus::Record{slot, index, wholeAt(field, "size", bytes)}.block();
    parameter.block = {parameter.record.table, parameter.record.start + offset, bytes};
    if (parameter.block.end() > parameter.record.end() || index > 254)
        yaml::refuse(field, Tr::tr("“%1” lies beyond the last register.").arg(parameter.key));
    add(node, std::move(parameter));
}

} // namespace lackmus
