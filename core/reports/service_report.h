#pragma once

#include "core/history/measuring_point.h"
#include "core/history/record_settings.h"

namespace lackmus::reports {

/// The report of a visit to a site, in the current language: a summary to be signed, and then the
/// certificates.
struct ServiceReport {
    QString site; ///< Its id.
    QDate since;  ///< Invalid for the latest visit.
    QDateTime now;
    RecordSettings settings;
    RulesOf rulesOf;

    struct Saved {
        QDate since;
        int certificates = 0;
        QStringList warnings;
    };

    /// Gives each certificate its number, unless it has one. It blocks.
    [[nodiscard]] Result<Saved> save(const QString& path) const;
};

QString describe(const ServiceReport::Saved& saved);

} // namespace lackmus::reports
