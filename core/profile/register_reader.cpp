#include "core/profile/register_reader.h"

#include "core/base/tr.h"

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
    if (type == Type::PackedTime)
        return 4;
    if (node["registers"] && (type == Type::Bool || type == Type::Bits))
        return yaml::integer(node["registers"], 1, 2);
    return type == Type::Float || type == Type::U32 || type == Type::Code || type == Type::Epoch
                   || type == Type::Ipv4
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

modbus::Table tableIn(const Node& node, modbus::Table otherwise)
{
    if (!node["table"])
        return otherwise;
    return yaml::choice<modbus::Table>(node["table"],
                                       {{"holding", QModbusDataUnit::HoldingRegisters},
                                        {"input", QModbusDataUnit::InputRegisters}});
}

void readLocation(ParameterReader& reader, const Node& node, const modbus::Block& base,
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
    const modbus::Block block{.table = base.table,
                              .start =
                                  base.start + yaml::integer(yaml::required(node, "at"), 0, 0xFFFF),
                              .count = registersOf(node, parameter.type)};
    parameter.location = block;
    parameter.mask = maskIn(node, parameter);
    if (parameter.access != Access::ReadOnly && block.count > reader.profile().mostWritten)
        yaml::refuse(node, Tr::tr("“%1” is longer than one write may be.").arg(parameter.key));
    if (block.end() > 0x10000)
        yaml::refuse(node, Tr::tr("“%1” lies beyond the last register.").arg(parameter.key));
    if (parameter.access != Access::ReadOnly && block.table == QModbusDataUnit::InputRegisters)
        yaml::refuse(node, Tr::tr("An input register cannot be written."));
}

void readRepetition(ParameterReader& reader, const Node& group)
{
    const Parameter shared = reader.beginGroup(group);
    const modbus::Table groupTable = tableIn(group, QModbusDataUnit::HoldingRegisters);
    int offset = group["base"] ? yaml::integer(group["base"], 0, 0xFFFF) : 0;
    if (reader.repetition() > 1)
        offset +=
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
                   "or_float",  "named_by_unit", "network",      "backup"});
        Parameter parameter = shared;
        parameter.key = reader.numbered(yaml::string(yaml::required(node, "key")));
        parameter.label = reader.numberedText(yaml::required(node, "label"));
        reader.readShared(node, parameter);
        const modbus::Table table = tableIn(node, groupTable);
        readLocation(reader, node, {table, offset}, parameter);
        reader.readMeaning(node, parameter);
        reader.readLimits(node, parameter);
        reader.add(node, std::move(parameter));
    }
}

} // namespace

void readRegisterGroup(ParameterReader& reader, const Node& group)
{
    yaml::expectKeys(group, {"key", "label", "repeat", "stride", "table", "access", "poll", "when",
                             "when_each", "parameters", "base", "only", "unconfirmed", "caution",
                             "optional"});
    reader.repeat(group, [&] { readRepetition(reader, group); });
}

} // namespace lackmus
