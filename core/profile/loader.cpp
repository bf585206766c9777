#include "core/profile/loader.h"

#include "core/base/tr.h"
#include "core/profile/models.h"

#include "core/profibus/protocol.h"
#include "core/profile/calibration_reader.h"
#include "core/profile/record_reader.h"
#include "core/profile/register_reader.h"
#include <QRegularExpression>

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
                            "function_08", "tcp_unit", "lead_ms", "bauds", "formats", "jbus"});
    profile.knowsJBus = line["jbus"] && yaml::boolean(line["jbus"]);
    if (line["tcp_unit"])
        profile.tcpUnit = yaml::integer(line["tcp_unit"], 0, 255);
    profile.hasLoopTest = line["function_08"] && yaml::boolean(line["function_08"]);
    profile.line.baud = parsed(yaml::required(line, "baud"), parseBaudRate);
    profile.line.format = parsed(yaml::required(line, "format"), parseCharFormat);
    for (const Node& baud : line["bauds"] ? yaml::items(line["bauds"]) : std::vector{line["baud"]})
        profile.bauds << parsed(baud, parseBaudRate);
    for (const Node& format :
         line["formats"] ? yaml::items(line["formats"]) : std::vector{line["format"]})
        profile.formats << parsed(format, parseCharFormat);
    if (line["highest_address"])
        profile.highestAddress = yaml::integer(line["highest_address"], 1, 254);
    profile.address = yaml::integer(yaml::required(line, "address"), 1, profile.highestAddress);
    profile.timing = {.timeout = milliseconds(yaml::required(line, "timeout_ms")),
                      .silence = milliseconds(line["silence_ms"]),
                      .pace = milliseconds(line["pace_ms"]),
                      .lead = milliseconds(line["lead_ms"])};
    if (line["most_read"])
        profile.mostRead = yaml::integer(line["most_read"], 2, 125);
    if (line["most_written"])
        profile.mostWritten = yaml::integer(line["most_written"], 2, 123);
    if (line["function_06"])
        profile.writesSingle = yaml::boolean(line["function_06"]);
}

void readOrders(const Node& node, ParameterReader& reader, ByteOrders& orders)
{
    yaml::expectKeys(node, {"floats", "longs", "words", "text", "setting", "by_setting", "celsius",
                            "fahrenheit", "detect"});
    if (const Node detect = node["detect"]) {
        yaml::expectKeys(detect, {"netmask", "seconds", "told_by"});
        orders.netmaskKey = reader.reference(yaml::required(detect, "netmask"));
        orders.secondsKey = reader.reference(yaml::required(detect, "seconds"));
        orders.toldKey = reader.reference(detect["told_by"]);
    }
    // Who gives one of the two has a device that is likely to need the other too.
    if (node["floats"] || node["longs"]) {
        orders.floats = byteOrder(yaml::required(node, "floats"));
        orders.longs = byteOrder(yaml::required(node, "longs"));
    }
    const auto swaps = [](const Node& order) {
        return order && yaml::choice<bool>(order, {{"AB", false}, {"BA", true}});
    };
    orders.swapsWords = swaps(node["words"]);
    orders.swapsText = swaps(node["text"]);
    orders.settingKey = reader.reference(node["setting"]);
    for (const auto& [code, order] : yaml::entries(node["by_setting"]))
        orders.bySetting[yaml::integer(code, 0, 0xFFFF)] = byteOrder(order);
    orders.celsiusKey = reader.reference(node["celsius"]);
    orders.fahrenheitKey = reader.reference(node["fahrenheit"]);
}

