#include "core/history/measuring_point.h"

#include "core/base/tr.h"

namespace lackmus {

Details MeasuringPoint::details() const
{
    return {{Detail::Name, name},
            {Detail::Customer, customer},
            {Detail::Site, site},
            {Detail::Rules, rules}};
}

MeasuringPoint MeasuringPoint::from(const QString& id, QList<Revision> revisions)
{
    sortRevisions(revisions);
    Details details = afterRevisions({}, revisions);
    return {.id = id,
            .name = details[Detail::Name],
            .customer = details[Detail::Customer],
            .site = details[Detail::Site],
            .rules = details[Detail::Rules],
            .revisions = revisions};
}

Result<> checkPoint(const MeasuringPoint& point)
{
    if (point.name.size() <= MeasuringPoint::longestName
        && std::max(point.customer.size(), point.site.size()) <= MeasuringPoint::longestAddress)
        return {};
    return fail(
        Cause::BadInput,
        Tr::tr("A measuring point's name may have %1 characters, and its customer and site %2.")
            .arg(MeasuringPoint::longestName)
            .arg(MeasuringPoint::longestAddress));
}

} // namespace lackmus
