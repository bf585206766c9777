#include "core/profile/parameter_reader.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include "core/profile/codec.h"

#include <QRegularExpression>
#include <span>

namespace lackmus {
namespace {

using yaml::Node;

Access accessOf(const Node& node)
{
    return yaml::choice<Access>(node, {{"read", Access::ReadOnly},
                                       {"setting", Access::Setting},
                                       {"calibration", Access::Calibration},
                                       {"bus", Access::Bus},
                                       {"interface", Access::Interface},
                                       {"override", Access::Override},
                                       {"secret", Access::Secret},
                                       {"counter", Access::Counter},
                                       {"volatile", Access::Volatile},
                                       {"sequence", Access::Sequence},
                                       {"trigger", Access::Trigger}});
}

/// A number, or "1/number".
double scaleIn(const Node& node)
{
    const QString text = yaml::string(node);
    const bool inverse = text.startsWith("1/");
    const Result<double> number = parseNumber(text.mid(inverse ? 2 : 0));
    if (!number)
        yaml::refuse(node, Tr::tr("“%1” is not a number.").arg(text));
    if (*number <= 0)
        yaml::refuse(node, Tr::tr("The scale must be above 0."));
    return inverse ? 1 / *number : *number;
}

/// Whether one is some bits of the other, or both are different bits of one register.
bool shareRegister(const Parameter& one, const Parameter& other)
{
    return one.location == other.location && (one.mask != 0 || other.mask != 0)
           && (one.mask & other.mask) == 0 && one.access == other.access;
}

Value factoryValue(const Node& node, const Parameter& parameter, const Profile& profile)
{
    const Type type = parameter.type;
    const Codec codec(profile, profile.orders.floats);
    const Value given = type == Type::Text || type == Type::Code || type == Type::Ipv4
                            ? Value(yaml::string(node))
                            : Value(yaml::number(node));
    const Result<QByteArray> bytes = codec.encode(parameter, given);
    if (!bytes)
        yaml::refuse(node, bytes.error().text());
    return codec.decode(parameter, *bytes).value_or(Value());
}

std::optional<Interval> intervalIn(const Node& node)
{
    if (!node)
        return std::nullopt;
    const std::vector<Node> ends = yaml::items(node);
    if (ends.size() != 2 || yaml::number(ends[0]) > yaml::number(ends[1]))
        yaml::refuse(node, Tr::tr("Give the minimum and the maximum, like [0, 14]."));
    return Interval{yaml::number(ends[0]), yaml::number(ends[1])};
}

QList<Marker> markersIn(const Node& map, Type type)
{
    if (map && (type > Type::Float || type == Type::Bool || type == Type::Bits))
        yaml::refuse(map, Tr::tr("Only a number can have markers."));
    QList<Marker> markers;
    for (const auto& [value, meaning] : yaml::entries(map)) {
        bool isHex = yaml::string(value).startsWith("0x");
        const quint64 bits = isHex ? yaml::string(value).toULongLong(&isHex, 16) : 0;
        if (isHex && (type == Type::Float || type == Type::Double))
            yaml::refuse(value, Tr::tr("Give a float's marker as a decimal number."));
        markers.append({isHex ? double(bits) : yaml::number(value), yaml::text(meaning)});
    }
    return markers;
}

Alarm alarmIn(const Node& node)
{
    Alarm alarm{yaml::choice<Health>(node["alarm"], {{"F", Health::Failure},
                                                     {"C", Health::FunctionCheck},
                                                     {"S", Health::OutOfSpecification},
                                                     {"M", Health::Maintenance}})};
    if (node["remedy"])
        alarm.remedy = yaml::text(node["remedy"]);
    if (node["code"])
        alarm.code = yaml::integer(node["code"], 1, 0xFFFF);
    for (const Node& value : yaml::items(node["alarm_if"]))
        alarm.values << yaml::integer(value, -0x8000, 0xFFFF);
    return alarm;
}

/// Whether no variant of the device can have both.
bool excludeEachOther(const Parameter& one, const Parameter& other)
{
    if (!one.when || !other.when || one.when->key != other.when->key || one.when->negated
        || other.when->negated)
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
    yaml::expectKeys(node, {"key", "is", "is_not", "starts_with"});
    Condition result{reference(yaml::required(node, "key"))};
    if (node["starts_with"]) {
        result.prefix = yaml::string(node["starts_with"]);
        return result;
    }
    result.negated = bool(node["is_not"]);
    for (const Node& value : yaml::items(yaml::required(node, result.negated ? "is_not" : "is")))
        result.values << yaml::integer(value, -0x8000, 0xFFFF);
    return result;
}

Rules ParameterReader::rules(const Node& list)
{
    Rules found;
    for (const Node& rule : yaml::items(list)) {
        const bool several = rule.IsMap() && rule["any"];
        if (several)
            yaml::expectKeys(rule, {"any"});
        QList<Condition>& alternatives = found.emplace_back();
        for (const Node& alternative : several ? yaml::items(rule["any"]) : std::vector{rule})
            alternatives << condition(alternative);
    }
    return found;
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
    if (list && list.IsScalar())
        return {reference(list)};
    for (const Node& node : yaml::items(list)) {
        const QString pattern = yaml::string(node);
        const qsizetype before = keys.size();
        for (int number = 1; m_number == 0 && pattern.contains(u'#'); ++number) {
            const QString key = QString(pattern).replace(u'#', QString::number(number));
            if (m_profile.find(key) == nullptr)
                break;
            keys << key;
        }
        if (keys.size() == before)
            keys << reference(node);
    }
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
    if (text.startsWith("$_"))
        text.replace(0, 1, m_group);
    else if (text.startsWith(u'_'))
        text.prepend(m_structure);
    return m_number == 0 ? text : text.replace(u'#', QString::number(m_number));
}

Text ParameterReader::numberedText(const Node& node) const
{
    const Text text = yaml::text(node);
    return {numbered(text.english), numbered(text.german)};
}

void ParameterReader::repeat(const Node& node, const std::function<void()>& read)
{
    if (!node["repeat"]) {
        read();
        return;
    }
    const int count = yaml::integer(node["repeat"], 1, 256);
    for (m_number = 1; m_number <= count; ++m_number)
        read();
    m_number = 0;
}

void ParameterReader::readShared(const Node& node, Parameter& parameter)
{
    if (node["access"])
        parameter.access = accessOf(node["access"]);
    if (node["poll"]) {
        parameter.poll = yaml::choice<Poll>(node["poll"], {{"demand", Poll::Demand},
                                                           {"once", Poll::Once},
                                                           {"survey", Poll::Survey},
                                                           {"slow", Poll::Slow},
                                                           {"live", Poll::Live}});
    }
    if (node["when"])
        parameter.when = condition(node["when"]);
    if (node["unconfirmed"])
        parameter.unconfirmed = yaml::text(node["unconfirmed"]);
    if (node["caution"])
        parameter.caution = yaml::text(node["caution"]);
    if (node["optional"])
        parameter.optional = yaml::boolean(node["optional"]);
}

void ParameterReader::readMeaning(const Node& node, Parameter& parameter)
{
    if (node["unit"])
        parameter.unit = yaml::string(node["unit"]);
    parameter.unitFrom = reference(node["unit_from"]);
    parameter.uncertainIf = references(node["uncertain_if"]);
    parameter.statusFrom = reference(node["status_from"]);
    parameter.assignedBy = reference(node["assigned_by"]);
    if (node["scale"])
        parameter.scale = scaleIn(node["scale"]);
    if (node["offset"])
        parameter.offset = yaml::number(node["offset"]);
    parameter.markers = markersIn(node["markers"], parameter.type);
    if (node["digits"])
        parameter.digits = yaml::integer(node["digits"], 1, 9);
    if (node["decimals"])
        parameter.decimals = yaml::integer(node["decimals"], 0, 9);
    for (const auto& [code, text] : yaml::entries(node["texts"]))
        parameter.texts[yaml::integer(code, -0x8000, 0xFFFF)] = yaml::text(text);
    for (const auto& [code, unit] : yaml::entries(node["units"]))
        parameter.units[yaml::integer(code, -0x8000, 0xFFFF)] = yaml::string(unit);
    // With “repeat”, a small file could ask for any number of them.
    constexpr qsizetype mostTexts = 200'000;
    m_textCount += parameter.texts.size() + parameter.units.size() + parameter.markers.size();
    if (m_textCount > mostTexts)
        yaml::refuse(node, Tr::tr("A profile holds %1 texts at most.").arg(mostTexts));
    if (node["alarm"])
        parameter.alarm = alarmIn(node);
    readQuirks(node, parameter);
    // What can be written and is polled as a process value may come from a sensor just as well.
    parameter.drifts = node["drifts"]
                           ? yaml::boolean(node["drifts"])
                           : parameter.access == Access::Volatile && parameter.poll == Poll::Live;
}

void ParameterReader::readQuirks(const Node& node, Parameter& parameter)
{
    for (const auto& [key, flag] : {std::pair("send_status", &Parameter::sendsStatus),
                                    {"or_float", &Parameter::mayBeFloat},
                                    {"named_by_unit", &Parameter::isNamedByUnit},
                                    {"network", &Parameter::isNetworkSetting},
                                    {"backup", &Parameter::isKeptInBackup}}) {
        if (!node[key])
            continue;
        if (!m_profile.builtIn)
            yaml::refuse(node, Tr::tr("“%1” is for built-in profiles only.").arg(key));
        parameter.*flag = yaml::boolean(node[key]);
    }
    if (node["written_to"])
        parameter.writtenTo = reference(node["written_to"]);
}

void ParameterReader::readLimits(const Node& node, Parameter& parameter)
{
    const auto number = [&node](const char* key) {
        return node[key] ? std::optional(yaml::number(node[key])) : std::nullopt;
    };
    parameter.minimum = number("min");
    parameter.maximum = number("max");
    parameter.leastMaximum = number("or_up_to");
    if (rangeOf(parameter).first > rangeOf(parameter).second)
        yaml::refuse(node, Tr::tr("No value fits between “min” and “max”."));
    parameter.minimumFrom = reference(node["min_from"]);
    parameter.maximumFrom = reference(node["max_from"]);
    for (const auto& [code, end] : yaml::entries(node["ends"]))
        parameter.ends[yaml::integer(code, -0x8000, 0xFFFF)] = yaml::number(end);
    if (parameter.type == Type::Code) {
        static const QRegularExpression digits("^[0-9A-F]{4}$");
        parameter.highestDigits = yaml::string(yaml::required(node, "highest")).toUpper();
        if (!digits.match(parameter.highestDigits).hasMatch())
            yaml::refuse(node,
                         Tr::tr("It must have four digits, none higher than in %1.").arg("FFFF"));
    }
    if (node["default"])
        parameter.factory = factoryValue(node["default"], parameter, m_profile);
    readExpectations(node, parameter);
}

void ParameterReader::readExpectations(const Node& node, Parameter& parameter)
{
    parameter.notAbove = reference(node["not_above"]);
    for (const Node& exception : yaml::items(node["except"])) {
        yaml::expectKeys(exception, {"when", "possible", "usual"});
        parameter.expectations.append({.when = condition(yaml::required(exception, "when")),
                                       .possible = intervalIn(exception["possible"]),
                                       .usual = intervalIn(exception["usual"])});
    }
    if (node["possible"] || node["usual"])
        parameter.expectations.append({.when = {},
                                       .possible = intervalIn(node["possible"]),
                                       .usual = intervalIn(node["usual"])});
}

void ParameterReader::add(const Node& node, Parameter parameter, bool mayOverlap)
{
    static const QRegularExpression keyShape("^[a-z][a-z0-9_]*$");
    if (!keyShape.match(parameter.key).hasMatch()) {
        yaml::refuse(node, Tr::tr("The key “%1” may hold only lower-case letters, digits and “_”.")
                               .arg(parameter.key));
    }
    if (m_profile.find(parameter.key) != nullptr)
        yaml::refuse(node, Tr::tr("The key “%1” is used twice.").arg(parameter.key));
    if (m_profile.parameters.size() >= mostParameters)
        yaml::refuse(node, Tr::tr("A profile holds %1 parameters at most.").arg(mostParameters));

    const qsizetype count = std::ssize(m_profile.parameters);

    for (const Parameter& other : std::span(m_profile.parameters).first(mayOverlap ? count : 0)) {
        if (overlap(other.location, parameter.location) && !excludeEachOther(parameter, other)
            && !shareRegister(parameter, other))
            yaml::refuse(node, Tr::tr("“%1” overlaps “%2”.").arg(parameter.key, other.key));
    }
    m_profile.indexByKey[parameter.key] = m_profile.parameters.size();
    m_profile.parameters.push_back(std::move(parameter));
}

Parameter ParameterReader::beginGroup(const Node& group)
{
    Parameter shared;
    shared.group = m_group = numbered(yaml::string(yaml::required(group, "key")));
    if (std::ranges::count(m_profile.groups, m_group, &Group::key) > 0)
        yaml::refuse(group, Tr::tr("The key “%1” is used twice.").arg(m_group));
    readShared(group, shared);
    if (const std::vector<Node> each = yaml::items(group["when_each"]); !each.empty()) {
        if (m_number < 1 || size_t(m_number) > each.size())
            yaml::refuse(group["when_each"], Tr::tr("Give one condition for each repetition."));
        shared.when = condition(each[m_number - 1]);
    }
    const Node label = yaml::required(group, "label");
    m_profile.groups.append({.key = shared.group,
                             .label = numberedText(label),
                             .series = group["repeat"] ? yaml::text(label) : Text(),
                             .number = m_number});

    return shared;
}

} // namespace lackmus
