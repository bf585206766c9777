#pragma once

#include "core/sites/site_state.h"

namespace lackmus {

/// What was done and found at a site from some day on, in the current language.
struct Visit {
    struct Result {
        QString point;
        QString device;
        QString asFound; ///< The largest deviation before any adjustment.
        QString outcome;
        QString next;
    };
    /// A measuring point, and what there is to say about it.
    using Remark = std::pair<QString, QString>;

    QDateTime since;
    QDate lastDay;
    QStringList technicians;
    QList<Result> results;
    QList<Remark> changes;
    QList<Remark> loopTests;
    QList<Remark> faults;
    QStringList unseen;         ///< The points whose state was not read.
    QList<QDateTime> timesSeen; ///< When that of each other one was.
    /// Those that get a certificate, each point's oldest first.
    QList<std::tuple<SensorHistory, Record, RuleSet>> records;
    bool hasSimulated = false;
};

/// The first day of the latest visit: the last on which anything was done, or the day on which the
/// round began that this work belongs to. `today` if nothing was ever done.
QDate startOfLastVisit(const SiteState& site, const QList<history::KeptWrite>& writes, QDate today);

/// The site must have its records.
Visit visitTo(const SiteState& site, const QList<history::KeptWrite>& writes, QDate since,
              QDate today);

} // namespace lackmus
