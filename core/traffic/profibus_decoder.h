#pragma once

#include "core/traffic/station_list.h"

namespace lackmus {

/// `station` is the slave that it goes to or comes from, as it was known at the time.
QString meaningOf(const profibus::Telegram& telegram, const StationList::Station& station);

} // namespace lackmus