void readCard(const Node& node, ParameterReader& reader, Profile& profile)
{
    yaml::expectKeys(
        node, {"title", "show", "page", "repeat", "only_with", "only_if", "rows_if", "only"});
    const Page page = !node["page"]
                          ? Page::Overview
                          : yaml::choice<Page>(node["page"], {{"overview", Page::Overview},
                                                              {"diagnostics", Page::Diagnostics},
                                                              {"sensors", Page::Sensors},
                                                              {"analyzer", Page::Analyzer},
                                                              {"sampler", Page::Sampler},
                                                              {"service", Page::Service}});
    reader.repeat(node, [&] {
        profile.cards.append({.title = reader.numberedText(yaml::required(node, "title")),
                              .keys = reader.references(yaml::required(node, "show")),
                              .page = page,
                              .onlyWith = reader.reference(node["only_with"]),
                              .onlyIf = node["only_if"]
                                            ? std::optional(reader.condition(node["only_if"]))
                                            : std::nullopt});
        for (const Node& rows : yaml::items(node["rows_if"])) {
            yaml::expectKeys(rows, {"when", "show"});
            profile.cards.last().rowsIf.append({reader.condition(yaml::required(rows, "when")),
                                                reader.references(yaml::required(rows, "show"))});
        }
    });
}

Text optionalText(const Node& node)
{
    return node ? yaml::text(node) : Text();
}

void readNames(const Node& root, const QStringList& takenIds, Profile& profile)
{
    static const QRegularExpression idShape("^[a-z0-9][a-z0-9-]*$");
    const Node id = yaml::required(root, "id");
    profile.id = yaml::string(id);
    if (!idShape.match(profile.id).hasMatch())
        yaml::refuse(id, Tr::tr("The id “%1” may hold only lower-case letters, digits and “-”.")
                             .arg(profile.id));
    if (takenIds.contains(profile.id))
        yaml::refuse(id, Tr::tr("Another profile has the id “%1”.").arg(profile.id));
    profile.name = yaml::text(yaml::required(root, "name"));
    for (const char* key : {"also", "family", "like", "profibus"}) {
        if (root[key] && !profile.builtIn)
            yaml::refuse(root[key], Tr::tr("“%1” is for built-in profiles only.").arg(key));
    }
    profile.furtherId = root["also"] ? yaml::string(root["also"]) : QString();
    profile.likeId = root["like"] ? yaml::string(root["like"]) : QString();
    if (root["family"])
        profile.family = yaml::string(root["family"]);
}

/// What stands on the Overview must be fresh, whether or not the file says so.
void pollWhatIsShown(Profile& profile)
{
    for (Parameter& parameter : profile.parameters) {
        if (parameter.poll == Poll::Demand
            && (parameter.alarm || profile.tileKeys.contains(parameter.key)))
            parameter.poll = Poll::Live;
        if (parameter.poll == Poll::Demand && !profile.builtIn
            && std::ranges::any_of(
                profile.cards, [&](const Card& card) { return card.keys.contains(parameter.key); }))
            parameter.poll = Poll::Slow;
    }
}

void readPresentation(const Node& root, ParameterReader& reader, Profile& profile)
{
    if (const Node identity = root["identity"]) {
        yaml::expectKeys(identity, {"serial", "tag", "variant", "mark"});
        profile.markKey = reader.reference(identity["mark"]);
        profile.serialKey = reader.reference(identity["serial"]);
        profile.tagKey = reader.reference(identity["tag"]);
        profile.variantKey = reader.reference(identity["variant"]);
    }
    if (const Node place = root["place"]) {
        yaml::expectKeys(place, {"address", "baud", "format"});
        profile.placeKeys = {.address = reader.reference(place["address"]),
                             .baud = reader.reference(place["baud"]),
                             .format = reader.reference(place["format"])};
    }
    profile.terminationKey = reader.reference(root["termination"]);
    profile.watchdogKey = reader.reference(root["watchdog"]);
    profile.lineCounterKeys = reader.references(root["line_counters"]);
    if (const Node other = root["other_name"]) {
        yaml::expectKeys(other, {"when", "name"});
        profile.otherName = {reader.condition(yaml::required(other, "when")),
                             yaml::text(yaml::required(other, "name"))};
    }
    profile.valueKeys = reader.references(yaml::required(root, "values"));
    if (profile.valueKeys.isEmpty())
        yaml::refuse(root["values"], Tr::tr("Name at least one value."));
    profile.tileKeys = root["tiles"] ? reader.references(root["tiles"]) : profile.valueKeys;
    for (const Node& card : yaml::items(root["cards"]))
        readCard(card, reader, profile);
    profile.codes = readCodes(root["codes"]);
    profile.refusedWrite = optionalText(root["refused_write"]);
    profile.afterWrite = optionalText(root["after_write"]);
    profile.unassigned = optionalText(root["unassigned"]);
}

