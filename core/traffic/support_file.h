#pragma once

#include "core/link/ports.h"
#include "core/traffic/traffic_log.h"

namespace lackmus {

/// Plain text for whoever is to help: versions, ports, settings, and each line's devices and latest
/// traffic. It has no access code and no login. Bytes that might hold one unrecognised are left
/// out.
QByteArray supportFile(const QDateTime& now, const QList<Port>& ports,
                       const QList<const TrafficLog*>& lines);

} // namespace lackmus
