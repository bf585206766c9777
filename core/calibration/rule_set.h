#pragma once

#include "core/base/language.h"
#include "core/calibration/set_store.h"
#include <optional>

namespace lackmus {

constexpr int ruleSetFormat = 1;

/// How far a reading may be from its reference. With both members, the wider one counts.
struct Limit {
    std::optional<double> amount;  ///< In the reading's unit.
    std::optional<double> percent; ///< Of the reference.

    bool operator==(const Limit&) const = default;
    [[nodiscard]] std::optional<double> at(double reference) const;
};

/// What is demanded of a measuring point. As it is made, it is the general set.
struct RuleSet {
    static constexpr QStringView generalId = u"general";
    static constexpr double leastSlopeLimit = 50;
    static constexpr double mostSlopeLimit = 100;
    static constexpr int longestInterval = 3650;

    QString id = generalId.toString();
    Text name{"General", "Allgemein"};
    Text remark; ///< Where it comes from, and what it leaves out.
    /// How far a reading may be from a standard, by the unit of both.
    QMap<QString, double> tolerances{{"pH", 0.05}, {"mV", 10}, {"%", 2}};
    double conductivityPercent = 2; ///< The same in percent of the standard.

    // For pH electrodes.
    double lowestSlope = 85; ///< In percent. The slope must be above it.
    double highestSlope = 110;
    double largestOffset = 60; ///< The signal in pH 7 at 25 °C, in mV.
    int intervalDays = 30;
    bool builtIn = true;
    QString standsInFor; ///< The id of a point's own set, where that cannot be read.

    [[nodiscard]] Limit toleranceFor(const QString& unit) const;
    // The slope counts as it is shown, to a tenth of a percent.
    [[nodiscard]] bool isSlopeTooLow(double percent) const;
    [[nodiscard]] bool isSlopeTooHigh(double percent) const;
};

/// Refuses limits that make no sense.
Result<> checkRules(const RuleSet& rules);
Result<> checkTolerance(double tolerance);
/// "0.05", or "2 %" for a share of the reference.
Result<Limit> parseTolerance(const QString& text);

/// A file may leave out any limit. It then has that of the general set.
class RuleStore : public SetStore<RuleSet>
{
public:
    explicit RuleStore(const RuleSet& general = {});

    /// The general set for an empty id.
    [[nodiscard]] Result<RuleSet> forPoint(const QString& id) const;
    /// The same, with the general set standing in for one that is missing.
    [[nodiscard]] RuleSet orGeneral(const QString& id) const;
};

} // namespace lackmus
