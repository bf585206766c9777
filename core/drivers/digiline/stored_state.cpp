#include "core/drivers/digiline/stored_state.h"

namespace lackmus::digiline {
namespace {

using State = Outcome::State;

QList<LogEntry> addedEntries(const SensorState& before, const SensorState& after)
{
    QList<LogEntry> added = after.entries();
    added.removeIf([&before](const LogEntry& entry) { return before.entries().contains(entry); });
    return added;
}

} // namespace

bool isHalfway(const SensorState& before, const SensorState& after, const Coefficients& accepted)
{
    return addedEntries(before, after).size() <= 1
           && std::ranges::all_of(
               std::array{&Coefficients::zero, &Coefficients::slope}, [&](auto field) {
                   return after.coefficients.*field == before.coefficients.*field
                          || isStoredAs(accepted.*field, after.coefficients.*field);
               });
}

bool holdsTheSame(const SensorState& one, const SensorState& other)
{
    return one.coefficients == other.coefficients && one.entries() == other.entries();
}

Outcome::State judge(const SensorState& before, const SensorState& after,
                     const Coefficients& accepted)
{
    const QList<LogEntry> added = addedEntries(before, after);
    if (added.isEmpty() && after.coefficients == before.coefficients)
        return State::Unchanged;
    // Every layout begins with the zero point. An earlier calibration's entry may have come late.
    const bool confirmed = !added.isEmpty() && isStoredAs(accepted.zero, added.first().values[0])
                           && isStoredAs(accepted, after.coefficients);
    return confirmed ? State::Stored : State::Unexpected;
}

} // namespace lackmus::digiline
