#include "core/sites/visit.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/history/record_text.h"
#include "core/sites/site_table.h"

namespace lackmus {
namespace {

/// One piece of work, with the whole history of its sensor.
struct Job {
    const SensorHistory* sensor = nullptr;
    Record record;
    CalibrationRun run;
};

/// The oldest first.
QList<Job> jobsAt(const PointState& point, const QDateTime& since)
{
    QList<Job> jobs;
    const QList<SensorHistory> worked = point.workSince(since);
    for (qsizetype index = 0; index < worked.size(); ++index) {
        for (const Record& record : worked[index].records)
            jobs.prepend(
                {&point.sensors[index], record, record.attempt.value_or(CalibrationRun())});
    }
    std::ranges::stable_sort(jobs, {}, [](const Job& job) { return job.run.moment(); });
    return jobs;
}

/// From a moment on, a sensor stood at the point.
using Arrival = std::pair<QDateTime, const SensorHistory*>;

/// The oldest first.
QList<Arrival> arrivalsAt(const PointState& point)
{
    QList<Arrival> arrivals;
    for (const SensorHistory& sensor : point.sensors) {
        if (sensor.firstPoint.id == point.point.id)
            arrivals.append({QDateTime::fromMSecsSinceEpoch(0), &sensor});
        for (const Installation& installation : sensor.installations) {
            if (installation.point.id == point.point.id)
                arrivals.append({installation.since, &sensor});
        }
    }
    std::ranges::stable_sort(arrivals, {}, &Arrival::first);
    return arrivals;
}

QString asFoundIn(const QList<Job>& jobs)
{
    for (const Job& job : jobs) {
        const Proof proof = job.run.proof.value_or(Proof());
        const auto worst =
            std::ranges::max_element(proof.asFound, {}, [&proof](const Point& point) {
                return std::pair(proof.tolerance.judge(point) == Conformity::Failed,
                                 std::abs(proof.tolerance.deviationOf(point).value_or(0)));
            });
        if (worst != proof.asFound.end() && worst->reading)
            return proof.tolerance.describeDeviation(*worst) + " (" + proof.tolerance.describe()
                   + u')';
    }
    return "–";
}

/// Empty unless the point was skipped in this visit.
QString skipOf(const Site& site, const PointState& point, const QDateTime& since)
{
    for (qsizetype index = site.rounds.size() - 1; index >= 0; --index) {
        const Round& round = site.rounds[index];
        if (round.skipped.contains(point.point.id)
            && (!round.ended.isValid() || round.ended >= since))
            return Tr::tr("Skipped: %1").arg(round.skipped[point.point.id]);
    }
    return {};
}

QString outcomeOf(const PointState& point, QList<Job> jobs, const QString& skip)
{
    if (jobs.isEmpty())
        return skip.isEmpty() ? Tr::tr("Not checked in this visit") : skip;
    if (point.sensor && jobs.last().sensor->key() != point.sensor->key())
        return Tr::tr("The new sensor was not checked");
    while (jobs.size() > 1
           && (jobs.last().record.verdict() == Verdict::Aborted
               || jobs.last().record.verdict() == Verdict::Discarded))
        jobs.removeLast();
    const Record& last = jobs.last().record;
    const QString result = describeResult(last, point.rules);
    if (last.conformity(point.rules) != Conformity::Passed)
        return joinFilled({result, skip}, ". ");
    // The deviation beside it is that of the first.
    const auto failed = std::ranges::find(jobs, Conformity::Failed, [&point](const Job& job) {
        return job.record.conformity(point.rules);
    });
    return failed == jobs.end() ? result
                                : describeResult(failed->record, point.rules) + " → " + result;
}

QString describeAdjustment(const Job& job)
{
    const Verdict ending = job.record.verdict();
    const QList<Coefficients> left = job.record.leftInDevice();
    if (ending != Verdict::Stored && ending != Verdict::AtKeypad && left.size() == 1)
        return {};
    QStringList parts;
    for (const Coefficients::Field field : fieldsToShow(job.run.before, left.last()))
        parts << nameOf(field) + u' ' + formatMeasure(job.run.before.*field) + " → "
                     + formatMeasure(left.last().*field);
    return joinFilled(
        {ending == Verdict::Stored ? Tr::tr("Adjusted") : nameOf(ending), parts.join("; ")}, ": ");
}

QString nameOfSensor(const SensorHistory& sensor)
{
    return sensor.device.serialNumber.isEmpty() ? sensor.type.get() : sensor.device.serialNumber;
}

QStringList changesAt(const PointState& point, const QList<Job>& jobs, const QDateTime& since)
{
    QStringList changes;
    const QList<Arrival> arrivals = arrivalsAt(point);
    for (qsizetype index = 1; index < arrivals.size(); ++index) {
        const auto& [time, sensor] = arrivals[index];
        if (const SensorHistory* old = arrivals[index - 1].second; time >= since && old != sensor)
            changes << Tr::tr("Replaced: %1 by %2").arg(nameOfSensor(*old), nameOfSensor(*sensor));
    }
    for (const Job& job : jobs)
        changes << describeAdjustment(job);
    if (point.point.isRetired && point.point.retiredOn >= since.date())
        changes << Tr::tr("Taken out of use");
    changes.removeAll(QString());
    return changes;
}

QString describeWrite(const WriteReport& write)
{
    const QString change = joinFilled({write.before.get(), write.value.get()}, " → ");
    return write.label.get() + ": " + change
           + (write.fate == WriteReport::Fate::Unknown ? " (" + nameOf(write.fate) + u')'
                                                       : QString());
}

/// How the point was last seen in this visit. None if later work has shown that to be past.
Sighting sightingAt(const PointState& point, const QList<Job>& jobs, const QDateTime& since)
{
    const Sighting& seen = point.point.seen;
    const bool isAbsent = seen.presence != Presence::Present;
    const bool isDisproved = std::ranges::any_of(jobs, [&](const Job& job) {
        return job.run.moment() > seen.time
               && (isAbsent
                   || (seen.health == Health::Failure
                       && job.record.conformity(point.rules) == Conformity::Passed));
    });
    const bool isOfOldSensor =
        arrivalsAt(point).size() > 1 && arrivalsAt(point).last().first > seen.time;
    return !seen.time.isValid() || seen.time < since || isDisproved || isOfOldSensor
                   || (!isAbsent && !seen.health)
               ? Sighting()
               : seen;
}

QString describeAbsence(Presence presence)
{
    if (presence == Presence::Missing)
        return Tr::tr("The device does not answer");
    return presence == Presence::Unsure
               ? Tr::tr("The device could not be identified")
               : Tr::tr("Another device answers in place of the one on record");
}

QStringList faultsAt(const PointState& point, const Sighting& seen, QDate today)
{
    QStringList faults;
    if (seen.time.isValid()) {
        for (const Message& message : seen.messages)
            faults << describeMessage(point.point, message);
        if (seen.presence != Presence::Present)
            faults << describeAbsence(seen.presence);
        else if (faults.isEmpty() && seen.health > Health::Ok)
            faults << nameOf(seen.health.value_or(Health::Ok));
    }
    if (const Due due = point.due(today); due.now)
        faults << due.text;
    return faults;
}

void addEventsTo(Visit& visit, const PointState& point)
{
    const QList<ServiceEvent> events = point.sensor.value_or(SensorHistory()).events;
    QMap<QString, OutputTest> failed; // By output, unless it has passed since.
    for (qsizetype index = events.size() - 1; index >= 0; --index) {
        const ServiceEvent& event = events[index];
        const auto* seen = event.as<DeviceCalibration>();
        if (seen != nullptr ? !seen->hasSoundDate() || seen->time < visit.since
                            : event.time < visit.since)
            continue;
        const auto* test = event.as<OutputTest>();
        (test != nullptr ? visit.loopTests : visit.changes).append({point.name(), describe(event)});
        visit.technicians << event.technician;
        if (seen == nullptr)
            visit.lastDay = std::max(visit.lastDay, event.time.toLocalTime().date());
        if (test != nullptr && test->conformity() == Conformity::Failed)
            failed[test->key] = *test;
        else if (test != nullptr && test->conformity() == Conformity::Passed)
            failed.remove(test->key);
    }
    for (const OutputTest& test : std::as_const(failed))
        visit.faults.append(
            {point.name(), Tr::tr("%1 did not pass its loop test").arg(test.output.get())});
}

QString nextDateOf(const PointState& point, QDate today)
{
    const Due due = point.due(today);
    if (due.now)
        return Tr::tr("Due now");
    return due.next.isValid() ? formatDate(due.next) : "–";
}

void addPointTo(Visit& visit, const Site& site, const PointState& point, QDate today)
{
    const QList<Job> jobs = jobsAt(point, visit.since);
    const QStringList changes = changesAt(point, jobs, visit.since);
    for (const QString& change : changes)
        visit.changes.append({point.name(), change});
    visit.hasSimulated = visit.hasSimulated
                         || (point.point.device.simulated
                             && (!point.point.isRetired || !jobs.isEmpty() || !changes.isEmpty()));
    if (point.point.isRetired && jobs.isEmpty())
        return;
    visit.results.append(
        {.point = point.name(),
         .device = joinFilled({describeDevice(point.point), point.expected().serialNumber}, ", "),
         .asFound = asFoundIn(jobs),
         .outcome = outcomeOf(point, jobs, skipOf(site, point, visit.since)),
         .next = nextDateOf(point, today)});
    for (const Job& job : jobs) {
        visit.technicians << job.run.notes.technician;
        visit.lastDay = std::max(visit.lastDay, job.run.moment().toLocalTime().date());
        if (job.record.evidence(point.rules))
            visit.records.append({*job.sensor, job.record, point.rules});
    }
    if (point.point.isRetired)
        return;
    const Sighting seen = sightingAt(point, jobs, visit.since);
    if (const QStringList faults = faultsAt(point, seen, today); !faults.isEmpty())
        visit.faults.append({point.name(), faults.join("; ")});
    if (seen.time.isValid())
        visit.timesSeen << seen.time;
    else
        visit.unseen << point.name();
}

} // namespace

QDate startOfLastVisit(const SiteState& site, const QList<history::KeptWrite>& writes, QDate today)
{
    QDate last;
    const auto note = [&last, today](const QDateTime& time) {
        // One clock that was set wrong must not hide all later visits.
        if (const QDate day = time.toLocalTime().date(); day <= today)
            last = std::max(last, day);
    };
    for (const PointState& point : site.points) {
        for (const Job& job : jobsAt(point, QDateTime::fromMSecsSinceEpoch(0)))
            note(job.run.moment());
        for (const Arrival& arrival : arrivalsAt(point).mid(1))
            note(arrival.first);
    }
    for (const history::KeptWrite& write : writes)
        note(write.report.time);
    for (const Round& round : site.site.rounds)
        note(round.started);
    if (!last.isValid())
        return today;
    // A round that was left open for longer belongs to an earlier visit.
    constexpr int longestVisit = 7;
    QDate first = last;
    for (const Round& round : site.site.rounds) {
        if (round.started.date() >= last.addDays(-longestVisit)
            && (!round.ended.isValid() || round.ended.date() >= last))
            first = std::min(first, round.started.date());
    }
    return first;
}

Visit visitTo(const SiteState& site, const QList<history::KeptWrite>& writes, QDate since,
              QDate today)
{
    Visit visit{.since = since.startOfDay(), .lastDay = since};
    for (const PointState& point : site.points) {
        addPointTo(visit, site.site, point, today);
        addEventsTo(visit, point);
    }
    for (qsizetype index = writes.size() - 1; index >= 0; --index) {
        const WriteReport& write = writes[index].report;
        const auto point = std::ranges::find_if(
            site.points, [&write](const PointState& one) { return one.wasWrittenBy(write); });
        if (point == site.points.end() || write.time < visit.since
            || write.fate == WriteReport::Fate::NotWritten || write.work == Work::Forcing)
            continue;
        visit.changes.append({point->name(), describeWrite(write)});
        visit.lastDay = std::max(visit.lastDay, write.time.toLocalTime().date());
    }
    visit.technicians.removeAll(QString());
    visit.technicians.removeDuplicates();
    return visit;
}

} // namespace lackmus
