#pragma once

#include "core/base/result.h"
#include "core/calibration/rule_set.h"
#include "core/history/revision.h"

namespace lackmus {

/// A place in the plant. Sensors come and go in it.
struct MeasuringPoint {
    static constexpr int longestName = 100;
    static constexpr int longestAddress = 200;

    QString id;   ///< At first it is the key of its first sensor, and so the same on every laptop.
    QString name; ///< Where it is empty, the sensor's own description counts.
    QString customer;
    QString site;
    QString rules;             ///< The id of a rule set. Empty for the general one.
    QList<Revision> revisions; ///< All of the above comes from these.

    [[nodiscard]] Details details() const;
    static MeasuringPoint from(const QString& id, QList<Revision> revisions);
};

/// Gives the rule set that counts for a measuring point now.
using RulesOf = std::function<RuleSet(const MeasuringPoint&)>;

/// Refuses texts past their limits.
Result<> checkPoint(const MeasuringPoint& point);

/// From a moment on, a sensor is at a measuring point.
struct Installation {
    QString id;
    MeasuringPoint point;
    QDateTime since;
};

/// Another sensor has taken this one's place.
struct Succession {
    QString sensor; ///< Its key.
    QDateTime since;
};

} // namespace lackmus
