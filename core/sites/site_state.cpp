#include "core/sites/site_state.h"

#include "core/base/tr.h"
#include "core/sites/site_file.h"

#include <QFileInfo>

namespace lackmus {
namespace {

/// What is known of the sensors of one kind, real or simulated.
using KnownSensors = Result<history::Summaries>;

KnownSensors knownSensors(const QList<Site>& sites, bool simulated)
{
    const auto hasKind = [simulated](const Site& site) {
        return std::ranges::any_of(site.points, [simulated](const SitePoint& point) {
            return point.device.simulated == simulated;
        });
    };
    const QString path = history::path(simulated);
    return std::ranges::any_of(sites, hasKind) && QFileInfo::exists(path)
               ? history::search(path, {})
               : history::Summaries();
}

const MeasuringPoint* pointAmong(const SensorHistory& sensor, const QString& id)
{
    for (const Installation& installation : sensor.installations) {
        if (installation.point.id == id)
            return &installation.point;
    }
    return sensor.firstPoint.id == id ? &sensor.firstPoint : nullptr;
}

PointState stateOfPoint(const SitePoint& point, const KnownSensors& known, const RulesOf& rulesOf)
{
    PointState state{.point = point};
    if (!known)
        state.standing.trouble = Standing::Trouble::Damaged;
    for (const auto& [sensor, standing] : known ? known->sensors : QList<history::Summary>()) {
        const MeasuringPoint* details = pointAmong(sensor, point.id);
        if (details == nullptr)
            continue;
        state.details = *details;
        state.sensors << sensor;
        if (sensor.point().id == point.id && !sensor.replacedBy) {
            state.sensor = sensor;
            state.standing = standing;
        }
    }
    state.isVacant = !state.sensor && !state.sensors.isEmpty();
    state.rules = rulesOf ? rulesOf(state.details) : RuleSet();
    return state;
}

Result<> addRecordsTo(SiteState& site, bool simulated)
{
    QList<SensorHistory*> wanted;
    QStringList keys;
    for (PointState& point : site.points) {
        if (point.point.device.simulated != simulated)
            continue;
        for (SensorHistory& sensor : point.sensors)
            wanted << &sensor;
        if (std::optional<SensorHistory>& current = point.sensor)
            wanted << &*current;
    }
    for (const SensorHistory* sensor : std::as_const(wanted))
        keys << sensor->key();
    keys.removeDuplicates();
    if (keys.isEmpty())
        return {};
    return history::read(history::path(simulated), keys)
        .map([&wanted](const history::Contents& read) {
            for (SensorHistory* sensor : wanted) {
                const auto whole =
                    std::ranges::find(read.sensors, sensor->key(), &SensorHistory::key);
                if (whole != read.sensors.end())
                    *sensor = *whole;
            }
        });
}

SiteStates statesOf(const QList<Site>& sites, const RulesOf& rulesOf, const QString& detailed)
{
    SiteStates states;
    const std::array known{knownSensors(sites, false), knownSensors(sites, true)};
    for (const KnownSensors& kind : known) {
        if (!kind)
            states.problems << kind.error();
        else if (kind->damagedRows > 0)
            states.problems.append({Cause::BadInput, history::damageWarning(kind->damagedRows)});
    }
    for (const Site& site : sites) {
        SiteState& state = states.sites.emplace_back(SiteState{.site = site});
        for (const SitePoint& point : site.points)
            state.points << stateOfPoint(point, known.at(int(point.device.simulated)), rulesOf);
        for (const bool simulated : {false, true}) {
            if (const Result<> read =
                    site.id == detailed ? addRecordsTo(state, simulated) : Result<>();
                !read)
                states.problems << read.error();
        }
    }
    return states;
}

} // namespace

Due PointState::due(QDate today, int daysAhead) const
{
    if (point.isRetired)
        return {.text = Tr::tr("Retired")};
    if (!point.needsChecks)
        return {.text = Tr::tr("Only watched")};
    if (isVacant)
        return {.now = true, .text = Tr::tr("Due: its sensor is at another point")};
    Due found = dueFor(standing, rules, today);
    if (!standing.hasProof && standing.trouble == Standing::Trouble::None
        && !standing.discardedSlope)
        found.text = Tr::tr("Due: no calibration on record");
    if (!found.now && point.seen.health == Health::Failure && point.seen.time > found.last)
        return {
            .last = found.last, .now = true, .text = Tr::tr("Due: the sensor reported a failure")};
    if (!found.now && found.next.isValid() && found.next <= today.addDays(daysAhead)) {
        found.now = true;
        found.text = Tr::tr("Due on %1").arg(found.text);
    }
    return found;
}

std::optional<Record> PointState::lastResult() const
{
    for (const Record& record : sensor ? sensor->presentRecords() : QList<Record>()) {
        if (record.verdict() != Verdict::Aborted && record.verdict() != Verdict::Discarded)
            return record;
    }
    return std::nullopt;
}

std::optional<DeviceCalibration> PointState::laterDeviceCalibration() const
{
    const ServiceEvent* event = sensor ? sensor->latest<DeviceCalibration>() : nullptr;
    DeviceCalibration own =
        event != nullptr ? *event->as<DeviceCalibration>() : DeviceCalibration();
    const std::optional<Record> last = lastResult();
    // The table goes on showing a check that was not passed, since the point stays due for it.
    if (!own.isMeasured || !own.hasSoundDate()
        || (last && (own.time <= last->time() || last->conformity(rules) == Conformity::Failed)))
        return std::nullopt;
    return own;
}

QList<SensorHistory> PointState::ownRecords() const
{
    QList<SensorHistory> own = sensors;
    for (qsizetype index = 0; index < own.size(); ++index)
        own[index].records.removeIf(
            [&](const Record& record) { return sensors[index].pointOf(record).id != point.id; });
    return own;
}

QList<SensorHistory> PointState::workSince(const QDateTime& time) const
{
    QList<SensorHistory> own = ownRecords();
    for (SensorHistory& one : own)
        one.records.removeIf([&time](const Record& record) {
            return !record.attempt || record.attempt->moment() < time;
        });
    return own;
}

bool PointState::wasWrittenBy(const WriteReport& write) const
{
    const QString& serial = write.device.serialNumber;
    if (serial.isEmpty() && write.recordKey.isEmpty())
        return false;
    const auto isIt = [&](const SensorHistory& one) {
        return serial.isEmpty() ? isKeyOf(one.key(), write.recordKey)
                                : one.device.serialNumber == serial;
    };
    return std::ranges::any_of(sensors, isIt)
           || (serial.isEmpty() ? write.recordKey == point.recordKey
                                : serial == point.device.serialNumber);
}

const PointState* SiteState::find(const QString& pointId) const
{
    const auto found =
        std::ranges::find(points, pointId, [](const PointState& one) { return one.point.id; });
    return found == points.end() ? nullptr : &*found;
}

QList<const PointState*> SiteState::activePoints() const
{
    QList<const PointState*> active;
    for (const PointState& one : points) {
        if (!one.point.isRetired)
            active << &one;
    }
    return active;
}

Result<SiteStates> sites::readStates(const RulesOf& rulesOf, const QString& detailed)
{
    return readOwn().map([&](Contents contents) {
        contents.sites.removeIf([](const Site& site) { return site.isRemoved; });
        SiteStates states = statesOf(contents.sites, rulesOf, detailed);
        if (contents.damagedRows > 0)
            states.problems.prepend(
                {Cause::BadInput,
                 Tr::tr("Damaged rows in the sites: %1. A point or a change may be missing.")
                     .arg(contents.damagedRows),
                 Tr::tr("Merging a copy of the site brings them back.")});
        return states;
    });
}

Result<SiteState> sites::readState(const QString& id, const RulesOf& rulesOf)
{
    return readOwn().and_then([&](Contents contents) -> Result<SiteState> {
        contents.sites.removeIf([&id](const Site& site) { return site.id != id; });
        if (contents.sites.isEmpty())
            return noSuchSite(id);
        const SiteStates states = statesOf(contents.sites, rulesOf, id);
        const auto unread = std::ranges::find(states.problems, Cause::File, &Error::cause);
        if (unread != states.problems.end())
            return fail(*unread);
        return states.sites.first();
    });
}

Result<QList<history::KeptWrite>> sites::writesTo(const SiteState& site)
{
    QList<history::KeptWrite> all;
    for (const bool simulated : {false, true}) {
        const QString path = history::path(simulated);
        const Result<history::Writes> read =
            QFileInfo::exists(path) ? history::readWrites(path) : history::Writes();
        if (!read)
            return fail(read.error());
        all << read->writes;
    }
    all.removeIf([&site](const history::KeptWrite& write) {
        return std::ranges::none_of(site.points, [&write](const PointState& point) {
            return point.wasWrittenBy(write.report);
        });
    });
    return all;
}

} // namespace lackmus
