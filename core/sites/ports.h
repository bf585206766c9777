#pragma once

#include "core/sites/site.h"

namespace lackmus {

/// The ports on which a serial line of the site may be today, the likeliest first: its own adapter,
/// its old port, and adapters like those that the site was used with. Where there is none of these,
/// it is the one USB adapter that is plugged in.
QStringList portsFor(const Site& site, const SiteLine& line, const QList<Port>& ports);

/// With that place, and with the adapter that has it now.
SiteLine movedTo(SiteLine line, const QString& place, const QList<Port>& ports);

} // namespace lackmus
