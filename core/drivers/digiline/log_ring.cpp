#include "core/drivers/digiline/log_ring.h"

namespace lackmus::digiline {
namespace {

bool hasLowerCounter(const std::optional<LogEntry>& one, const std::optional<LogEntry>& other)
{
    return one && other && one->sensorChanges == other->sensorChanges
           && one->operatingCounter < other->operatingCounter;
}

/// The counter comes first: a date is only as good as the clock of the laptop that wrote it.
bool isOlder(const std::optional<LogEntry>& one, const std::optional<LogEntry>& other)
{
    if (!one || !other)
        return !one && other;
    const bool dated = one->time.isValid() && other->time.isValid();
    if (one->sensorChanges == other->sensorChanges
        && one->operatingCounter != other->operatingCounter)
        return one->operatingCounter < other->operatingCounter;
    return dated ? one->time < other->time : one->sensorChanges < other->sensorChanges;
}

int slotBefore(int slot, int steps)
{
    return (slot - steps + logbookSlots) % logbookSlots;
}

/// How many pairs of entries are in the wrong order if slot `newest` holds the newest one.
int contradictions(const LogRing& ring, int newest, decltype(&isOlder) comesBefore)
{
    int count = 0;
    for (int newer = 0; newer < logbookSlots; ++newer) {
        for (int older = newer + 1; older < logbookSlots; ++older)
            count += int(comesBefore(ring.at(slotBefore(newest, newer)),
                                     ring.at(slotBefore(newest, older))));
    }
    return count;
}

/// The slots that may hold the newest entry, the likeliest first.
QList<int> newestCandidates(const LogRing& ring, int nextIndex)
{
    const bool full =
        std::ranges::all_of(ring, [](const auto& entry) { return entry.has_value(); });
    const auto cannotBeNewest = [&](int slot) {
        return !ring.at(slot) || (!full && ring.at((slot + 1) % logbookSlots));
    };
    QList<int> candidates;
    if (nextIndex < logbookSlots)
        candidates << slotBefore(nextIndex, 1);
    if (nextIndex >= 1 && nextIndex <= logbookSlots)
        candidates << slotBefore(nextIndex, 2);
    candidates.removeIf(cannotBeNewest);
    if (candidates.isEmpty()) {
        for (int slot = logbookSlots - 1; slot >= 0; --slot)
            candidates << slot;
        candidates.removeIf(cannotBeNewest);
    }
    return candidates;
}

} // namespace

Layout layoutOf(const Quantity& quantity, const std::array<Measure, 6>& values)
{
    const auto isTemperature = [&values](int index) {
        const QString& unit = values.at(index).unit;
        return unit.size() <= 4 && (unit.endsWith(u'C') || unit.endsWith(u'F'));
    };
    const auto is = [&values](int index, QStringView unit) {
        return values.at(index).unit.compare(unit, Qt::CaseInsensitive) == 0;
    };
    if (&quantity == &phQuantity()) {
        if (is(2, u"pH") && is(3, u"pH") && isTemperature(4) && isTemperature(5))
            return Layout::PhTwoPoint;
        return is(1, u"pH") && isTemperature(2) ? Layout::PhZero : Layout::Unknown;
    }
    if (&quantity != &orpQuantity())
        return Layout::Unknown;
    if (is(2, u"mV") && is(4, u"mV"))
        return Layout::OrpTwoPoint;
    return is(1, u"mV") && is(2, u"") ? Layout::OrpZero : Layout::Unknown;
}

Logbook unroll(const LogRing& ring, int nextIndex, const Measure& heldZero)
{
    Logbook logbook;
    const QList<int> candidates = newestCandidates(ring, nextIndex);
    if (candidates.isEmpty())
        return logbook;
    const auto score = [&](int slot) {
        // Every layout begins with the zero point.
        const bool isHeld =
            nearlyEqual(ring.at(slot).value_or(LogEntry()).values[0].value, heldZero.value);
        return std::tuple(contradictions(ring, slot, hasLowerCounter), !isHeld,
                          contradictions(ring, slot, isOlder));
    };
    const int newest = *std::ranges::min_element(candidates, {}, score);
    logbook.orderIsCertain = std::ranges::count(candidates, score(newest), score) == 1;
    for (int age = 0; age < logbookSlots; ++age) {
        if (const auto& entry = ring.at(slotBefore(newest, age)))
            logbook.entries << *entry;
    }
    return logbook;
}

} // namespace lackmus::digiline
