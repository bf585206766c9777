#include "core/profile/record_reader.h"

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
                                          {"unit", {.type = Type::U16, .bytes = 2, .isUnit = true}},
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
    parameter.caution = model.caution;
    parameter.isNamedByUnit = model.isNamedByUnit;
}

} // namespace

RecordReader::RecordReader(ParameterReader& reader, const yaml::Node& profibus, const Profile* like)
    : m_reader(reader)
    , m_like(like)
{
    // The structures stand there only to be named by their anchors.
    yaml::expectKeys(profibus, {"units", "structures"});
    for (const auto& [code, symbol] : yaml::entries(profibus["units"]))
        m_units[yaml::integer(code, 0, 0xFFFF)] = yaml::text(symbol);
}

void RecordReader::readGroup(const yaml::Node& group)
{
    yaml::expectKeys(group, {"key", "label", "repeat", "slot", "index_stride", "access", "poll",
                             "when", "parameters"});
    m_reader.repeat(group, [&] { readRepetition(group); });
}

void RecordReader::readRepetition(const yaml::Node& group)
{
    const Parameter shared = m_reader.beginGroup(group);
    // Repetitions follow each other by slot, or else by index.
    const int step = std::max(m_reader.repetition() - 1, 0);
    const int indexStride = wholeAt(group, "index_stride", 0);
    const int slot = wholeAt(group, "slot", 0) + (indexStride == 0 ? step : 0);
    readRecords(yaml::required(group, "parameters"), shared, slot, step * indexStride);
}

void RecordReader::readRecords(const yaml::Node& node, const Parameter& shared, int slot,
                               int firstIndex)
{
    if (node.IsSequence()) {
        for (const yaml::Node& item : yaml::items(node))
            readRecords(item, shared, slot, firstIndex);
        return;
    }
    yaml::expectKeys(node,
                     {"key",         "at",       "type",     "label",    "texts",     "access",
                      "poll",        "is",       "bytes",    "like",     "size",      "byte",
                      "byte_stride", "slot",     "status",   "when",     "optional",  "unit",
                      "unit_from",   "scale",    "decimals", "digits",   "min",       "max",
                      "unconfirmed", "caution",  "rescaled", "possible", "usual",     "not_above",
                      "alarm",       "alarm_if", "remedy",   "drifts",   "written_to"});
    Parameter parameter = shared;
    parameter.key = m_reader.numbered(yaml::string(yaml::required(node, "key")));
    m_reader.beginStructure(parameter.key);
    const QString model =
        node["like"] ? m_reader.numbered(yaml::string(node["like"])) : parameter.key;
    if (const Parameter* found = m_like != nullptr ? m_like->find(model) : nullptr)
        borrowMeaning(*found, parameter);
    if (node["label"] || parameter.label.isEmpty())
        parameter.label = m_reader.numberedText(yaml::required(node, "label"));
    if (node["texts"])
        parameter.texts.clear();
    m_reader.readShared(node, parameter);
    m_reader.readMeaning(node, parameter);

    parameter.rescaledBy = m_reader.references(node["rescaled"]);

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
        m_reader.readShared(field, part);
        m_reader.readMeaning(field, part);
        readField(node, field, slot, index + wholeAt(field, "next", 0), part);
    }
}

void RecordReader::readField(const yaml::Node& node, const yaml::Node& field, int slot, int index,
                             Parameter parameter)
{
    const FieldType type = fieldTypeOf(yaml::required(field, "type"));
    parameter.type = type.type;
    parameter.isPadded = type.type == Type::Text;
    m_reader.readLimits(node, parameter);
    if (type.isUnit)
        parameter.texts = m_units;
    parameter.hasStatus = field["status"] && yaml::boolean(field["status"]);
    // The PA profile switches a limit off with the largest float.
    parameter.takesAnyFloat = type.type == Type::Float && !parameter.hasStatus;
    const int bytes = int(parameter.hasStatus)
                      + (type.bytes > 0 ? type.bytes
                                        : yaml::integer(yaml::required(field, "bytes"), 1,
                                                        profibus::Record::longest));
    const int offset = wholeAt(field, "byte", 0)
                       + std::max(m_reader.repetition() - 1, 0) * wholeAt(node, "byte_stride", 0);
    const profibus::Record record{
        .slot = slot, .index = index, .size = wholeAt(field, "size", bytes)};
    parameter.location = RecordField{.record = record, .offset = offset, .size = bytes};
    if (offset + bytes > record.size || index > 254)
        yaml::refuse(field, Tr::tr("“%1” lies beyond the last register.").arg(parameter.key));
    const bool isFirst = m_records.insert(record.place()).second;
    m_reader.add(node, std::move(parameter), !isFirst);
}

} // namespace lackmus
