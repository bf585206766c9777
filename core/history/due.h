#pragma once

#include "core/history/sensor_history.h"

namespace lackmus {

/// All of a sensor's records that decides when it is due, whatever the rule set. It is small, so
/// that the due list need not read the records.
struct Standing {
    /// Why it cannot be relied on, whatever the date. Stored files hold these numbers.
    enum class Trouble {
        None,
        Damaged,
        Rejected,
        Unconfirmed,
        SensorFailure,
        CheckFailed,
        TwoPointRejected,
        OutsideLimits,
        EarlierMiss,
        NewElectrode,
    };

    bool hasProof = false; ///< It was calibrated, or has passed a check.
    QDateTime last;        ///< When. Invalid where that has no date.
    bool isMisdated = false;
    Coefficients coefficients; ///< As they were judged then.
    Trouble trouble = Trouble::None;
    std::optional<double> slope;          ///< The last that was measured of this electrode.
    std::optional<double> discardedSlope; ///< The lowest that was measured and not stored since.
    QStringList names;
    std::optional<Succession> replacedBy;
};

Standing standingOf(const SensorHistory& sensor);
/// Whether the due date counts from it.
bool isProof(const Record& record);
/// The readings outside the tolerance that nothing has made good.
Misses missesOf(const SensorHistory& sensor);

struct Due {
    QDateTime last; ///< Of the last calibration or passed check. Invalid if none has a date.
    QDate next;
    bool now = false; ///< It is time, nobody knows, or the electrode is worn out or has failed.
    QString text;
};

Due dueFor(const Standing& standing, const RuleSet& rules, QDate today);

inline Due dueFor(const SensorHistory& sensor, const RuleSet& rules, QDate today)
{
    return dueFor(standingOf(sensor), rules, today);
}

} // namespace lackmus
