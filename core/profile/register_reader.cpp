#include "core/profile/register_reader.h"

#include "core/base/tr.h"
#include "core/profile/byte_order.h"
#include <span>

namespace lackmus {
namespace {

using yaml::Node;

Type typeOf(const Node& node)
{
    return yaml::choice<Type>(node, {{"bool", Type::Bool},
                                     {"u8", Type::U8},
                                     {"u16", Type::U16},
                                     {"i16", Type::I16},
                                     {"u32", Type::U32},
                                     {"i32", Type::I32},
                                     {"u64", Type::U64},
                                     {"i64", Type::I64},
                                     {"double", Type::Double},
                                     {"bits", Type::Bits},
                                     {"float", Type::Float},
                                     {"text", Type::Text},
                                     {"time", Type::Time},
                                     {"epoch", Type::Epoch},
                                     {"packed_time", Type::PackedTime},
                                     {"ipv4", Type::Ipv4},
                                     {"octets", Type::Octets},
                                     {"code", Type::Code},
                                     {"calculated", Type::Calculated}});
}

int registersOf(const Node& node, Type type)
{
    if (type == Type::Text || type == Type::Octets)
        return (yaml::integer(yaml::required(node, "bytes"), 2, 250) + 1) / 2;
    if (type == Type::Time)
        return 6;
    if (type == Type::PackedTime || type == Type::U64 || type == Type::I64 || type == Type::Double)
        return 4;
    if (node["registers"] && (type == Type::Bool || type == Type::Bits))
        return yaml::integer(node["registers"], 1, 2);
    return type == Type::Float || type == Type::U32 || type == Type::I32 || type == Type::Code
                   || type == Type::Epoch || type == Type::Ipv4
               ? 2
               : 1;
}

quint16 maskIn(const Node& node, const Parameter& parameter)
{
    if (!node["bit"] && !node["mask"])
        return 0;
    const Type type = parameter.type;
    if (parameter.access != Access::ReadOnly
        || (type != Type::Bool && type != Type::U16 && type != Type::Bits))
        yaml::refuse(node,
                     Tr::tr("Only a read-only bool, u16 or bits can be a part of a register."));
    return quint16(node["bit"] ? 1 << yaml::integer(node["bit"], 0, 15)
                               : yaml::integer(node["mask"], 1, 0xFFFF));
}

/// What a group says of where its parameters lie.
struct Origin {
    std::optional<modbus::Table> table;
    int offset = 0;
    Numbering numbering = Numbering::FromZero;
};

std::optional<modbus::Table> tableIn(const Node& node, std::optional<modbus::Table> otherwise = {})
{
    if (!node["table"])
        return otherwise;
    const Result<modbus::Table> table = parseTable(yaml::string(node["table"]));
    if (!table)
        yaml::refuse(node["table"], table.error().message);
    return *table;
}

modbus::Block startOf(const Node& node, const Origin& origin)
{
    const Node at = yaml::required(node, "at");
    const std::optional<modbus::Table> table = tableIn(node, origin.table);
    if (origin.numbering != Numbering::WithTable) {
        const int first = int(origin.numbering == Numbering::FromOne);
        // After a base, the first of a group may be 0.
        const int number = yaml::integer(at, std::max(first - origin.offset, 0), 0xFFFF + first);
        return {table.value_or(QModbusDataUnit::HoldingRegisters), origin.offset + number - first};
    }
    const Result<modbus::Block> start = parseWithTable(yaml::string(at));
    if (!start)
        yaml::refuse(at, start.error().message);
    if (table.value_or(start->table) != start->table)
        yaml::refuse(
            at, Tr::tr("“%1” lies in the table “%2”.").arg(yaml::string(at), codeOf(start->table)));
    return {start->table, origin.offset + start->start};
}

std::optional<ByteOrder> ownOrderIn(const Node& node, const Parameter& parameter)
{
    const Type type = parameter.type;
    if (!node["order"])
        return std::nullopt;
    const bool isOneNumber = parameter.registers().count > 1
                             && ((type >= Type::U32 && type <= Type::Float && type != Type::Bits)
                                 || type == Type::Epoch || type == Type::Ipv4);
    if (!isOneNumber)
        return yaml::choice<ByteOrder>(node["order"],
                                       {{"AB", ByteOrder::ABCD}, {"BA", ByteOrder::BADC}});
    const Result<ByteOrder> order = parseByteOrder(yaml::string(node["order"]));
    if (!order)
        yaml::refuse(node["order"], order.error().message);
    return *order;
}

void readLocation(ParameterReader& reader, const Node& node, const Origin& origin,
                  Parameter& parameter)
{
    parameter.type = typeOf(yaml::required(node, "type"));
    if (parameter.type == Type::Calculated) {
        if (!reader.profile().builtIn)
            yaml::refuse(node, Tr::tr("“%1” is for built-in profiles only.").arg("calculated"));

        parameter.inputs = reader.references(yaml::required(node, "inputs"));
        parameter.access = Access::ReadOnly;
        return;
    }
    modbus::Block block = startOf(node, origin);
    block.count = registersOf(node, parameter.type);
    parameter.location = block;
    parameter.mask = maskIn(node, parameter);
    parameter.order = ownOrderIn(node, parameter);
    if (block.holdsBits()
        && (parameter.type != Type::Bool || parameter.mask != 0 || block.count != 1))
        yaml::refuse(node, Tr::tr("A coil or a discrete input is a plain bool."));
    if (parameter.access != Access::ReadOnly && block.table == QModbusDataUnit::DiscreteInputs)
        yaml::refuse(node, Tr::tr("A discrete input cannot be written."));
    if (parameter.access != Access::ReadOnly && block.count > reader.profile().mostWritten)
        yaml::refuse(node, Tr::tr("“%1” is longer than one write may be.").arg(parameter.key));
    if (block.end() > 0x10000)
        yaml::refuse(node, Tr::tr("“%1” lies beyond the last register.").arg(parameter.key));
    if (parameter.access != Access::ReadOnly && block.table == QModbusDataUnit::InputRegisters)
        yaml::refuse(node, Tr::tr("An input register cannot be written."));
}

/// Has each of the parameters from `first` on read with all the others.
void keepWhole(const Node& group, Profile& profile, size_t first)
{
    const auto members = std::span(profile.parameters).subspan(first);
    if (members.empty())
        return;
    modbus::Block whole = members.front().registers();
    for (const Parameter& member : members) {
        const modbus::Block own = member.registers();
        if (own.table != whole.table)
            yaml::refuse(group, Tr::tr("A group that is read whole must lie in one table."));
        const int start = std::min(whole.start, own.start);
        whole = {whole.table, start, std::max(whole.end(), own.end()) - start};
    }
    if (const int most = whole.holdsBits() ? modbus::mostBits : profile.mostRead;
        whole.count > most)
        yaml::refuse(group, Tr::tr("The group spans %1 registers, and one read takes %2 at most.")
                                .arg(whole.count)
                                .arg(most));
    for (Parameter& member : members)
        member.whole = whole;
}

void readRepetition(ParameterReader& reader, const Node& group, Numbering numbering)
{
    const Parameter shared = reader.beginGroup(group);
    const size_t first = reader.profile().parameters.size();
    Origin origin{.table = tableIn(group),
                  .offset = group["base"] ? yaml::integer(group["base"], 0, 0xFFFF) : 0,
                  .numbering = numbering};
    if (reader.repetition() > 1)
        origin.offset +=
            (reader.repetition() - 1) * yaml::integer(yaml::required(group, "stride"), 1, 0xFFFF);
    for (const Node& node : yaml::items(yaml::required(group, "parameters"))) {
        yaml::expectKeys(
            node, {"key",       "label",         "at",           "type",        "bytes",
                   "table",     "access",        "poll",         "when",        "unit",
                   "unit_from", "scale",         "decimals",     "digits",      "min",
                   "max",       "texts",         "uncertain_if", "status_from", "assigned_by",
                   "alarm",     "remedy",        "inputs",       "unconfirmed", "only",
                   "bit",       "mask",          "registers",    "optional",    "min_from",
                   "max_from",  "or_up_to",      "highest",      "default",     "units",
                   "ends",      "caution",       "code",         "possible",    "usual",
                   "except",    "not_above",     "drifts",       "alarm_if",    "send_status",
                   "or_float",  "named_by_unit", "network",      "backup",      "offset",
                   "markers",   "order"});
        Parameter parameter = shared;
        parameter.key = reader.numbered(yaml::string(yaml::required(node, "key")));
        parameter.label = reader.numberedText(yaml::required(node, "label"));
        reader.readShared(node, parameter);
        readLocation(reader, node, origin, parameter);
        reader.readMeaning(node, parameter);
        reader.readLimits(node, parameter);
        reader.add(node, std::move(parameter));
    }
    if (group["whole"] && yaml::boolean(group["whole"]))
        keepWhole(group, reader.profile(), first);
}

} // namespace

Numbering numberingIn(const Node& root)
{
    if (!root["addresses"])
        return Numbering::FromZero;
    return yaml::choice<Numbering>(
        root["addresses"],
        {{"0", Numbering::FromZero}, {"1", Numbering::FromOne}, {"40001", Numbering::WithTable}});
}

void readRegisterGroup(ParameterReader& reader, const Node& group, Numbering numbering)
{
    yaml::expectKeys(group, {"key", "label", "repeat", "stride", "table", "access", "poll", "when",
                             "when_each", "parameters", "base", "only", "unconfirmed", "caution",
                             "optional", "whole"});
    reader.repeat(group, [&] { readRepetition(reader, group, numbering); });
}

} // namespace lackmus
