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
    if (rules.isSlopeTooLow(slope))
        found << Breach::SlopeTooLow;
    if (rules.isSlopeTooHigh(slope))
        found << Breach::SlopeTooHigh;
    if (std::round(std::abs(*offset) * 10) / 10 > rules.largestOffset)
        found << Breach::Offset;
    return found;
}

QString explainBreach(Breach breach, const Evidence& evidence, Language in)
{
    const RuleSet& rules = evidence.rules;
    const QString slope = formatMeasure(evidence.coefficients.slope, in);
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

int Tolerance::decimals() const
{
    const Quantity* quantity = quantityWithUnit(unit);
    return quantity != nullptr ? qRound(-std::log10(quantity->resolution)) + 1 : 1;
}

double Tolerance::rounded(double value) const
{
    const double steps = std::pow(10.0, decimals());
    // Adding 0 turns a negative zero into a plain one.
    return std::round(value * steps) / steps + 0.0;
}

Conformity Tolerance::judge(const Point& point) const
{
    const std::optional<double> deviation = point.deviation();
    if (!deviation || !limit)
        return Conformity::NotJudged;
    return std::abs(rounded(*deviation)) <= *limit ? Conformity::Passed : Conformity::Failed;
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

QString Tolerance::describe(Language in) const
{
    return limit ? "±" + formatNumber(*limit, -1, in) + u' ' + printable(unit) : "–";
}

std::optional<double> offsetOf(const Coefficients& coefficients)
{
    const auto& [zero, slope] = coefficients;
    const Quantity* quantity = quantityWithUnit(zero.unit);
    if (quantity == nullptr || quantity->offsetOf == nullptr || !zero.value || !slope.value)
        return std::nullopt;
    return quantity->offsetOf(*zero.value, *slope.value);
}

Coefficients withLowerSlope(Coefficients held, std::optional<double> measured)
{
    if (measured && measured < held.slope.value)
        held.slope.value = measured;
    return held;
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
    if (!evidence.isComplete)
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
    if (judgement.conformity == Conformity::NotJudged)
        parts << (evidence.isComplete ? Tr::tr("Nothing was measured that the limits apply to.", in)
                                      : Tr::tr("The check was not finished.", in));
    if (judgement.conformity == Conformity::Passed && !evidence.readings.isEmpty())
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

QString describeRules(const RuleSet& rules)
{
    QStringList parts;
    for (const Quantity* quantity : allQuantities())
        parts << describeLimits(rules,
                                {quantity->scale.unit, rules.toleranceFor(quantity->scale.unit)});
    return (parts << Tr::tr("every %1 days").arg(rules.intervalDays)).join("; ");
}

QStringList readingTitles(Language in)
{
    return {Tr::tr("Reference", in), Tr::tr("Temperature", in), Tr::tr("Reading", in),
            Tr::tr("Deviation", in), Tr::tr("In tolerance", in)};
}

QStringList readingCells(const Point& point, const Tolerance& tolerance, Language in)
{
    const auto value = [&](std::optional<double> number) {
        return number ? formatQuantity(*number, tolerance.decimals(), printable(tolerance.unit), in)
                      : "–";
    };
    QString deviation = "–";
    if (const std::optional<double> own = point.deviation()) {
        const double shown = tolerance.rounded(*own);
        deviation = (shown > 0 ? "+" : "") + formatNumber(shown, tolerance.decimals(), in);
    }
    const Conformity conformity = tolerance.judge(point);
    const QString verdict = conformity == Conformity::Passed ? Tr::tr("yes", in) : Tr::tr("no", in);
    return {value(point.reference.value),
            std::isnan(point.signal.celsius) ? "–"
                                             : formatMeasure({point.signal.celsius, "°C"}, in),
            value(point.reading), deviation, conformity == Conformity::NotJudged ? "–" : verdict};
}

} // namespace lackmus
