#pragma once

#include "core/device/device.h"

namespace lackmus {

/// The profile's cards for a page, as far as this device has them.
QList<Card> cardsOn(const Device& device, Page page);
Parameters parametersOn(const Device& device, Page page);

} // namespace lackmus
