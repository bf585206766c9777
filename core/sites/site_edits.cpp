#include "core/sites/site_edits.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/sites/site_file.h"

#include <QFileInfo>

namespace lackmus::sites {
namespace {

Failure noSuchPoint()
{
    return fail(Cause::BadInput, Tr::tr("The site has no such measuring point."));
}

QString ownRecordKey(const NewPoint& found)
{
    return found.placeKey + " #" + newId().left(6);
}

bool isSameDevice(const SitePoint& one, const SitePoint& other)
{
    return one.type == other.type && one.address() == other.address()
           && one.device.serialNumber.isEmpty() && other.device.serialNumber.isEmpty();
}

bool hasSerialOf(const PointState& known, const NewPoint& found)
{
    const QString& serial = found.point.device.serialNumber;
    return !serial.isEmpty() && !known.isVacant && known.expected().serialNumber == serial;
}

/// Which of the site's lines these devices are on. One adapter may serve several in turn, so its
/// port does not tell. Empty for a new line.
QString knownLineOf(const SiteState& state, const QList<NewPoint>& found)
{
    const Endpoint& endpoint = found.first().line.endpoint;
    for (const SiteLine& line : state.site.lines) {
        if (endpoint.network && line.endpoint == endpoint)
            return line.id;
        const auto isKnown = [&](const NewPoint& one) {
            return std::ranges::any_of(state.points, [&](const PointState& known) {
                return known.point.line == line.id
                       && (hasSerialOf(known, one)
                           || (line.endpoint == endpoint && isSameDevice(known.point, one.point)));
            });
        };
        const auto proves = [&](const NewPoint& one) {
            return !one.point.device.serialNumber.isEmpty() && isKnown(one);
        };
        if (line.endpoint.network == endpoint.network
            && (std::ranges::any_of(found, proves) || std::ranges::all_of(found, isKnown)))
            return line.id;
    }
    return {};
}

/// Gives each its line, and the site those that are new.
void assignLines(const SiteState& state, Site& site, QList<NewPoint>& points)
{
    for (NewPoint& one : points) {
        if (one.line.id.isEmpty()) {
            const Endpoint endpoint = one.line.endpoint;
            QList<NewPoint> neighbours;
            std::ranges::copy_if(
                points, std::back_inserter(neighbours),
                [&](const NewPoint& other) { return other.line.endpoint == endpoint; });
            const QString known = knownLineOf(state, neighbours);
            const QString id = known.isEmpty() ? newId() : known;
            for (NewPoint& other : points)
                other.line.id = other.line.endpoint == endpoint ? id : other.line.id;
        }
        one.point.line = one.line.id;
        if (std::ranges::count(site.lines, one.line.id, &SiteLine::id) == 0)
            site.lines << one.line;
    }
}

/// Other plants have devices of the same type at the same address. So what was recorded without a
/// site counts as this one's only if the device still holds what the last record left in it.
bool continuesRecords(const NewPoint& found, const QList<Site>& all)
{
    for (const Site& site : all) {
        if (!site.isRemoved
            && std::ranges::count(site.points, found.placeKey, &SitePoint::recordKey) > 0)
            return false;
    }
    const QString path = history::path(found.point.device.simulated);
    const QStringList keys{keyOfValue(found.placeKey, found.point.key)};
    const history::Contents kept = QFileInfo::exists(path)
                                       ? history::read(path, keys).value_or(history::Contents())
                                       : history::Contents();
    const QList<Record> records = kept.sensors.value(0).records;
    return !records.isEmpty()
           && std::ranges::any_of(
               records.first().leftInDevice(),
               [&found](const Coefficients& left) { return isSame(left, found.held); });
}

QString recordKeyFor(const NewPoint& found, const Site& site, const QList<Site>& all)
{
    if (found.placeKey.isEmpty())
        return {};
    for (const SitePoint& sibling : site.points) {
        if (!sibling.isRetired && sibling.line == found.point.line
            && isSameDevice(sibling, found.point))
            return sibling.recordKey;
    }
    return continuesRecords(found, all) ? found.placeKey : ownRecordKey(found);
}

/// Puts its sensor into the history, at the point that `choose` names, and gives that point.
Result<MeasuringPoint> file(NewPoint& found,
                            const std::function<QString(const MeasuringPoint&)>& choose,
                            const Author& author)
{
    if (!found.sensor)
        return MeasuringPoint{.id = choose({.id = newId()})};
    SensorHistory sensor = *found.sensor;
    if (!found.point.recordKey.isEmpty())
        sensor.id = keyOfValue(found.point.recordKey, found.point.key);
    return history::place(history::path(sensor.device.simulated), sensor, choose, author.time)
        .map([&found](const SensorHistory& filed) {
            found.point.sensor = filed.key();
            return filed.point();
        });
}

QString freeName(const Site& site, const SitePoint& point)
{
    const QString stem = point.name.left(MeasuringPoint::longestName - 12);
    const auto isTaken = [&](const QString& name) {
        return std::ranges::any_of(site.points, [&](const SitePoint& other) {
            return other.id != point.id && other.name.compare(name, Qt::CaseInsensitive) == 0;
        });
    };
    QString name =
        isTaken(stem) ? QString("%1 @%2").arg(stem, QString::number(point.address())) : stem;
    for (int number = 2; isTaken(name); ++number)
        name = QString("%1 (%2)").arg(stem, QString::number(number));
    return name;
}

Details detailsAt(const Site& site, const MeasuringPoint& point)
{
    Details wanted = point.details();
    wanted[Detail::Site] = site.place();
    if (!site.customer.isEmpty())
        wanted[Detail::Customer] = site.customer;
    return wanted;
}

/// The site's point that this value is already. Null if there is none.
const PointState* knownPointOf(const SiteState& state, const NewPoint& found)
{
    for (const PointState& known : state.points) {
        const bool isIt =
            hasSerialOf(known, found)
            || (known.point.line == found.point.line && isSameDevice(known.point, found.point));
        if (isIt && !known.point.isRetired && known.point.key == found.point.key)
            return &known;
    }
    return nullptr;
}

/// Gives the notice for the user, if there is one.
Result<QString> addPoint(Site& site, const QList<Site>& all, NewPoint found, const Author& author)
{
    SitePoint& point = found.point;
    point.recordKey = recordKeyFor(found, site, all);
    QString notice;
    const auto choose = [&](const MeasuringPoint& present) {
        for (Site other : all) {
            // The demo's simulated devices turn up on other simulated lines too.
            const bool counts = !other.isRemoved && other.id != demoSiteId && site.id != demoSiteId;
            const SitePoint* taken =
                counts || other.id == site.id ? other.findPoint(present.id) : nullptr;
            if (taken == nullptr)
                continue;
            if (!taken->isRetired)
                notice =
                    Tr::tr(
                        "The sensor %1 was at “%2” of the site “%3”. That point has no sensor now.")
                        .arg(point.device.serialNumber, taken->name, other.name);
            return newId();
        }
        // On another laptop, a sensor without a serial number may be filed under another key.
        return present.id.startsWith("tag ") ? newId() : present.id;
    };
    return file(found, choose, author).and_then([&](const MeasuringPoint& details) {
        point.id = details.id;
        point.name = details.name.isEmpty() || site.id == demoSiteId ? point.name : details.name;
        point.name = freeName(site, point);
        site.points << point;
        Details wanted = detailsAt(site, details);
        wanted[Detail::Name] = point.name;
        const Result<> named = found.sensor
                                   ? history::changePoint(history::path(point.device.simulated),
                                                          details, wanted, author)
                                   : Result<>();
        return named.map([&notice] { return printable(notice); });
    });
}

Result<> checkName(const SiteState& state, const QString& pointId, const QString& name)
{
    if (name.isEmpty())
        return fail(Cause::BadInput, Tr::tr("Give the measuring point a name."));
    for (const PointState& other : state.points) {
        if (other.point.id != pointId && other.name().compare(name, Qt::CaseInsensitive) == 0)
            return fail(Cause::BadInput,
                        Tr::tr("The site has a measuring point “%1” already.").arg(printable(name)),
                        Tr::tr("Choose another name."));
    }
    return checkPoint({.name = name});
}

/// `edit` gets the point in the site, and what the history knows of it.
Result<>
revisePoint(const QString& id, const QString& pointId, const Author& author,
            const std::function<Result<>(SitePoint&, const SiteState&, const PointState&)>& edit)
{
    return readState(id).and_then([&](const SiteState& state) {
        return revise(id, author, [&](Site& site, const QList<Site>&) -> Result<> {
            SitePoint* point = site.findPoint(pointId);
            const PointState* known = state.find(pointId);
            return point != nullptr && known != nullptr ? edit(*point, state, *known)
                                                        : noSuchPoint();
        });
    });
}

void takeDetails(Site& site, const SiteDetails& details)
{
    site.name = details.name.simplified();
    site.customer = details.customer.simplified();
    site.address = details.address.simplified();
}

} // namespace

QString describe(const Additions& additions)
{
    return Tr::tr("Measuring points added: %1. Known already: %2.")
        .arg(additions.added)
        .arg(additions.known);
}

Result<Additions> addPoints(const QString& id, const std::optional<SiteDetails>& details,
                            QList<NewPoint> points, const Author& author)
{
    const Result<SiteState> state = details ? SiteState() : readState(id);
    if (!state)
        return fail(state.error());
    Additions additions;
    const auto adding = [&](Site& site, const QList<Site>& all) -> Result<> {
        if (details) {
            takeDetails(site, *details);
            site.made = author.time.date();
        }
        if (Result<> sound = details ? checkDetails(site, all) : Result<>(); !sound)
            return sound;
        if (site.points.size() + points.size() > Site::mostPoints)
            return fail(Cause::BadInput,
                        Tr::tr("A site may have %1 measuring points.").arg(Site::mostPoints));
        assignLines(*state, site, points);
        for (const NewPoint& found : std::as_const(points)) {
            additions.lines[found.line.endpoint.place] = found.line.id;
            if (const PointState* known = knownPointOf(*state, found)) {
                SitePoint* point = site.findPoint(known->point.id);
                std::tie(point->line, point->request) =
                    std::tie(found.point.line, found.point.request);
                ++additions.known;
                continue;
            }
            const Result<QString> notice = addPoint(site, all, found, author);
            if (!notice)
                return fail(notice.error());
            ++additions.added;
            additions.notices << *notice;
        }
        additions.notices.removeAll(QString());
        return {};
    };
    return revise(id, author, adding).map([&additions] { return additions; });
}

Result<> changeDetails(const QString& id, const SiteDetails& details, const Author& author)
{
    return readState(id).and_then([&](const SiteState& state) {
        return revise(id, author, [&](Site& site, const QList<Site>& all) {
            const QString oldCustomer = site.customer;
            takeDetails(site, details);
            Result<> done = checkDetails(site, all);
            for (const PointState& point : state.points) {
                Details wanted = detailsAt(site, point.details);
                if (point.details.customer == oldCustomer)
                    wanted[Detail::Customer] = site.customer;
                if (done && !point.details.id.isEmpty())
                    done = history::changePoint(history::path(point.point.device.simulated),
                                                point.details, wanted, author);
            }
            return done;
        });
    });
}

Result<> changePoint(const QString& id, const QString& pointId, const PointEdit& edit,
                     const Author& author)
{
    return revisePoint(
        id, pointId, author,
        [&](SitePoint& point, const SiteState& state, const PointState& known) -> Result<> {
            point.name = edit.name.value_or(known.name()).simplified();
            if (Result<> sound =
                    point.name != known.name() ? checkName(state, pointId, point.name) : Result<>();
                !sound)
                return sound;
            point.buffers = edit.buffers.value_or(point.buffers);
            point.line = edit.line.value_or(point.line);
            point.request = edit.request.value_or(point.request);
            point.needsChecks = edit.needsChecks.value_or(point.needsChecks);
            if (edit.isRetired == true && !point.isRetired)
                point.retiredOn = author.time.date();
            point.isRetired = edit.isRetired.value_or(point.isRetired);
            if (edit.request && !point.request.profileId.isEmpty())
                point.type = point.request.profileId;
            if (known.details.id.isEmpty())
                return {};
            Details wanted = known.details.details();
            wanted[Detail::Name] = point.name;
            wanted[Detail::Rules] = edit.rules.value_or(known.details.rules);
            return history::changePoint(history::path(point.device.simulated), known.details,
                                        wanted, author);
        });
}

Result<> putDevice(const QString& id, const QString& pointId, NewPoint device, const Author& author)
{
    return revisePoint(
        id, pointId, author,
        [&](SitePoint& point, const SiteState& state, const PointState& known) -> Result<> {
            if (device.point.device.simulated != point.device.simulated)
                return fail(
                    Cause::BadInput,
                    Tr::tr("A simulated device and a real one cannot share a measuring point."));
            device.point.recordKey = device.placeKey.isEmpty() ? QString() : ownRecordKey(device);
            // Another of its values may have been given the new device already.
            for (const PointState* sibling : state.activePoints()) {
                if (sibling->point.line == point.line && isSameDevice(sibling->point, device.point)
                    && sibling->point.recordKey != point.recordKey)
                    device.point.recordKey = sibling->point.recordKey;
            }
            return file(
                       device, [&pointId](const MeasuringPoint&) { return pointId; }, author)
                .and_then([&](const MeasuringPoint& details) {
                    const SitePoint& fresh = device.point;
                    std::tie(point.request, point.type, point.key, point.device, point.sensor,
                             point.recordKey) =
                        std::tie(fresh.request, fresh.type, fresh.key, fresh.device, fresh.sensor,
                                 fresh.recordKey);
                    Details wanted = detailsAt(state.site, details);
                    wanted[Detail::Name] = known.name();
                    return device.sensor
                               ? history::changePoint(history::path(point.device.simulated),
                                                      details, wanted, author)
                               : Result<>();
                });
        });
}

Result<> changeLine(const QString& id, const SiteLine& line, const Author& author)
{
    return revise(id, author, [&line](Site& site, const QList<Site>&) -> Result<> {
        const auto known = std::ranges::find(site.lines, line.id, &SiteLine::id);
        if (known == site.lines.end())
            return fail(Cause::BadInput, Tr::tr("The site has no such line."));
        *known = line;
        return {};
    });
}

Result<> remove(const QString& id, const Author& author)
{
    return revise(id, author, [&id](Site& site, const QList<Site>&) -> Result<> {
        site.isRemoved = true;
        return site.name.isEmpty() ? noSuchSite(id) : Result<>();
    });
}

} // namespace lackmus::sites
