#include "core/profile/parameter_reader.h"

#include "core/base/tr.h"

#include <QRegularExpression>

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
                                     {"calculated", Type::Calculated}});
}

Access accessOf(const Node& node)
{
    return yaml::choice<Access>(node, {{"read", Access::ReadOnly},
                                       {"setting", Access::Setting},
                                       {"calibration", Access::Calibration},
                                       {"bus", Access::Bus},
                                       {"counter", Access::Counter},
                                       {"volatile", Access::Volatile},
                                       {"sequence", Access::Sequence},
                                       {"trigger", Access::Trigger}});
}

int registersOf(const Node& node, Type type)
{
    if (type == Type::Text)
        return (yaml::integer(yaml::required(node, "bytes"), 2, 250) + 1) / 2;
    if (type == Type::Time)
        return 6;
    return type == Type::Float || type == Type::U32 ? 2 : 1;
}

/// Whether no variant of the device can have both.
bool excludeEachOther(const Parameter& one, const Parameter& other)
{
    if (!one.when || !other.when || one.when->key != other.when->key)
        return false;
    const QList<qint64>& others = other.when->values;
    return !others.isEmpty() && std::ranges::none_of(one.when->values, [&](qint64 value) {
        return others.contains(value);
    });
}

} // namespace

ParameterReader::ParameterReader(Profile& profile, const Node& conditions)
    : m_profile(profile)
{
    for (const auto& [name, node] : yaml::entries(conditions))
        m_conditions[yaml::string(name)] = condition(node);
}

Condition ParameterReader::condition(const Node& node)
{
    if (node.IsScalar()) {
        if (!m_conditions.contains(yaml::string(node)))
            yaml::refuseChoice(node, m_conditions.keys());
        return m_conditions[yaml::string(node)];
    }
    yaml::expectKeys(node, {"key", "is", "starts_with"});
    Condition result{reference(yaml::required(node, "key"))};
    if (node["starts_with"]) {
        result.prefix = yaml::string(node["starts_with"]);
        return result;
    }
    for (const Node& value : yaml::items(yaml::required(node, "is")))
        result.values << yaml::integer(value, -0x8000, 0xFFFF);
    return result;
}

QString ParameterReader::reference(const Node& node)
{
    if (!node)
        return {};
    m_references.append({numbered(yaml::string(node)), node});
    return m_references.last().first;
}

QStringList ParameterReader::references(const Node& list)
{
    QStringList keys;
    for (const Node& node : yaml::items(list))
        keys << reference(node);
    return keys;
}

void ParameterReader::checkReferences() const
{
    for (const auto& [key, node] : m_references) {
        if (m_profile.find(key) == nullptr)
            yaml::refuse(node, Tr::tr("There is no parameter “%1”.").arg(key));
    }
}

QString ParameterReader::numbered(QString text) const
{
    return text.replace(u'#', QString::number(m_number));
}

Text ParameterReader::numberedText(const Node& node) const
{
    const Text text = yaml::text(node);
    return {numbered(text.english), numbered(text.german)};
}

void ParameterReader::readGroup(const Node& group)
{
    yaml::expectKeys(group, {"key", "label", "repeat", "stride", "table", "access", "poll", "when",
                             "parameters"});
    const int count = group["repeat"] ? yaml::integer(group["repeat"], 1, 256) : 1;
    const int stride = count > 1 ? yaml::integer(yaml::required(group, "stride"), 1, 0xFFFF) : 0;
    for (m_number = 1; m_number <= count; ++m_number) {
        Parameter shared;
        shared.group = numbered(yaml::string(yaml::required(group, "key")));
        readShared(group, shared);
        m_profile.groups.append({shared.group, numberedText(yaml::required(group, "label"))});

        for (const Node& node : yaml::items(yaml::required(group, "parameters"))) {
            yaml::expectKeys(node, {"key",          "label",    "at",     "type",    "bytes",
                                    "table",        "access",   "poll",   "when",    "unit",
                                    "unit_from",    "decimals", "min",    "max",     "texts",
                                    "uncertain_if", "alarm",    "remedy", "formula", "inputs",
                                    "unconfirmed"});
            Parameter parameter = shared;
            parameter.key = numbered(yaml::string(yaml::required(node, "key")));
            parameter.label = numberedText(yaml::required(node, "label"));
            readShared(node, parameter);
            readLocation(node, (m_number - 1) * stride, parameter);
            readMeaning(node, parameter);
            add(node, std::move(parameter));
        }
    }
}

