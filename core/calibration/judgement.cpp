#include "core/calibration/judgement.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

QList<Breach> breachesOf(const RuleSet& rules, const Coefficients& coefficients)
{
    const std::optional<double> offset = offsetOf(coefficients);
    if (!offset)
        return {};
    const double slope = coefficients.slope.value.value_or(0);
    QList<Breach> found;
    const double other = coefficients.alkalineSlope.value.value_or(slope);
    if (rules.isSlopeTooLow(std::min(slope, other)))
        found << Breach::SlopeTooLow;
    if (rules.isSlopeTooHigh(std::max(slope, other)))
        found << Breach::SlopeTooHigh;
    if (std::round(std::abs(*offset) * 10) / 10 > rules.largestOffset)
        found << Breach::Offset;
    return found;
}

QString explainBreach(Breach breach, const Evidence& evidence, Language in)
{
    const RuleSet& rules = evidence.rules;
    const Coefficients& held = evidence.coefficients;
    const bool isAlkaline =
        held.alkalineSlope.value
        && (held.alkalineSlope.value < held.slope.value) == (breach == Breach::SlopeTooLow);
    const QString slope = formatMeasure(isAlkaline ? held.alkalineSlope : held.slope, in);
    switch (breach) {
    case Breach::Deviation:
        return (evidence.isAsLeft ? Tr::tr("A reading as left is outside the tolerance of %1.", in)
                                  : Tr::tr("A reading is outside the tolerance of %1.", in))
            .arg(evidence.tolerance.describe(in));
    case Breach::SlopeTooLow:
        return Tr::tr("The slope of %1 is not above the minimum of %2.", in)
            .arg(slope, formatQuantity(rules.lowestSlope, -1, "%", in));
    case Breach::SlopeTooHigh:
        return Tr::tr("The slope of %1 is above the maximum of %2.", in)
            .arg(slope, formatQuantity(rules.highestSlope, -1, "%", in));
    case Breach::Offset:
        return Tr::tr("The zero point is off by %1, and the limit is ±%2.", in)
            .arg(formatMeasure({offsetOf(evidence.coefficients), "mV"}, in),
                 formatQuantity(rules.largestOffset, -1, "mV", in));
    case Breach::SensorFailure:
        break;
    }
    return Tr::tr("The sensor reported a failure.", in);
}

} // namespace

std::optional<double> Tolerance::deviationOf(const Point& point) const
{
    const std::optional<double> exact = point.deviation();
    return exact ? std::optional(roundedAs(unit, *exact, point.reference.value)) : std::nullopt;
}

Conformity Tolerance::judge(const Point& point) const
{
    const std::optional<double> deviation = deviationOf(point);
    const std::optional<double> widest = limit.at(point.reference.value);
    if (!deviation || !widest)
        return Conformity::NotJudged;
    return std::abs(*deviation) <= *widest ? Conformity::Passed : Conformity::Failed;
}

Conformity Tolerance::judge(const QList<Point>& points) const
{
    Conformity all = points.isEmpty() ? Conformity::NotJudged : Conformity::Passed;
    for (const Point& point : points) {
        if (const Conformity own = judge(point);
            own != Conformity::Passed && all != Conformity::Failed)
            all = own;
    }
    return all;
}

QString Tolerance::describeDeviation(const Point& point, Language in) const
{
    const std::optional<double> shown = deviationOf(point);
    if (!shown)
        return "–";
    const QString sign = *shown > 0 ? "+" : "";
    QString text = sign + formatNumber(*shown, decimalsOf(unit, point.reference.value), in);
    if (const double whole = std::abs(point.reference.value); limit.percent && whole > 0)
        text += " (" + sign + formatQuantity(100 * *shown / whole, 2, "%", in) + u')';
    return text;
}

QString Tolerance::describe(Language in) const
{
    const QString amount =
        limit.amount
            ? ("±" + formatNumber(*limit.amount, -1, in) + u' ' + printable(unit)).trimmed()
            : QString();
    if (!limit.percent)
        return limit.amount ? amount : "–";
    const QString share = "±" + formatQuantity(*limit.percent, -1, "%", in);
    return limit.amount ? Tr::tr("%1, at least %2", in).arg(share, amount) : share;
}

std::optional<double> offsetOf(const Coefficients& coefficients)
{
    const Measure& zero = coefficients.zero;
    const Measure& slope = coefficients.slope;
    const Quantity* quantity = quantityWithUnit(zero.unit);
    if (quantity == nullptr || quantity->offsetOf == nullptr || !zero.value || !slope.value)
        return std::nullopt;
    return quantity->offsetOf(*zero.value, *slope.value);
}

bool isInDoubt(const Evidence& evidence)
{
    return judge(evidence).hasFailed() || evidence.cautions.contains(Caution::NeverMoved)
           || evidence.cautions.contains(Caution::EarlierMiss);
}

Evidence withLowerSlope(Evidence evidence, std::optional<double> measured)
{
    evidence.hasEarlierSlope = measured && measured < evidence.coefficients.slope.value;
    if (evidence.hasEarlierSlope)
        evidence.coefficients.slope.value = measured;
    return evidence;
}

Judgement judge(const Evidence& evidence)
{
    const Conformity readings = evidence.tolerance.judge(evidence.readings);
    QList<Breach> breaches = breachesOf(evidence.rules, evidence.coefficients);
    if (readings == Conformity::Failed)
        breaches.prepend(Breach::Deviation);
    if (evidence.cautions.contains(Caution::SensorFailure))
        breaches << Breach::SensorFailure;
    if (!breaches.isEmpty())
        return {Conformity::Failed, breaches};
    if (!evidence.isComplete || evidence.cautions.contains(Caution::NeverMoved))
        return {};
    if (!evidence.readings.isEmpty())
        return {readings};
    return {offsetOf(evidence.coefficients) ? Conformity::Passed : Conformity::NotJudged};
}

