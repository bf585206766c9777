#pragma once

#include "core/device/limits.h"

/// Whether values make sense. Unlike a limit, this is something that the user may overrule.
namespace lackmus {

struct Remarks {
    QStringList impossible; ///< Written only by force.
    QStringList unusual;
};

/// The parameters whose values it takes to judge these.
Parameters neededToJudge(const Readings& readings, const Parameters& parameters);
/// The one that counts, by the latest readings.
Expectation expectationFor(const Readings& readings, const Parameter& parameter,
                           const Intentions& intended = {});
/// Judges the intended values of `changing`, alone and in their pairs.
Remarks remarksOn(const Readings& readings, const Parameters& changing, const Intentions& intended);

} // namespace lackmus
