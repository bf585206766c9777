#pragma once

#include "core/history/record.h"

namespace lackmus {

/// What the user has set of the general rule set.
struct Limits {
    double slope = RuleSet().lowestSlope; ///< In percent.
    int intervalDays = RuleSet().intervalDays;

    [[nodiscard]] RuleSet rules() const
    {
        return {.lowestSlope = slope, .intervalDays = intervalDays};
    }
};

/// The user's settings for records and reports, shared by the window and the command line.
struct RecordSettings {
    static constexpr int format = 1;
    static constexpr int longestCompany = 400;
    static constexpr int mostCompanyLines = 6;

    QString company; ///< Its name, and further lines.
    QByteArray logo; ///< A PNG picture.
    Limits limits;
    Notes usual; ///< What the next calibration in the window begins with.

    /// Defaults in place of what is missing.
    static RecordSettings load(const QString& path);
    [[nodiscard]] Result<> check() const;
    /// Refuses values past their limits, and a file of a newer format.
    [[nodiscard]] Result<> save(const QString& path) const;
};

} // namespace lackmus
