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
                            "silence_ms", "pace_ms", "most_read", "most_written", "function_06"});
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
    yaml::expectKeys(node, {"floats", "longs", "setting", "by_setting", "celsius", "fahrenheit"});
    orders.floats = byteOrder(yaml::required(node, "floats"));
    orders.longs = byteOrder(yaml::required(node, "longs"));
    orders.settingKey = reader.reference(node["setting"]);
    for (const auto& [code, order] : yaml::entries(node["by_setting"]))
        orders.bySetting[yaml::integer(code, 0, 0xFFFF)] = byteOrder(order);
    orders.celsiusKey = reader.reference(node["celsius"]);
    orders.fahrenheitKey = reader.reference(node["fahrenheit"]);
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
    for (const Node& card : yaml::items(root["cards"])) {
        yaml::expectKeys(card, {"title", "show"});
        profile.cards.append({yaml::text(yaml::required(card, "title")),
                              reader.references(yaml::required(card, "show"))});
    }
}

void readProfile(const Node& root, Profile& profile)
{
    yaml::expectFormat(root, profileFormat);
    yaml::expectKeys(root, {"format", "id", "name", "line", "byte_order", "markers", "recognise",
                            "identity", "values", "cards", "calibration", "conditions", "groups"});
    profile.id = yaml::string(yaml::required(root, "id"));
    profile.name = yaml::string(yaml::required(root, "name"));
    readLine(yaml::required(root, "line"), profile);

    ParameterReader reader(profile, root["conditions"]);
    if (root["byte_order"])
        readOrders(root["byte_order"], reader, profile.orders);
    for (const auto& [value, meaning] : yaml::entries(root["markers"]))
        profile.markers.append({float(yaml::number(value)), yaml::text(meaning)});
    for (const Node& rule : yaml::items(root["recognise"]))
        profile.recognition << reader.condition(rule);
    if (root["calibration"]) {
        profile.calibration = yaml::choice<CalibrationProcedure>(
            root["calibration"], {{"digiline", CalibrationProcedure::DigiLine}});
    }
    readPresentation(root, reader, profile);
    for (const Node& group : yaml::items(yaml::required(root, "groups")))
        reader.readGroup(group);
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

} // namespace lackmus
