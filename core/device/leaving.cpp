#include "core/device/leaving.h"

namespace lackmus {

QString leavingWarning(const Device& device)
{
    const auto* advice = abilityOf<LeavingAdvice>(device);
    return advice != nullptr ? advice->leavingWarning(device) : QString();
}

QString watchdogNotice(const Device& device)
{
    return watchdogNotice(device.profile(), device.title(), device.watchdogTime());
}

QString watchdogNotice(const Profile& profile, const QString& title, Duration watchdog)
{
    const auto* advice = dynamic_cast<const LeavingAdvice*>(profile.driver.get());
    return advice != nullptr && watchdog > 0us ? advice->watchdogNotice(title, watchdog)
                                               : QString();
}

} // namespace lackmus
