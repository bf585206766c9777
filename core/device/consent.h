#pragma once

#include "core/device/reading.h"

namespace lackmus {

/// What the user had before their eyes when they agreed. Nothing is sent once that has changed.
struct Consent {
    int generation = 0;  ///< Of the device. 0 stands for the one that is known at the call.
    QList<Reading> held; ///< The values that it held.
    Parameters marks;    ///< Those of them that stand in for a serial number.
};

/// Whether the device still holds the same. A clock may have gone on meanwhile.
bool hasStayed(const Reading& then, const Reading& now);

/// Adds that nothing was sent.
Failure unsent(const Error& error);
Failure deviceChanged();
Failure notKept(const Parameter& parameter);
Failure valueChanged(const Profile& profile, const Reading& then, const Reading& now);

} // namespace lackmus