QString codeOf(Conformity conformity)
{
    switch (conformity) {
    case Conformity::NotJudged:
        return "not-judged";
    case Conformity::Passed:
        return "passed";
    case Conformity::Failed:
        return "failed";
    }
    return {};
}

QString codeOf(Breach breach)
{
    switch (breach) {
    case Breach::Deviation:
        return "deviation";
    case Breach::SlopeTooLow:
        return "slope-too-low";
    case Breach::SlopeTooHigh:
        return "slope-too-high";
    case Breach::Offset:
        return "zero-point";
    case Breach::SensorFailure:
        return "sensor-failure";
    }
    return {};
}

QString nameOf(Conformity conformity, Language in)
{
    switch (conformity) {
    case Conformity::NotJudged:
        return Tr::tr("Not judged", in);
    case Conformity::Passed:
        return Tr::tr("Passed", in);
    case Conformity::Failed:
        return Tr::tr("Not passed", in);
    }
    return {};
}

QString nameOfLimits(const Evidence& evidence, Language in)
{
    const RuleSet& rules = evidence.rules;
    const bool isOwn = evidence.tolerance.limit == rules.toleranceFor(evidence.tolerance.unit);
    return joinFilled({rules.name.get(in),
                       rules.standsInFor.isEmpty()
                           ? QString()
                           : Tr::tr("in place of the missing “%1”", in).arg(rules.standsInFor),
                       isOwn ? QString() : Tr::tr("but with a tolerance given for this job", in)},
                      ", ");
}

QString explain(const Evidence& evidence, Language in)
{
    const Judgement judgement = judge(evidence);
    QStringList parts;
    for (const Breach breach : judgement.breaches)
        parts << explainBreach(breach, evidence, in);
    if (judgement.breaches.contains(Breach::SlopeTooLow) && evidence.hasEarlierSlope)
        parts << Tr::tr("That slope was measured by an earlier two-point calibration, and is not "
                        "the one in the sensor.",
                        in);
    if (judgement.conformity == Conformity::NotJudged && evidence.isComplete
        && evidence.cautions.contains(Caution::NeverMoved))
        parts << Tr::tr("A reading that may be frozen proves nothing.", in);
    else if (judgement.conformity == Conformity::NotJudged)
        parts << (evidence.isComplete ? Tr::tr("Nothing was measured that the limits apply to.", in)
                                      : Tr::tr("The check was not finished.", in));
    if (judgement.conformity == Conformity::Passed && evidence.wasRepeated)
        parts << Tr::tr("A reading as left was outside the tolerance of %1, and is within it on "
                        "repeating.",
                        in)
                     .arg(evidence.tolerance.describe(in));
    else if (judgement.conformity == Conformity::Passed && !evidence.readings.isEmpty())
        parts << (evidence.isAsLeft
                      ? Tr::tr("Each reading as left is within the tolerance of %1.", in)
                      : Tr::tr("Each reading is within the tolerance of %1.", in))
                     .arg(evidence.tolerance.describe(in));
    if (judgement.conformity == Conformity::Passed && offsetOf(evidence.coefficients))
        parts << Tr::tr("Zero point and slope are within their limits.", in);
    return parts.join(u' ');
}

QString describeLimits(const RuleSet& rules, const Tolerance& tolerance, Language in)
{
    QStringList parts{Tr::tr("tolerance %1", in).arg(tolerance.describe(in))};
    if (const Quantity* quantity = quantityWithUnit(tolerance.unit);
        quantity != nullptr && quantity->offsetOf != nullptr)
        parts << Tr::tr("slope above %1 up to %2", in)
                     .arg(formatQuantity(rules.lowestSlope, -1, "%", in),
                          formatQuantity(rules.highestSlope, -1, "%", in))
              << Tr::tr("zero point within ±%1", in)
                     .arg(formatQuantity(rules.largestOffset, -1, "mV", in));
    return parts.join("; ");
}

QString describeLimits(const Evidence& evidence, Language in)
{
    return offsetOf(evidence.coefficients)
               ? describeLimits(evidence.rules, evidence.tolerance, in)
               : Tr::tr("tolerance %1", in).arg(evidence.tolerance.describe(in));
}

QString describeRules(const RuleSet& rules)
{
    QStringList parts;
    for (const Quantity* quantity : allQuantities())
        parts << (quantity->isRelative ? Tr::tr("conductivity: %1") : "%1")
                     .arg(describeLimits(
                         rules, {quantity->scale.unit, rules.toleranceFor(quantity->scale.unit)}));
    return (parts << Tr::tr("every %1 days").arg(rules.intervalDays)).join("; ");
}

QStringList readingTitles(Language in)
{
    return {Tr::tr("Reference", in), Tr::tr("Temperature", in), Tr::tr("Reading", in),
            Tr::tr("Deviation", in), Tr::tr("In tolerance", in)};
}

QStringList readingCells(const Point& point, const Tolerance& tolerance, Language in)
{
    const int decimals = decimalsOf(tolerance.unit, point.reference.value);
    const auto value = [&](std::optional<double> number) {
        return number ? formatQuantity(*number, decimals, printable(tolerance.unit), in) : "–";
    };
    const Conformity conformity = tolerance.judge(point);
    const QString verdict = conformity == Conformity::Passed ? Tr::tr("yes", in) : Tr::tr("no", in);
    return {value(point.reference.value), formatMeasure({point.signal.celsius, "°C"}, in),
            value(point.reading), tolerance.describeDeviation(point, in),
            conformity == Conformity::NotJudged ? "–" : verdict};
}

} // namespace lackmus