/// Takes over the codes, what to know after a write, and the cards of each page for which it has
/// none of its own.
void borrowFrom(const Profile& like, Profile& profile)
{
    profile.codes = like.codes;
    profile.afterWrite = like.afterWrite;
    const QList<Card> own = profile.cards;
    for (const Card& card : like.cards) {
        if (std::ranges::count(own, card.page, &Card::page) == 0)
            profile.cards << card;
    }
}

void readGroups(const Node& root, const Profile* like, ParameterReader& reader, Profile& profile)
{
    const std::vector<Node> groups = yaml::items(yaml::required(root, "groups"));
    if (const Node records = root["profibus"]) {
        profile.protocol = &profibus::protocol();
        RecordReader recordReader(reader, records, like);
        for (const Node& group : groups)
            recordReader.readGroup(group);
    } else {
        for (const Node& group : groups)
            readRegisterGroup(reader, group, numberingIn(root));
    }
}

void readProfile(const Node& root, const QStringList& takenIds, const QList<ProfilePointer>& others,
                 Profile& profile)
{
    yaml::expectKeys(root,
                     {"format",     "id",        "name",        "line",          "byte_order",
                      "markers",    "recognise", "identity",    "values",        "cards",
                      "family",     "tiles",     "codes",       "refused_write", "unassigned",
                      "conditions", "groups",    "models",      "also",          "other_name",
                      "hints",      "place",     "after_write", "termination",   "line_counters",
                      "like",       "profibus",  "watchdog",    "calibration",   "addresses"});
    readNames(root, takenIds, profile);
    readLine(yaml::required(root, "line"), profile);

    ParameterReader reader(profile, root["conditions"]);
    const auto like = std::ranges::find(others, profile.likeId, &Profile::id);

    if (root["byte_order"])
        readOrders(root["byte_order"], reader, profile.orders);
    for (const auto& [value, meaning] : yaml::entries(root["markers"]))
        profile.markers.append({yaml::number(value), yaml::text(meaning)});
    profile.recognition = reader.rules(root["recognise"]);
    profile.hints = reader.rules(root["hints"]);
    readGroups(root, like != others.end() ? like->get() : nullptr, reader, profile);
    readPresentation(root, reader, profile);
    reader.checkReferences();
    if (const Node calibration = root["calibration"])
        profile.calibration = readCalibration(calibration, profile);
    if (like != others.end())
        borrowFrom(**like, profile);
    pollWhatIsShown(profile);
    if (const Result<> attached = attachDriver(profile); !attached)
        yaml::refuse(root["family"] ? root["family"] : root, attached.error().message);
}

} // namespace

Result<std::vector<Profile>> loadProfiles(const QString& path, QStringList takenIds,
                                          const QList<ProfilePointer>& others)
{
    std::vector<Profile> profiles;
    QStringList models;
    // Selecting a model changes the tree, so each needs a fresh one.
    do {
        const Result<> outcome = yaml::read(path, [&](const Node& root) {
            yaml::expectFormat(root, profileFormat);
            models = modelsIn(root);
            selectModel(root, models.value(std::ssize(profiles)));
            Profile& profile = profiles.emplace_back();
            profile.series = path;
            profile.builtIn = path.startsWith(u':');
            readProfile(root, takenIds, others, profile);
            takenIds << profile.id;
        });
        if (!outcome)
            return fail(outcome.error());
    } while (std::ssize(profiles) < models.size());
    return profiles;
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
