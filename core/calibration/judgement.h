#pragma once

#include "core/calibration/caution.h"
#include "core/calibration/plan.h"

namespace lackmus {

/// Our verdict on a check or an adjustment, by a rule set. The wizard, the history, the due list
/// and the certificate all take it from here.

enum class Conformity {
    NotJudged, ///< Nothing was measured that could have failed.
    Passed,
    Failed,
};

enum class Breach { Deviation, SlopeTooLow, SlopeTooHigh, Offset, SensorFailure };

/// What readings are held against.
struct Tolerance {
    QString unit;
    Limit limit;

    /// The point's, as it is shown and judged: to a thousandth of a pH, say.
    [[nodiscard]] std::optional<double> deviationOf(const Point& point) const;
    [[nodiscard]] Conformity judge(const Point& point) const;
    /// Failed if one fails, and passed if all pass.
    [[nodiscard]] Conformity judge(const QList<Point>& points) const;
    /// "+0.012", and also in percent where the limit is.
    [[nodiscard]] QString describeDeviation(const Point& point, Language in = language()) const;
    /// "±0.05 pH"
    [[nodiscard]] QString describe(Language in = language()) const;
};

struct Judgement {
    Conformity conformity = Conformity::NotJudged;
    QList<Breach> breaches;

    [[nodiscard]] bool hasFailed() const { return conformity == Conformity::Failed; }
};

/// What a judgement rests on.
struct Evidence {
    RuleSet rules;
    Tolerance tolerance;
    QList<Point> readings; ///< Those that tell how the device was left. There may be none.
    Coefficients coefficients;
    QList<Caution> cautions;
    bool isComplete = true;       ///< A check that was broken off can fail, but not pass.
    bool isAsLeft = false;        ///< The readings were taken after an adjustment.
    bool hasEarlierSlope = false; ///< The slope is not the device's, but was measured before.
    bool wasRepeated = false;     ///< The readings replace some as left that had failed.
};

Judgement judge(const Evidence& evidence);
/// Whether the device must not be relied on: it has failed, now or earlier, or may be frozen.
bool isInDoubt(const Evidence& evidence);
/// For work that measures no slope: the device's, or the one that was `measured` if that is lower.
Evidence withLowerSlope(Evidence evidence, std::optional<double> measured);
/// Nothing where the rule sets have no limits for these coefficients.
std::optional<double> offsetOf(const Coefficients& coefficients);

// For scripts, whatever the language: "passed", "slope-too-low".
QString codeOf(Conformity conformity);
QString codeOf(Breach breach);

QString nameOf(Conformity conformity, Language in = language());
/// The rule set's name, which says so where the limits were not simply that set's.
QString nameOfLimits(const Evidence& evidence, Language in = language());
/// Each breach in a sentence, with its figures. For a pass, what it rests on.
QString explain(const Evidence& evidence, Language in = language());
/// "±0.05 pH; slope above 85 % up to 110 %; zero point within ±60 mV"
QString describeLimits(const RuleSet& rules, const Tolerance& tolerance, Language in = language());
/// Only those that the judgement could go by.
QString describeLimits(const Evidence& evidence, Language in = language());

/// The same for all units, with the interval.
QString describeRules(const RuleSet& rules);

// The readings of a check as a table for people.
QStringList readingTitles(Language in = language());
QStringList readingCells(const Point& point, const Tolerance& tolerance, Language in = language());

} // namespace lackmus
