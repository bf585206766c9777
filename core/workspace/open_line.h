#pragma once

#include "core/commissioning/line_check.h"
#include "core/commissioning/replacement.h"
#include "core/commissioning/termination.h"
#include "core/history/archive.h"
#include "core/traffic/traffic_log.h"

namespace lackmus {

/// A connection with all that goes on with the line itself.
struct OpenLine {
    OpenLine(Clock& clock, std::unique_ptr<Link> link, Framing framing, Archive& history);

    Result<> setReadOnly(bool readOnly);
    /// From now on it sends nothing, and decodes what it hears as the request's type.
    Result<> listen(const DeviceRequest& request);
    /// Holds the new sensor, the place that it takes, and `old`, which may be the new one itself.
    /// Afterwards `old` stands for the new sensor, which has its measuring point in the history.
    Task<Replacement> replace(Device& old, Replacement plan, Progress progress);

    Archive& archive;
    Connection connection;
    Claims& claims = connection.claims();
    TrafficLog traffic;
    Scan scan;
    std::optional<Result<LineEvidence>> check;
    QList<CableNode> stations;   ///< In cable order.
    bool orderConfirmed = false; ///< By the user, who alone can know.
    DeviceRequest usual;         ///< Where its last device was.
    bool listed = false;
    bool kept = false; ///< It stays open without a device.
};

} // namespace lackmus
