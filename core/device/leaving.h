#pragma once

#include "core/device/device.h"

namespace lackmus {

/// The ability of a driver to tell what leaving a device brings about.
class LeavingAdvice
{
public:
    virtual ~LeavingAdvice() = default;

    /// Empty unless the device was last seen in a state in which it should not be left.
    [[nodiscard]] virtual QString leavingWarning(const Device& device) const = 0;
    /// What its watchdog does once the requests end.
    [[nodiscard]] virtual QString watchdogNotice(const QString& title, Duration watchdog) const = 0;
};

// Each is empty where there is nothing to say.
QString leavingWarning(const Device& device);
QString watchdogNotice(const Device& device);
QString watchdogNotice(const Profile& profile, const QString& title, Duration watchdog);

} // namespace lackmus
