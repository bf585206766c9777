#pragma once

#include "core/sites/site_edits.h"
#include "core/workspace/beaker_rules.h"
#include "core/workspace/workspace.h"

namespace lackmus {

/// Reads what a site needs to know of a value, with the sensor's logbook. It writes nothing.
Task<Result<NewPoint>> readNewPoint(Pick pick, QList<Port> ports);

struct OpenedHits {
    QList<OpenDevice*> devices; ///< Also those that were open before.
    QStringList problems;
};

/// Opens each of a scan's devices that is known, one after the other.
Task<OpenedHits> openHits(Workspace& workspace, OpenLine& line, QList<Hit> hits,
                          Progress progress = {});
/// The same, and then they become points: of a new site with `details`, or else of the open one.
Task<Result<sites::Additions>> saveHits(Workspace& workspace, OpenLine& line, QList<Hit> hits,
                                        std::optional<SiteDetails> details, Channel channel,
                                        Progress progress);

/// What would find the device again. It names a type only where that is certain.
DeviceRequest requestForSite(const OpenDevice& open);

} // namespace lackmus
