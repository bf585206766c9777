#include "core/history/document_json.h"

#include "core/base/format.h"
#include "core/history/history_rows.h"
#include <QJsonArray>

namespace lackmus::history {
namespace {

QJsonValue jsonOf(std::optional<double> number)
{
    return number && std::isfinite(*number) ? QJsonValue(*number) : QJsonValue();
}
std::optional<double> numberOf(const QJsonValue& json)
{
    return json.isDouble() ? std::optional(json.toDouble()) : std::nullopt;
}

QJsonValue jsonOf(const Text& text)
{
    return QJsonArray{text.english, text.german};
}
Text wordsOf(const QJsonValue& json)
{
    return {json[0].toString(), json[1].toString()};
}

QJsonValue jsonOf(const Measure& measure)
{
    return QJsonArray{jsonOf(measure.value), measure.unit};
}
Measure measureOf(const QJsonValue& json)
{
    return {numberOf(json[0]), json[1].toString()};
}

/// With its offset from UTC, so that it is one moment, and shows as the clock on the wall did.
QJsonValue jsonOf(const QDateTime& time)
{
    return time.isValid() ? withOffset(time).toString(Qt::ISODateWithMs) : QString();
}
QDateTime timeOf(const QJsonValue& json)
{
    return QDateTime::fromString(json.toString(), Qt::ISODateWithMs);
}

QJsonValue jsonOf(const Bottle& bottle)
{
    return QJsonObject{{"value", jsonOf(Measure{bottle.value, bottle.unit})},
                       {"maker", bottle.maker},
                       {"lot", bottle.lot},
                       {"use_by", bottle.useBy.toString(Qt::ISODate)},
                       {"certificate", bottle.certificate},
                       {"uncertainty", jsonOf(bottle.uncertainty)}};
}

Bottle bottleOf(const QJsonValue& json)
{
    const Measure value = measureOf(json["value"]);
    return {.value = value.value.value_or(0),
            .unit = value.unit,
            .maker = json["maker"].toString(),
            .lot = json["lot"].toString(),
            .useBy = QDate::fromString(json["use_by"].toString(), Qt::ISODate),
            .certificate = json["certificate"].toString(),
            .uncertainty = numberOf(json["uncertainty"])};
}

QJsonValue jsonOf(const QList<Point>& points)
{
    QJsonArray all;
    for (const Point& point : points) {
        const Reference& reference = point.reference;
        all << QJsonObject{{"reference", reference.value},
                           {"nominal", jsonOf(reference.nominal)},
                           {"per_kelvin", reference.perKelvin},
                           {"bottle", reference.bottle ? jsonOf(*reference.bottle) : QJsonValue()},
                           {"expired", reference.isExpired},
                           {"reading", jsonOf(point.reading)},
                           {"signal", point.signal.value},
                           {"celsius", jsonOf(point.signal.celsius)},
                           {"stable", point.wasStable},
                           {"scatter", point.scatter},
                           {"drift_left", point.driftLeft}};
    }
    return all;
}

QList<Point> pointsOf(const QJsonValue& all)
{
    QList<Point> points;
    for (const auto& element : all.toArray()) {
        const QJsonValue json = element;
        points.append({.signal = {json["signal"].toDouble(), json["celsius"].toDouble(qQNaN())},
                       .reference = {.value = json["reference"].toDouble(),
                                     .nominal = numberOf(json["nominal"]),
                                     .perKelvin = json["per_kelvin"].toDouble(),
                                     .bottle = json["bottle"].isObject()
                                                   ? std::optional(bottleOf(json["bottle"]))
                                                   : std::nullopt,
                                     .isExpired = json["expired"].toBool()},
                       .wasStable = json["stable"].toBool(),
                       .reading = numberOf(json["reading"]),
                       .scatter = json["scatter"].toDouble(),
                       .driftLeft = json["drift_left"].toDouble()});
    }
    return points;
}

QJsonValue jsonOf(const Tolerance& tolerance)
{
    return QJsonArray{jsonOf(tolerance.limit.amount), tolerance.unit,
                      jsonOf(tolerance.limit.percent)};
}
Tolerance toleranceOf(const QJsonValue& json)
{
    return {json[1].toString(), {numberOf(json[0]), numberOf(json[2])}};
}

QJsonValue jsonOf(const Coefficients& coefficients)
{
    QJsonObject all;
    for (const Coefficients::Field field : Coefficients::fields) {
        if (coefficients.*field != Measure())
            all[codeOf(field)] = jsonOf(coefficients.*field);
    }
    return all;
}
/// Those that it does not name stay as they are.
Coefficients coefficientsOf(const QJsonValue& json, Coefficients known = {})
{
    for (const Coefficients::Field field : Coefficients::fields) {
        if (const QJsonValue own = json[codeOf(field)]; own.isArray())
            known.*field = measureOf(own);
    }
    return known;
}

Coefficients beyondZeroAndSlope(Coefficients coefficients)
{
    coefficients.zero = coefficients.slope = {};
    return coefficients;
}

QJsonValue jsonOf(const RuleSet& rules)
{
    QJsonObject tolerances;
    for (const auto& [unit, limit] : rules.tolerances.toStdMap())
        tolerances[unit] = limit;
    return QJsonObject{{"id", rules.id},
                       {"name", jsonOf(rules.name)},
                       {"remark", jsonOf(rules.remark)},
                       {"tolerances", tolerances},
                       {"conductivity_percent", rules.conductivityPercent},
                       {"lowest_slope", rules.lowestSlope},
                       {"highest_slope", rules.highestSlope},
                       {"zero_mv", rules.largestOffset},
                       {"interval_days", rules.intervalDays},
                       {"stands_in_for", rules.standsInFor}};
}

RuleSet rulesOf(const QJsonValue& json)
{
    QMap<QString, double> tolerances;
    for (const QString& unit : json["tolerances"].toObject().keys())
        tolerances[unit] = json["tolerances"][unit].toDouble();
    return {.id = json["id"].toString(),
            .name = wordsOf(json["name"]),
            .remark = wordsOf(json["remark"]),
            .tolerances = tolerances,
            .conductivityPercent =
                json["conductivity_percent"].toDouble(RuleSet().conductivityPercent),
            .lowestSlope = json["lowest_slope"].toDouble(),
            .highestSlope = json["highest_slope"].toDouble(),
            .largestOffset = json["zero_mv"].toDouble(),
            .intervalDays = json["interval_days"].toInt(),
            .standsInFor = json["stands_in_for"].toString()};
}

} // namespace

QJsonObject proofContentOf(const CalibrationRun& attempt)
{
    const Proof proof = attempt.proof.value_or(Proof());
    QJsonObject content{{"rules", jsonOf(proof.rules)},
                        {"tolerance", jsonOf(proof.tolerance)},
                        {"stable_for", toSeconds(proof.stableFor)},
                        {"band", jsonOf(proof.band)},
                        {"as_found", jsonOf(proof.asFound)},
                        {"complete", proof.isComplete},
                        {"measured_slope", jsonOf(proof.measuredSlope)},
                        {"by_readings", proof.goesByReadings},
                        {"band_in_percent", proof.isBandInPercent},
                        {"before", jsonOf(beyondZeroAndSlope(attempt.before))},
                        {"after", jsonOf(beyondZeroAndSlope(attempt.after))}};
    if (proof.instrument)
        content["instrument"] = *proof.instrument;
    if (proof.grab)
        content["grab"] =
            QJsonObject{{"time", jsonOf(proof.grab->time)}, {"instrument", proof.grab->instrument}};
    return content;
}

void takeProof(const QJsonObject& content, CalibrationRun& attempt)
{
    Proof proof{.rules = rulesOf(content["rules"]),
                .tolerance = toleranceOf(content["tolerance"]),
                .stableFor = fromSeconds(std::clamp(content["stable_for"].toDouble(), 0.0, 1e6)),
                .band = measureOf(content["band"]),
                .asFound = pointsOf(content["as_found"]),
                .isComplete = content["complete"].toBool(),
                .measuredSlope = numberOf(content["measured_slope"]),
                .goesByReadings = content["by_readings"].toBool(),
                .isBandInPercent = content["band_in_percent"].toBool()};
    if (content.contains("instrument"))
        proof.instrument = content["instrument"].toString();
    if (const QJsonValue grab = content["grab"]; grab.isObject())
        proof.grab = {timeOf(grab["time"]), grab["instrument"].toString()};
    attempt.proof = proof;
    attempt.before = coefficientsOf(content["before"], attempt.before);
    attempt.after = coefficientsOf(content["after"], attempt.after);
}

QJsonObject contentOf(const CheckAsLeft& check)
{
    QJsonArray cautions;
    for (const Caution caution : check.cautions)
        cautions << codeOf(caution);
    return {{"time", jsonOf(check.time)},
            {"tolerance", jsonOf(check.tolerance)},
            {"points", jsonOf(check.points)},
            {"cautions", cautions},
            {"complete", check.isComplete},
            {"after_keypad", check.afterKeypad ? jsonOf(*check.afterKeypad) : QJsonValue()}};
}

CheckAsLeft checkFrom(const QString& id, const QJsonObject& content)
{
    CheckAsLeft check{.id = id,
                      .time = timeOf(content["time"]),
                      .tolerance = toleranceOf(content["tolerance"]),
                      .points = pointsOf(content["points"]),
                      .isComplete = content["complete"].toBool()};
    if (content["after_keypad"].isObject())
        check.afterKeypad = coefficientsOf(content["after_keypad"]);
    for (const auto& code : content["cautions"].toArray())
        check.cautions << decoded(code.toString(), lastCaution);
    return check;
}

QJsonObject contentOf(const Revision& revision)
{
    return {{"number", revision.number},    {"time", jsonOf(revision.author.time)},
            {"name", revision.author.name}, {"detail", codeOf(revision.detail)},
            {"old", revision.before},       {"new", revision.after}};
}

Revision revisionFrom(const QString& id, const QJsonObject& content)
{
    return {.id = id,
            .number = content["number"].toInt(),
            .author = {content["name"].toString(), timeOf(content["time"])},
            .detail = decoded(content["detail"].toString(), Detail::Rules),
            .before = content["old"].toString(),
            .after = content["new"].toString()};
}

QJsonObject contentOf(const CertificateIssue& issue)
{
    return {{"revision", issue.revision},
            {"replaces", issue.replaces},
            {"time", jsonOf(issue.time)},
            {"fingerprint", issue.fingerprint}};
}

CertificateIssue issueFrom(const QString& number, const QJsonObject& content)
{
    return {.number = number,
            .revision = content["revision"].toInt(),
            .replaces = content["replaces"].toString(),
            .time = timeOf(content["time"]),
            .fingerprint = content["fingerprint"].toString()};
}

QJsonObject contentOf(const Installation& installation)
{
    return {{"since", jsonOf(installation.since)}};
}

Installation installationFrom(const QString& id, const QString& point, const QJsonObject& content)
{
    return {.id = id, .point = {point}, .since = timeOf(content["since"])};
}

QJsonObject contentOf(const WriteReport& write)
{
    QJsonObject content{
        {"time", jsonOf(write.time)},   {"serial_number", write.device.serialNumber},
        {"tag", write.device.tag},      {"simulated", write.device.simulated},
        {"type", jsonOf(write.type)},   {"line", write.line},
        {"address", write.address},     {"technician", write.technician},
        {"work", codeOf(write.work)},   {"key", write.key},
        {"label", jsonOf(write.label)}, {"old", jsonOf(write.before)},
        {"new", jsonOf(write.value)},   {"fate", codeOf(write.fate)}};
    if (!write.recordKey.isEmpty())
        content["record_key"] = write.recordKey;
    return content;
}

WriteReport writeFrom(const QJsonObject& content)
{
    return {.time = timeOf(content["time"]),
            .device = {.serialNumber = content["serial_number"].toString(),
                       .tag = content["tag"].toString(),
                       .simulated = content["simulated"].toBool()},
            .type = wordsOf(content["type"]),
            .address = content["address"].toInt(),
            .work = decoded(content["work"].toString(), Work::Forcing),
            .key = content["key"].toString(),
            .label = wordsOf(content["label"]),
            .before = wordsOf(content["old"]),
            .value = wordsOf(content["new"]),
            .fate = decoded(content["fate"].toString(), WriteReport::Fate::Unknown),
            .line = content["line"].toString(),
            .technician = content["technician"].toString(),
            .recordKey = content["record_key"].toString()};
}

QJsonObject contentOf(const ServiceEvent& event)
{
    QJsonObject content{
        {"kind", codeOf(event)}, {"time", jsonOf(event.time)}, {"technician", event.technician}};
    if (const auto* change = event.as<ElectrodeChange>())
        content["counter"] = change->counter;
    if (const auto* seen = event.as<DeviceCalibration>())
        content["calibration"] = QJsonObject{
            {"channel", seen->channel},       {"serial_number", seen->serialNumber},
            {"count", seen->count},           {"time", jsonOf(seen->time)},
            {"method", jsonOf(seen->method)}, {"measured", seen->isMeasured},
            {"clock_off", seen->isClockOff},  {"coefficients", jsonOf(seen->coefficients)}};
    if (const auto* test = event.as<OutputTest>()) {
        QJsonArray steps;
        for (const OutputTest::Step& step : test->steps)
            steps.append(QJsonArray{step.level, jsonOf(step.arrived)});
        content["test"] = QJsonObject{{"key", test->key},
                                      {"output", jsonOf(test->output)},
                                      {"unit", test->unit},
                                      {"tolerance", test->tolerance},
                                      {"steps", steps}};
    }
    return content;
}

ServiceEvent eventFrom(const QString& id, const QJsonObject& content)
{
    ServiceEvent event{.id = id,
                       .time = timeOf(content["time"]),
                       .technician = content["technician"].toString(),
                       .what = ElectrodeChange{content["counter"].toInt()}};
    if (const QJsonValue seen = content["calibration"]; seen.isObject())
        event.what = DeviceCalibration{.readAt = event.time,
                                       .channel = seen["channel"].toInt(),
                                       .serialNumber = seen["serial_number"].toString(),
                                       .count = seen["count"].toInt(),
                                       .time = timeOf(seen["time"]),
                                       .method = wordsOf(seen["method"]),
                                       .isMeasured = seen["measured"].toBool(),
                                       .isClockOff = seen["clock_off"].toBool(),
                                       .coefficients = coefficientsOf(seen["coefficients"])};
    if (const QJsonValue json = content["test"]; json.isObject()) {
        OutputTest test{.key = json["key"].toString(),
                        .output = wordsOf(json["output"]),
                        .unit = json["unit"].toString(),
                        .tolerance = json["tolerance"].toDouble()};
        for (const auto& element : json["steps"].toArray()) {
            const QJsonValue step = element;
            test.steps.append({step[0].toDouble(), numberOf(step[1])});
        }
        event.what = test;
    }
    if (codeOf(event) != content["kind"].toString() || !event.time.isValid())
        Database::refuseAsDamaged();
    return event;
}

QJsonObject contentOf(const Standing& standing)
{
    return {{"proof", standing.hasProof},
            {"last", jsonOf(standing.last)},
            {"misdated", standing.isMisdated},
            {"zero", jsonOf(standing.coefficients.zero)},
            {"slope", jsonOf(standing.coefficients.slope)},
            {"further", jsonOf(beyondZeroAndSlope(standing.coefficients))},
            {"trouble", int(standing.trouble)},
            {"measured_slope", jsonOf(standing.slope)},
            {"discarded_slope", jsonOf(standing.discardedSlope)},
            {"names", QJsonArray::fromStringList(standing.names)}};
}

Standing standingFrom(const QJsonObject& content)
{
    return {.hasProof = content["proof"].toBool(),
            .last = timeOf(content["last"]),
            .isMisdated = content["misdated"].toBool(),
            .coefficients = coefficientsOf(
                content["further"], {measureOf(content["zero"]), measureOf(content["slope"])}),
            .trouble = Standing::Trouble(
                std::clamp(content["trouble"].toInt(), 0, int(Standing::Trouble::NewElectrode))),
            .slope = numberOf(content["measured_slope"]),
            .discardedSlope = numberOf(content["discarded_slope"]),
            .names = content["names"].toVariant().toStringList()};
}

} // namespace lackmus::history
