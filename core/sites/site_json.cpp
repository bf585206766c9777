#include "core/sites/site_json.h"

#include "core/device/pa_status.h"
#include "core/history/history_rows.h"
#include "core/profile/byte_order.h"

#include <QJsonArray>

namespace lackmus::sites {
namespace {

// Each is a field of its own, so that two colleagues can work on one round.
constexpr QStringView leftField = u"left ";
constexpr QStringView skippedField = u"skipped ";

template <typename T>
QJsonValue nameOrNull(const std::optional<T>& value)
{
    return value ? QJsonValue(nameOf(*value)) : QJsonValue();
}

template <typename T>
std::optional<T> unlessRefused(const Result<T>& parsed)
{
    return parsed ? std::optional(*parsed) : std::nullopt;
}

std::optional<int> wholeOf(const QJsonValue& value)
{
    return value.isDouble() ? std::optional(value.toInt()) : std::nullopt;
}

QJsonObject fieldsOf(const SiteLine& line, qsizetype order)
{
    const Port& adapter = line.adapter;
    return {{"order", order},
            {"framing", nameOf(line.endpoint.framing)},
            {"demo", line.isDemo},
            {"reach", QJsonObject{{"network", line.endpoint.network},
                                  {"place", line.endpoint.place},
                                  {"vendor", adapter.vendorId},
                                  {"product", adapter.productId},
                                  {"serial_number", adapter.serialNumber},
                                  {"channel", adapter.channel}}}};
}

SiteLine lineFrom(const QString& id, const QJsonObject& fields)
{
    const QJsonObject reach = fields["reach"].toObject();
    return {
        .id = id,
        .endpoint = {.network = reach["network"].toBool(),
                     .place = reach["place"].toString(),
                     .framing = parseFraming(fields["framing"].toString()).value_or(Framing::Rtu)},
        .adapter = {.serialNumber = reach["serial_number"].toString(),
                    .vendorId = quint16(reach["vendor"].toInt()),
                    .productId = quint16(reach["product"].toInt()),
                    .channel = reach["channel"].toInt()},
        .isDemo = fields["demo"].toBool()};
}

// What belongs together is one field, so that a merge never makes a mixture of two.
QJsonObject fieldsOf(const SitePoint& point)
{
    const DeviceRequest& request = point.request;
    const QJsonObject place{
        {"line", point.line},
        {"address", point.address()},
        {"baud", request.baud ? QJsonValue(*request.baud) : QJsonValue()},
        {"format", nameOrNull(request.format)},
        {"framing", nameOrNull(request.framing)},
        {"byte_order", nameOrNull(request.order)},
        {"timeout_ms", request.timeout ? QJsonValue(int(*request.timeout / 1ms)) : QJsonValue()}};
    const QJsonObject device{
        {"type", point.type},      {"named_type", request.profileId},
        {"key", point.key},        {"serial_number", point.device.serialNumber},
        {"tag", point.device.tag}, {"simulated", point.device.simulated},
        {"sensor", point.sensor},  {"record_key", point.recordKey}};
    return {{"name", point.name},
            {"place", place},
            {"device", device},
            {"buffers", point.buffers},
            {"needs_checks", point.needsChecks},
            {"retired", point.isRetired},
            {"retired_on", point.retiredOn.toString(Qt::ISODate)}};
}

SitePoint pointFrom(const QString& id, const QJsonObject& fields)
{
    const QJsonObject place = fields["place"].toObject();
    const QJsonObject device = fields["device"].toObject();
    DeviceRequest request{.baud = wholeOf(place["baud"]),
                          .format = unlessRefused(parseCharFormat(place["format"].toString())),
                          .address = wholeOf(place["address"]),
                          .profileId = device["named_type"].toString()};
    if (const int timeout = place["timeout_ms"].toInt(); timeout > 0)
        request.timeout = timeout * 1ms;
    request.order = unlessRefused(parseByteOrder(place["byte_order"].toString()));
    request.framing = unlessRefused(parseFraming(place["framing"].toString()));
    return {.id = id,
            .name = fields["name"].toString(),
            .line = place["line"].toString(),
            .request = request,
            .type = device["type"].toString(),
            .key = device["key"].toString(),
            .buffers = fields["buffers"].toString(),
            .device = {.serialNumber = device["serial_number"].toString(),
                       .tag = device["tag"].toString(),
                       .simulated = device["simulated"].toBool()},
            .sensor = device["sensor"].toString(),
            .recordKey = device["record_key"].toString(),
            .needsChecks = fields["needs_checks"].toBool(true),
            .isRetired = fields["retired"].toBool(),
            .retiredOn = QDate::fromString(fields["retired_on"].toString(), Qt::ISODate)};
}

QJsonObject fieldsOf(const Round& round)
{
    QJsonObject fields{{"started", storedTime(round.started)},
                       {"ended", storedTime(round.ended)},
                       {"points", QJsonArray::fromStringList(round.points)},
                       {"adjusts", round.adjusts},
                       {"shares_beaker", round.sharesBeaker}};
    if (round.celsius)
        fields["celsius"] = *round.celsius;
    for (const QString& point : round.left)
        fields[leftField.toString() + point] = true;
    for (auto skip = round.skipped.cbegin(); skip != round.skipped.cend(); ++skip)
        fields[skippedField.toString() + skip.key()] = *skip;
    return fields;
}

Round roundFrom(const QString& id, const QJsonObject& fields)
{
    Round round{.id = id,
                .started = timeFromStored(fields["started"]),
                .ended = timeFromStored(fields["ended"]),
                .points = fields["points"].toVariant().toStringList(),
                .adjusts = fields["adjusts"].toBool(),
                .sharesBeaker = fields["shares_beaker"].toBool()};
    if (fields["celsius"].isDouble())
        round.celsius = fields["celsius"].toDouble();
    for (const QString& key : fields.keys()) {
        if (key.startsWith(leftField))
            round.left << key.mid(leftField.size());
        else if (key.startsWith(skippedField))
            round.skipped[key.mid(skippedField.size())] = fields[key].toString();
    }
    return round;
}

Health healthFrom(const QJsonValue& code)
{
    return history::decoded(code.toString(), Health::Failure);
}

} // namespace

QString storedTime(const QDateTime& time)
{
    return time.toUTC().toString(Qt::ISODateWithMs);
}

QDateTime timeFromStored(const QJsonValue& value)
{
    return QDateTime::fromString(value.toString(), Qt::ISODateWithMs).toLocalTime();
}

Parts partsOf(const Site& site)
{
    Parts parts{{"site",
                 {{"name", site.name},
                  {"customer", site.customer},
                  {"address", site.address},
                  {"made", site.made.toString(Qt::ISODate)},
                  {"removed", site.isRemoved}}}};
    for (qsizetype index = 0; index < site.lines.size(); ++index)
        parts["line " + site.lines[index].id] = fieldsOf(site.lines[index], index);
    for (const SitePoint& point : site.points)
        parts["point " + point.id] = fieldsOf(point);
    for (const Round& round : site.rounds)
        parts["round " + round.id] = fieldsOf(round);
    return parts;
}

Site siteFrom(const QString& id, const Parts& parts)
{
    const QJsonObject own = parts["site"];
    Site site{.id = id,
              .name = own["name"].toString(id),
              .customer = own["customer"].toString(),
              .address = own["address"].toString(),
              .made = QDate::fromString(own["made"].toString(), Qt::ISODate),
              .isRemoved = own["removed"].toBool()};
    for (auto part = parts.cbegin(); part != parts.cend(); ++part) {
        const QString kind = part.key().section(u' ', 0, 0);
        const QString partId = part.key().section(u' ', 1);
        if (kind == u"line" && part->contains("framing"))
            site.lines << lineFrom(partId, *part);
        else if (kind == u"point" && part->contains("place") && part->contains("device"))
            site.points << pointFrom(partId, *part);
        else if (kind == u"round" && part->contains("started"))
            site.rounds << roundFrom(partId, *part);
    }
    const auto orderOf = [&parts](const QString& line) {
        return std::pair(parts["line " + line]["order"].toInt(), line);
    };
    std::ranges::sort(site.lines, {}, [&](const SiteLine& line) { return orderOf(line.id); });
    std::ranges::sort(site.points, {}, [&](const SitePoint& point) {
        return std::tuple(orderOf(point.line), point.address(), point.key.size(), point.key,
                          point.id);
    });
    // One that goes on comes last, whatever the clocks said.
    std::ranges::stable_sort(site.rounds, {}, [](const Round& round) {
        return std::pair(!round.ended.isValid(), round.started);
    });
    return site;
}

QJsonObject contentOf(const Sighting& sighting)
{
    QJsonArray messages;
    for (const Message& message : sighting.messages)
        messages << QJsonObject{{"channel", message.channel},
                                {"status", codeOf(message.health)},
                                {"code", message.code ? QJsonValue(*message.code) : QJsonValue()},
                                {"key", message.key}};
    return {{"time", storedTime(sighting.time)},
            {"presence", codeOf(sighting.presence)},
            {"status", sighting.health ? QJsonValue(codeOf(*sighting.health)) : QJsonValue()},
            {"messages", messages}};
}

Sighting sightingFrom(const QJsonObject& content)
{
    Sighting sighting{.time = timeFromStored(content["time"]),
                      .presence =
                          history::decoded(content["presence"].toString(), Presence::Unsure)};
    if (content["status"].isString())
        sighting.health = healthFrom(content["status"]);
    for (const auto& entry : content["messages"].toArray()) {
        const QJsonObject message = entry.toObject();
        sighting.messages.append({.channel = message["channel"].toInt(),
                                  .health = healthFrom(message["status"]),
                                  .code = wholeOf(message["code"]),
                                  .key = message["key"].toString()});
    }
    return sighting;
}

} // namespace lackmus::sites
