#include "core/history/order.h"

#include <QHash>
#include <QSet>

#include <ranges>

namespace lackmus {

namespace {

/// History format 1 holds the entries of logbooks with this many slots.
constexpr int ringSize = 10;

std::pair<int, qint64> countersOf(const Record& record)
{
    return record.entry ? std::pair(record.entry->sensorChanges, record.entry->operatingCounter)
                        : std::pair(0, qint64{0});
}

int slotOf(const Record& record)
{
    return record.entry ? record.entry->slot : 0;
}

qint64 momentOf(const Record& record)
{
    const QDateTime time =
        record.attempt && record.attempt->utc.isValid() ? record.attempt->utc : record.time();
    return time.isValid() ? time.toMSecsSinceEpoch() : 0;
}

/// Entries with equal counters follow each other as their slots do, unless they go round the ring.
void linkBySlots(QList<Record>& sorted)
{
    for (auto first = sorted.begin(); first != sorted.end();) {
        const auto end = std::find_if(first, sorted.end(),
                                      [counters = countersOf(*first)](const Record& record) {
                                          return countersOf(record) != counters;
                                      });
        for (auto record = first; record != end && end - first < ringSize; ++record) {
            const auto isBefore = [slot = slotOf(*record)](const Record& other) {
                return slotOf(other) % ringSize + 1 == slot;
            };
            if (record->follows.isEmpty() && std::count_if(first, end, isBefore) == 1)
                record->follows = std::find_if(first, end, isBefore)->id;
        }
        first = end;
    }
}

/// Runs of entries that were seen side by side stay together. The counters order the runs.
QList<Record> sortedEntries(QList<Record> entries)
{
    std::ranges::stable_sort(entries, {}, [](const Record& record) {
        return std::pair(countersOf(record), momentOf(record));
    });
    QList<Record> linked = entries;
    linkBySlots(linked);
    QHash<QString, qsizetype> left;
    QSet<QString> followed;
    for (qsizetype index = 0; index < linked.size(); ++index) {
        left[linked[index].id] = index;
        followed << linked[index].follows;
    }

    QMap<qsizetype, QList<Record>> runs;
    const auto takeRunFrom = [&](qsizetype newest) {
        for (QString id = linked[newest].id; left.contains(id);) {
            const qsizetype index = left.take(id);
            runs[newest] << entries[index];
            id = linked[index].follows;
        }
    };
    for (qsizetype index = 0; index < linked.size(); ++index) {
        if (!followed.contains(linked[index].id))
            takeRunFrom(index);
    }
    // Two readings of a ring may contradict each other, and so make a circle.
    for (qsizetype index = linked.size() - 1; index >= 0; --index)
        takeRunFrom(index);

    QList<Record> sorted;
    for (auto run = runs.cend(); run != runs.cbegin();)
        sorted << *--run;
    return sorted;
}

/// For an attempt that made no entry. Those that are placed already are older.
qsizetype placeFor(const Record& attempt, const QList<Record>& sorted)
{
    const std::optional<QString> follows =
        attempt.attempt ? attempt.attempt->follows : std::nullopt;
    auto place = std::ranges::find(sorted, follows.value_or(QString()), &Record::id);
    if (place == sorted.end() && follows != QString()) {
        place = std::ranges::find_if(sorted, [moment = momentOf(attempt)](const Record& other) {
            return momentOf(other) <= moment;
        });
    }
    while (place != sorted.begin() && !std::prev(place)->entry)
        --place;
    return place - sorted.begin();
}

} // namespace

/// Keeps as many dates as fit the order. Where that leaves a choice it keeps the later ones, since
/// a clock that has lost its time begins in the past.
void markMisdated(SensorHistory& sensor)
{
    // Time zones and summer time are no mistakes.
    constexpr qint64 slack = 86'400;
    // A clock that was never set may show 2000, and no sensor in use was calibrated soon after.
    constexpr int firstYear = 2005;
    QList<std::pair<Record*, qint64>> dated;
    for (Record& record : sensor.records) {
        const QDateTime time = record.time();
        record.isMisdated = time.isValid()
                            && ((sensor.seen.isValid() && sensor.seen.secsTo(time) > slack)
                                || time.date().year() < firstYear);
        if (record.hasSoundDate())
            dated.append({&record, time.toSecsSinceEpoch()});
    }
    const auto fit = [&dated](qsizetype newer, qsizetype older) {
        return dated[newer].second + slack >= dated[older].second;
    };
    if (std::ranges::all_of(std::views::iota(qsizetype{1}, std::max<qsizetype>(dated.size(), 1)),
                            [&fit](qsizetype index) { return fit(index - 1, index); }))
        return;

    QList<int> runLength(dated.size(), 1);
    QList<qsizetype> next(dated.size(), dated.size());
    const auto merit = [&](qsizetype index) {
        return std::pair(runLength[index], dated[index].second);
    };
    qsizetype best = dated.size() - 1;
    for (qsizetype newer = dated.size() - 1; newer >= 0; --newer) {
        dated[newer].first->isMisdated = true;
        for (qsizetype older = newer + 1; older < dated.size(); ++older) {
            if (fit(newer, older)
                && (next[newer] == dated.size() || merit(older) > merit(next[newer]))) {
                runLength[newer] = runLength[older] + 1;
                next[newer] = older;
            }
        }
        best = merit(newer) > merit(best) ? newer : best;
    }
    for (qsizetype index = best; index < dated.size(); index = next[index])
        dated[index].first->isMisdated = false;
}

void sortRecords(SensorHistory& sensor)
{
    QList<Record> entries;
    QList<Record> attempts;
    for (const Record& record : std::as_const(sensor.records))
        (record.entry ? entries : attempts) << record;
    sensor.records = sortedEntries(entries);
    std::ranges::stable_sort(attempts, {}, momentOf);
    for (const Record& attempt : std::as_const(attempts))
        sensor.records.insert(placeFor(attempt, sensor.records), attempt);
    markMisdated(sensor);
}

} // namespace lackmus