void ParameterReader::readShared(const Node& node, Parameter& parameter)
{
    if (node["table"]) {
        parameter.block.table = yaml::choice<modbus::Table>(
            node["table"], {{"holding", QModbusDataUnit::HoldingRegisters},
                            {"input", QModbusDataUnit::InputRegisters}});
    }
    if (node["access"])
        parameter.access = accessOf(node["access"]);
    if (node["poll"]) {
        parameter.poll = yaml::choice<Poll>(node["poll"], {{"demand", Poll::Demand},
                                                           {"once", Poll::Once},
                                                           {"slow", Poll::Slow},
                                                           {"live", Poll::Live}});
    }
    if (node["when"])
        parameter.when = condition(node["when"]);
}

void ParameterReader::readLocation(const Node& node, int offset, Parameter& parameter)
{
    parameter.type = typeOf(yaml::required(node, "type"));
    if (parameter.type == Type::Calculated) {
        parameter.formula =
            yaml::choice<Formula>(yaml::required(node, "formula"),
                                  {{"digiline-analog-output", Formula::DigiLineAnalogOutput}});
        parameter.inputs = references(yaml::required(node, "inputs"));
        parameter.access = Access::ReadOnly;
        return;
    }
    parameter.block.start = yaml::integer(yaml::required(node, "at"), 0, 0xFFFF) + offset;
    parameter.block.count = registersOf(node, parameter.type);
    if (parameter.block.end() > 0x10000)
        yaml::refuse(node, Tr::tr("“%1” lies beyond the last register.").arg(parameter.key));
    if (parameter.access != Access::ReadOnly
        && parameter.block.table == QModbusDataUnit::InputRegisters)
        yaml::refuse(node, Tr::tr("An input register cannot be written."));
}

void ParameterReader::readMeaning(const Node& node, Parameter& parameter)
{
    if (node["unit"])
        parameter.unit = yaml::string(node["unit"]);
    parameter.unitFrom = reference(node["unit_from"]);
    parameter.uncertainIf = reference(node["uncertain_if"]);
    if (node["decimals"])
        parameter.decimals = yaml::integer(node["decimals"], 0, 9);
    if (node["min"])
        parameter.minimum = yaml::number(node["min"]);
    if (node["max"])
        parameter.maximum = yaml::number(node["max"]);
    for (const auto& [code, text] : yaml::entries(node["texts"]))
        parameter.texts[yaml::integer(code, -0x8000, 0xFFFF)] = yaml::text(text);
    if (node["unconfirmed"])
        parameter.unconfirmed = yaml::text(node["unconfirmed"]);
    if (node["alarm"]) {
        parameter.alarm = {yaml::choice<Health>(node["alarm"], {{"F", Health::Failure},
                                                                {"C", Health::FunctionCheck},
                                                                {"S", Health::OutOfSpecification},
                                                                {"M", Health::Maintenance}}),
                           node["remedy"] ? yaml::text(node["remedy"]) : Text()};
    }
}

void ParameterReader::add(const Node& node, Parameter parameter)
{
    static const QRegularExpression keyShape("^[a-z][a-z0-9_]*$");
    if (!keyShape.match(parameter.key).hasMatch()) {
        yaml::refuse(
            node,
            Tr::tr("The key “%1” may hold only small letters, digits and “_”.").arg(parameter.key));
    }
    if (m_profile.find(parameter.key) != nullptr)
        yaml::refuse(node, Tr::tr("The key “%1” is used twice.").arg(parameter.key));
    if (m_profile.parameters.size() >= mostParameters)
        yaml::refuse(node, Tr::tr("A profile holds %1 parameters at most.").arg(mostParameters));
    for (const Parameter& other : m_profile.parameters) {
        if (other.block.overlaps(parameter.block) && !excludeEachOther(parameter, other))
            yaml::refuse(node, Tr::tr("“%1” overlaps “%2”.").arg(parameter.key, other.key));
    }
    m_profile.indexByKey[parameter.key] = m_profile.parameters.size();
    m_profile.parameters.push_back(std::move(parameter));
}

} // namespace lackmus
