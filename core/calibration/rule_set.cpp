#include "core/calibration/rule_set.h"

#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/yaml.h"
#include "core/calibration/quantity.h"
#include <cmath>

namespace lackmus {
namespace {

/// `node` is what was read last.
void expectSound(const RuleSet& rules, const yaml::Node& node)
{
    if (const Result<> checked = checkRules(rules); !checked)
        yaml::refuse(node, checked.error().text());
}

void readLimits(const yaml::Node& root, RuleSet& rules)
{
    if (const yaml::Node tolerances = root["tolerance"]) {
        for (const auto& [unit, value] : yaml::entries(tolerances)) {
            const QString name = yaml::string(unit);
            for (const QString& known : rules.tolerances.keys()) {
                if (name != known && name.compare(known, Qt::CaseInsensitive) == 0)
                    yaml::refuseChoice(unit, {known});
            }
            rules.tolerances[name] = yaml::number(value);
            expectSound(rules, value);
        }
    }
    if (const yaml::Node percent = root["conductivity_percent"]) {
        rules.conductivityPercent = yaml::number(percent);
        expectSound(rules, percent);
    }
    if (const yaml::Node slope = root["slope"]) {
        const std::vector<yaml::Node> ends = yaml::items(slope);
        if (ends.size() != 2)
            yaml::refuse(slope, Tr::tr("Give the minimum and the maximum slope, like [90, 105]."));
        rules.lowestSlope = yaml::number(ends[0]);
        rules.highestSlope = yaml::number(ends[1]);
        expectSound(rules, slope);
    }
    if (root["zero_mv"]) {
        rules.largestOffset = yaml::number(root["zero_mv"]);
        expectSound(rules, root["zero_mv"]);
    }
    if (root["interval_days"])
        rules.intervalDays = yaml::integer(root["interval_days"], 1, RuleSet::longestInterval);
}

Result<RuleSet> loadRuleSet(const QString& path, RuleSet rules)
{
    rules.id = QFileInfo(path).completeBaseName();
    rules.builtIn = path.startsWith(u':');
    const auto read = [&rules](const yaml::Node& root) {
        yaml::expectFormat(root, ruleSetFormat);
        yaml::expectKeys(root, {"format", "name", "remark", "tolerance", "conductivity_percent",
                                "slope", "zero_mv", "interval_days"});
        rules.name = yaml::text(yaml::required(root, "name"));
        rules.remark = root["remark"] ? yaml::text(root["remark"]) : Text();
        readLimits(root, rules);
    };
    return yaml::read(path, read).map([&rules] { return rules; });
}

QByteArray yamlOfRules(const RuleSet& rules)
{
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << ruleSetFormat;
    out << "name" << YAML::DoubleQuoted << rules.name.get().toStdString();
    if (!rules.remark.isEmpty())
        out << "remark" << YAML::DoubleQuoted << rules.remark.get().toStdString();
    out << "tolerance" << YAML::Flow << YAML::BeginMap;
    for (const auto& [unit, value] : rules.tolerances.toStdMap())
        out << YAML::DoubleQuoted << unit.toStdString() << yaml::spelled(value);
    out << YAML::EndMap << "conductivity_percent" << yaml::spelled(rules.conductivityPercent);
    out << "slope" << YAML::Flow << YAML::BeginSeq << yaml::spelled(rules.lowestSlope)
        << yaml::spelled(rules.highestSlope) << YAML::EndSeq;
    out << "zero_mv" << yaml::spelled(rules.largestOffset) << "interval_days" << rules.intervalDays
        << YAML::EndMap;
    return QByteArray(out.c_str()) + '\n';
}

} // namespace

std::optional<double> Limit::at(double reference) const
{
    return percent
               ? std::max(amount, std::optional(convertedBy(*percent / 100, std::abs(reference))))
               : amount;
}

Limit RuleSet::toleranceFor(const QString& unit) const
{
    Limit limit;
    const Quantity* quantity = quantityWithUnit(unit);
    if (tolerances.contains(unit))
        limit.amount = tolerances[unit];
    else if (quantity != nullptr && tolerances.contains(quantity->standards().scale.unit))
        limit.amount =
            convertedBy(quantity->perBaseUnit, tolerances[quantity->standards().scale.unit]);
    if (conductivityQuantities().contains(quantity))
        limit.percent = conductivityPercent;
    return limit;
}

bool RuleSet::isSlopeTooLow(double percent) const
{
    return std::round(percent * 10) / 10 <= lowestSlope;
}

bool RuleSet::isSlopeTooHigh(double percent) const
{
    return std::round(percent * 10) / 10 > highestSlope;
}

Result<> checkTolerance(double tolerance)
{
    if (tolerance > 0 && tolerance <= 1000)
        return {};
    return fail(Cause::BadInput, Tr::tr("A tolerance must be above 0, and 1000 at most."));
}

Result<Limit> parseTolerance(const QString& text)
{
    const bool isShare = text.trimmed().endsWith(u'%');
    return parseNumber(isShare ? text.trimmed().chopped(1) : text)
        .and_then([isShare](double value) {
            return checkTolerance(value).map(
                [&] { return isShare ? Limit{.percent = value} : Limit{value}; });
        });
}

Result<> checkRules(const RuleSet& rules)
{
    for (const double tolerance : rules.tolerances.values() + QList{rules.conductivityPercent}) {
        if (Result<> checked = checkTolerance(tolerance); !checked)
            return checked;
    }
    if (rules.lowestSlope < RuleSet::leastSlopeLimit || rules.lowestSlope > RuleSet::mostSlopeLimit)
        return fail(Cause::BadInput, Tr::tr("The slope limit must lie between %1 and %2 percent.")
                                         .arg(RuleSet::leastSlopeLimit)
                                         .arg(RuleSet::mostSlopeLimit));
    if (rules.highestSlope <= rules.lowestSlope || rules.highestSlope > 150)
        return fail(Cause::BadInput,
                    Tr::tr("The maximum slope must be above the minimum, and 150 % at most."));
    if (rules.largestOffset <= 0 || rules.largestOffset > 500)
        return fail(Cause::BadInput,
                    Tr::tr("The limit for the zero point must be above 0, and 500 mV at most."));
    return {};
}

RuleStore::RuleStore(const RuleSet& general)
    : SetStore({.builtInFolder = ":/rules",
                .fixed = {general},
                .load = [general](const QString& path) { return loadRuleSet(path, general); },
                .check = checkRules,
                .toYaml = yamlOfRules,
                .noSuchSet =
                    [](const QString& id) { return Tr::tr("There is no rule set “%1”.").arg(id); }},
               dataFolder() + "/rules")
{
}

Result<RuleSet> RuleStore::forPoint(const QString& id) const
{
    return find(id.isEmpty() ? RuleSet::generalId.toString() : id);
}

RuleSet RuleStore::orGeneral(const QString& id) const
{
    if (const Result<RuleSet> own = forPoint(id))
        return *own;
    RuleSet general = sets().first();
    general.standsInFor = id;
    return general;
}

} // namespace lackmus
