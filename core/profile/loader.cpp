#include "core/profile/loader.h"

#include "core/base/tr.h"
#include "core/profile/parameter_reader.h"

namespace lackmus {
namespace {

using yaml::Node;

Duration milliseconds(const Node& node)
{
    return node ? std::chrono::milliseconds(yaml::integer(node, 0, 60'000)) : 0ms;
}

ByteOrder byteOrder(const Node& node)
{
    return yaml::choice<ByteOrder>(node, {{"ABCD", ByteOrder::ABCD},
                                          {"CDAB", ByteOrder::CDAB},
                                          {"DCBA", ByteOrder::DCBA},
                                          {"BADC", ByteOrder::BADC}});
}

template <typename T>
T parsed(const Node& node, Result<T> (*parse)(const QString&))
{
    const Result<T> value = parse(yaml::string(node));
    if (!value)
        yaml::refuse(node, value.error().message);
    return *value;
}

void readLine(const Node& line, Profile& profile)
{
    yaml::expectKeys(line, {"baud", "format", "address", "highest_address", "timeout_ms",
                            "silence_ms", "pace_ms", "most_read", "most_written", "function_06",
                            "function_08", "tcp_unit"});
    if (line["tcp_unit"])
        profile.tcpUnit = yaml::integer(line["tcp_unit"], 0, 255);
    profile.hasLoopTest = line["function_08"] && yaml::boolean(line["function_08"]);
    profile.line.baud = parsed(yaml::required(line, "baud"), parseBaudRate);
    profile.line.format = parsed(yaml::required(line, "format"), parseCharFormat);
    if (line["highest_address"])
        profile.highestAddress = yaml::integer(line["highest_address"], 1, 254);
    profile.address = yaml::integer(yaml::required(line, "address"), 1, profile.highestAddress);
    profile.timing = {milliseconds(yaml::required(line, "timeout_ms")),
                      milliseconds(line["silence_ms"]), milliseconds(line["pace_ms"])};
    if (line["most_read"])
        profile.mostRead = yaml::integer(line["most_read"], 2, 125);
    if (line["most_written"])
        profile.mostWritten = yaml::integer(line["most_written"], 2, 123);
    if (line["function_06"])
        profile.writesSingle = yaml::boolean(line["function_06"]);
}

void readOrders(const Node& node, ParameterReader& reader, ByteOrders& orders)
{
    yaml::expectKeys(
        node, {"floats", "longs", "setting", "by_setting", "celsius", "fahrenheit", "detect"});
    if (const Node detect = node["detect"]) {
        yaml::expectKeys(detect, {"netmask", "seconds"});
        orders.netmaskKey = reader.reference(yaml::required(detect, "netmask"));
        orders.secondsKey = reader.reference(yaml::required(detect, "seconds"));
    }
    orders.floats = byteOrder(yaml::required(node, "floats"));
    orders.longs = byteOrder(yaml::required(node, "longs"));
    orders.settingKey = reader.reference(node["setting"]);
    for (const auto& [code, order] : yaml::entries(node["by_setting"]))
        orders.bySetting[yaml::integer(code, 0, 0xFFFF)] = byteOrder(order);
    orders.celsiusKey = reader.reference(node["celsius"]);
    orders.fahrenheitKey = reader.reference(node["fahrenheit"]);
}

void readCard(const Node& node, ParameterReader& reader, Profile& profile)
{
    yaml::expectKeys(node, {"title", "show", "page", "repeat", "only_with"});
    const Page page = !node["page"]
                          ? Page::Overview
                          : yaml::choice<Page>(node["page"], {{"overview", Page::Overview},
                                                              {"diagnostics", Page::Diagnostics},
                                                              {"sensors", Page::Sensors},
                                                              {"analyzer", Page::Analyzer},
                                                              {"sampler", Page::Sampler}});
    reader.repeat(node, [&] {
        profile.cards.append({reader.numberedText(yaml::required(node, "title")),
                              reader.references(yaml::required(node, "show")), page,
                              reader.reference(node["only_with"])});
    });
}

QList<Condition> readRule(const Node& rule, ParameterReader& reader)
{
    if (!rule.IsMap() || !rule["any"])
        return {reader.condition(rule)};
    yaml::expectKeys(rule, {"any"});
    QList<Condition> alternatives;
    for (const Node& alternative : yaml::items(rule["any"]))
        alternatives << reader.condition(alternative);
    return alternatives;
}

void readPresentation(const Node& root, ParameterReader& reader, Profile& profile)
{
    if (const Node identity = root["identity"]) {
        yaml::expectKeys(identity, {"serial", "tag", "variant"});
        profile.serialKey = reader.reference(identity["serial"]);
        profile.tagKey = reader.reference(identity["tag"]);
        profile.variantKey = reader.reference(identity["variant"]);
    }
    profile.valueKeys = reader.references(yaml::required(root, "values"));
    profile.tileKeys = root["tiles"] ? reader.references(root["tiles"]) : profile.valueKeys;
    for (const Node& card : yaml::items(root["cards"]))
        readCard(card, reader, profile);
    profile.codes = readCodes(root["codes"]);
    profile.refusedWrite = root["refused_write"] ? yaml::text(root["refused_write"]) : Text();
    profile.unassigned = root["unassigned"] ? yaml::text(root["unassigned"]) : Text();
}

void readProfile(const Node& root, Profile& profile)
{
    yaml::expectFormat(root, profileFormat);
    yaml::expectKeys(root, {"format", "id", "name", "line", "byte_order", "markers", "recognise",
                            "identity", "values", "cards", "family", "tiles", "codes",
                            "refused_write", "unassigned", "conditions", "groups"});
    profile.id = yaml::string(yaml::required(root, "id"));
    profile.name = yaml::string(yaml::required(root, "name"));
    readLine(yaml::required(root, "line"), profile);

    ParameterReader reader(profile, root["conditions"]);
    if (root["byte_order"])
        readOrders(root["byte_order"], reader, profile.orders);
    for (const auto& [value, meaning] : yaml::entries(root["markers"]))
        profile.markers.append({float(yaml::number(value)), yaml::text(meaning)});
    for (const Node& rule : yaml::items(root["recognise"]))
        profile.recognition << readRule(rule, reader);
    if (root["family"]) {
        profile.family = yaml::choice<Family>(
            root["family"], {{"digiline", Family::DigiLine}, {"liquiline", Family::Liquiline}});
    }
    for (const Node& group : yaml::items(yaml::required(root, "groups")))
        reader.readGroup(group);
    readPresentation(root, reader, profile);
    reader.checkReferences();
}

} // namespace

Result<Profile> loadProfile(const QString& path)
{
    Profile profile;
    const auto outcome = yaml::read(path, [&](const Node& root) { readProfile(root, profile); });
    if (!outcome)
        return fail(outcome.error());
    return profile;
}

QMap<int, CodeText> readCodes(const Node& codes)
{
    QMap<int, CodeText> found;
    for (const auto& [code, entry] : yaml::entries(codes)) {
        yaml::expectKeys(entry, {"text", "remedy"});
        found[yaml::integer(code, 1, 0xFFFF)] = {yaml::text(yaml::required(entry, "text")),
                                                 entry["remedy"] ? yaml::text(entry["remedy"])
                                                                 : Text()};
    }
    return found;
}

} // namespace lackmus
