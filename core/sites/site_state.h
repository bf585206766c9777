#pragma once

#include "core/history/due.h"
#include "core/history/history_file.h"
#include "core/sites/site.h"

namespace lackmus {

/// A point of a site with what the history knows of it.
struct PointState {
    SitePoint point;
    MeasuringPoint details; ///< Without an id if the history does not have it.
    RuleSet rules;
    /// All that were ever at the point. They have their records where those were asked for.
    QList<SensorHistory> sensors;
    std::optional<SensorHistory> sensor; ///< The one that is there now.
    Standing standing;                   ///< Of that one.
    bool isVacant = false;               ///< Its sensor is at another point now.

    /// As it was typed.
    [[nodiscard]] QString name() const
    {
        return details.name.isEmpty() ? point.name : details.name;
    }
    /// Which device should answer.
    [[nodiscard]] Identity expected() const { return sensor ? sensor->device : point.device; }
    /// `daysAhead` makes it due that much earlier.
    [[nodiscard]] Due due(QDate today, int daysAhead = 0) const;
    /// Of its sensor, apart from attempts that came to nothing.
    [[nodiscard]] std::optional<Record> lastResult() const;
    /// What its transmitter has on record, if that is later.
    [[nodiscard]] std::optional<DeviceCalibration> laterDeviceCalibration() const;
    /// Each of its sensors with only the records that were made here.
    [[nodiscard]] QList<SensorHistory> ownRecords() const;
    /// The same with only the work that Lackmus has done from `time` on.
    [[nodiscard]] QList<SensorHistory> workSince(const QDateTime& time) const;
    [[nodiscard]] bool wasWrittenBy(const WriteReport& write) const;
};

struct SiteState {
    Site site;
    QList<PointState> points;

    /// Null if there is none.
    [[nodiscard]] const PointState* find(const QString& pointId) const;
    /// Those that are not retired.
    [[nodiscard]] QList<const PointState*> activePoints() const;
};

struct SiteStates {
    QList<SiteState> sites; ///< By name, without those that were removed.
    QList<Error> problems;  ///< What could not be read. The rest is there.
};

namespace sites {

/// The user's sites. The one with the id `detailed` has its records. It blocks.
Result<SiteStates> readStates(const RulesOf& rulesOf, const QString& detailed = {});
/// One of them with its records. It fails where the history cannot be read.
Result<SiteState> readState(const QString& id, const RulesOf& rulesOf = {});
/// The writes to the site's devices, the newest first.
Result<QList<history::KeptWrite>> writesTo(const SiteState& site);

} // namespace sites
} // namespace lackmus
