#pragma once

#include "core/sites/site_table.h"

namespace lackmus {

/// Decides which of a site's live states go on record, for the service report and the due list.
class SightingKeeper
{
public:
    /// Those that differ from what is on record, or with `all` each that is worth keeping. `live`
    /// has an entry for each point.
    QHash<QString, Sighting> news(const SiteState& site, const QList<LiveState>& live,
                                  const QDateTime& now, bool all);
    void reset() { m_silentSince.clear(); }

private:
    QHash<QString, QDateTime> m_silentSince; ///< By point, for those that have answered before.
};

} // namespace lackmus
