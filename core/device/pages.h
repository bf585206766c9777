#pragma once

#include "core/device/device.h"

namespace lackmus {

/// The profile's cards for a page, as far as this device has them.
QList<Card> cardsOn(const Device& device, Page page);
/// The first of its process values that is assigned.
Reading mainReadingOf(const Device& device);
Parameters parametersOn(const Device& device, Page page);

} // namespace lackmus
