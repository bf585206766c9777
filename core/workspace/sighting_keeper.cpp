#include "core/workspace/sighting_keeper.h"

namespace lackmus {
namespace {

/// Pulling the cable silences one device after the other, which is no fault of theirs.
constexpr qint64 secondsToBeMissing = 60;
constexpr qint64 secondsToRenew = 3600;

bool saysTheSame(const Sighting& one, const Sighting& other)
{
    return one.presence == other.presence && one.health == other.health
           && std::ranges::equal(one.messages, other.messages, &Message::isSameAs);
}

} // namespace

QHash<QString, Sighting> SightingKeeper::news(const SiteState& site, const QList<LiveState>& live,
                                              const QDateTime& now, bool all)
{
    // Without any of its devices, the laptop may just as well be somewhere else.
    QSet<QString> reached;
    for (qsizetype index = 0; index < live.size(); ++index) {
        if (live[index].presence == Presence::Present || !live[index].owner.isEmpty())
            reached << site.points[index].point.line;
    }
    QHash<QString, Sighting> found;
    for (qsizetype index = 0; index < live.size(); ++index) {
        const SitePoint& point = site.points[index].point;
        const Sighting seen{.time = now,
                            .presence = live[index].presence,
                            .health = live[index].status.health,
                            .messages = live[index].status.messages()};
        bool isSure = seen.presence > Presence::Present && reached.contains(point.line);
        if (seen.presence == Presence::Present) {
            m_silentSince[point.id] = now;
            // A calibration of ours is no state that the device is left in.
            isSure = seen.health && !live[index].isAtWork;
        } else if (seen.presence == Presence::Missing && m_silentSince.contains(point.id)) {
            isSure = isSure && (all || m_silentSince[point.id].secsTo(now) >= secondsToBeMissing);
        }
        if (isSure
            && (all || !saysTheSame(seen, point.seen) || point.seen.time.date() != now.date()
                || std::abs(point.seen.time.secsTo(now)) >= secondsToRenew))
            found[point.id] = seen;
    }
    return found;
}

} // namespace lackmus
