#pragma once

#include "core/sites/site_state.h"
#include "core/storage/csv.h"

namespace lackmus {

/// What a point's device shows just now.
struct LiveState {
    Presence presence = Presence::NotConnected;
    Reading reading; ///< Bad, and of no parameter, unless its own device is there.
    Status status;
    QString remark;        ///< Why it is not there, or what else the user must know. Mostly empty.
    QString owner;         ///< The id of the site's point whose device answers in its place.
    bool isAtWork = false; ///< It is being checked or adjusted.

    [[nodiscard]] bool needsAnswer() const { return presence >= Presence::Missing; }
    /// "pH 7.02". What is not good is marked so, or a dash.
    [[nodiscard]] QString valueText() const;
    /// The NE 107 state, or why there is none.
    [[nodiscard]] QString stateText() const;
};

/// "Check: Passed"
QString describeResult(const Record& record, const RuleSet& rules);
/// The name of the point's type of device, with that of its value.
QString describeDevice(const SitePoint& point);
/// "S101 Sensor 1: …", from the profile as it is now.
QString describeMessage(const SitePoint& point, const Message& message);
/// "3 of 12 due"
QString describeDue(const SiteState& site, QDate today, int daysAhead);
int countDue(const SiteState& site, QDate today, int daysAhead);

/// A row for each point. `live` has an entry for each, in their order.
QByteArray siteCsv(const SiteState& site, const QList<LiveState>& live, QDate today, int daysAhead,
                   csv::Dialect dialect);
/// All that was recorded at the site's points, in the columns of the history.
QByteArray siteRecordsCsv(const SiteState& site, csv::Dialect dialect);

} // namespace lackmus
