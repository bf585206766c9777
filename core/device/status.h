#pragma once

#include "core/device/device.h"

namespace lackmus {

/// The worst category among the device's raised alarms, by the mapping in its profile. Nothing
/// while an alarm flag is unread, since "no news" is not "good".
std::optional<Health> healthOf(const Device& device);

/// "Maintenance required"
QString nameOf(Health health);

} // namespace lackmus
