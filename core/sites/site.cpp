#include "core/sites/site.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/history/measuring_point.h"

#include <QUuid>

namespace lackmus {

SiteLine Site::lineOf(const SitePoint& point) const
{
    return lines.value(std::ranges::find(lines, point.line, &SiteLine::id) - lines.begin());
}

SitePoint* Site::findPoint(const QString& pointId)
{
    const auto found = std::ranges::find(points, pointId, &SitePoint::id);
    return found == points.end() ? nullptr : &*found;
}

const Round* Site::round() const
{
    return rounds.isEmpty() || rounds.last().ended.isValid() ? nullptr : &rounds.last();
}

Round* Site::round()
{
    return std::as_const(*this).round() != nullptr ? &rounds.last() : nullptr;
}

bool Site::isSimulated() const
{
    return !points.isEmpty() && std::ranges::all_of(points, [](const SitePoint& point) {
        return point.device.simulated;
    });
}

QString Site::place() const
{
    return joinFilled({name, address}, ", ");
}

QString newId()
{
    return QUuid::createUuid().toString(QUuid::Id128);
}

Result<> checkDetails(const Site& site, const QList<Site>& others)
{
    if (site.name.isEmpty())
        return fail(Cause::BadInput, Tr::tr("Give the site a name."));
    if (site.name.size() > Site::longestName || site.address.size() > Site::longestAddress
        || site.customer.size() > MeasuringPoint::longestAddress)
        return fail(
            Cause::BadInput,
            Tr::tr("A site's name may have %1 characters, its address %2, and its customer %3.")
                .arg(Site::longestName)
                .arg(Site::longestAddress)
                .arg(MeasuringPoint::longestAddress));
    for (const Site& other : others) {
        if (other.id != site.id && other.id != demoSiteId && site.id != demoSiteId
            && !other.isRemoved && other.name.compare(site.name, Qt::CaseInsensitive) == 0)
            return fail(Cause::BadInput,
                        Tr::tr("There is a site “%1” already.").arg(printable(other.name)),
                        Tr::tr("Choose another name."));
    }
    return {};
}

QString codeOf(Presence presence)
{
    return QStringList{"not-connected", "connecting", "present", "missing",
                       "new",           "other",      "unsure"}
        .at(int(presence));
}

QString nameOf(Presence presence)
{
    switch (presence) {
    case Presence::NotConnected:
        return Tr::tr("Not connected");
    case Presence::Connecting:
        return Tr::tr("Connecting…");
    case Presence::Present:
        return Tr::tr("Connected");
    case Presence::Missing:
        return Tr::tr("No reply");
    case Presence::New:
        return Tr::tr("A new device");
    case Presence::Other:
        return Tr::tr("Another device");
    case Presence::Unsure:
        return Tr::tr("Not identified");
    }
    return {};
}

} // namespace lackmus
