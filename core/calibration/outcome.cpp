#include "core/calibration/outcome.h"

namespace lackmus {

namespace {

using State = Outcome::State;

QList<LogEntry> addedEntries(const SensorState& before, const SensorState& after)
{
    QList<LogEntry> added = after.logbook.entries;
    added.removeIf(
        [&before](const LogEntry& entry) { return before.logbook.entries.contains(entry); });
    return added;
}

/// Whether a sensor could hold this on its way from the old calibration to the accepted one.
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
    return one.coefficients == other.coefficients && one.logbook.entries == other.logbook.entries;
}

/// Reads the sensor until it shows the accepted calibration twice alike, or has had its time.
Task<Outcome> watchStoring(SensorSteps& steps, SensorState before, Coefficients accepted)
{
    std::optional<SensorState> last;
    for (;;) {
        const Duration rested = steps.timeAtRest();
        const Result<SensorState> after = co_await steps.reinspect();
        if (!after)
            co_return Outcome{State::Unknown, after.error()};
        const State state = judge(before, *after, accepted);
        const bool steady = last && holdsTheSame(*last, *after);
        if (steady && (state == State::Stored || rested > steps.restTime()))
            co_return Outcome{state, {}, *after};
        if (last && rested > 3 * steps.restTime())
            co_return Outcome{State::Unknown, {}, *after};
        last = *after;
        auto pause = steps.pause(state == State::Stored ? 0ms : 300ms);
        co_await pause;
    }
}

} // namespace

Outcome::State judge(const SensorState& before, const SensorState& after,
                     const std::optional<Coefficients>& accepted)
{
    const QList<LogEntry> added = addedEntries(before, after);
    if (added.isEmpty() && after.coefficients == before.coefficients)
        return State::Unchanged;
    // Every layout begins with the zero point. An earlier calibration's entry may have come late.
    const bool confirmed = accepted && !added.isEmpty()
                           && isStoredAs(accepted->zero, added.first().values[0])
                           && isStoredAs(*accepted, after.coefficients);
    return confirmed ? State::Stored : State::Unexpected;
}

Task<Outcome> findOutcome(SensorSteps& steps, SensorState before, Coefficients accepted)
{
    Result<bool> left = true;
    if (steps.hasBegun())
        left = co_await steps.abort();
    if (!left)
        co_return Outcome{steps.mayHaveFinished() ? State::Unknown : State::StillCalibrating,
                          left.error()};
    if (!steps.mayHaveFinished())
        co_return Outcome{State::Unchanged};

    Outcome outcome = co_await watchStoring(steps, before, accepted);
    if (outcome.state == State::Stored) {
        // It is through with storing, whatever its step says.
        Result<> idle;
        if (!*left)
            idle = co_await steps.release();
        if (!idle)
            outcome.reason = idle.error();
        co_return outcome;
    }
    bool certain = *left && steps.hadAmpleTime();
    if (*left && !certain && outcome.state == State::Unchanged)
        certain = co_await steps.hasDroppedResult();
    if (outcome.state == State::Unexpected && outcome.sensor
        && !isHalfway(before, *outcome.sensor, accepted))
        certain = *left;
    if (!certain)
        outcome.state = State::Unknown;
    co_return outcome;
}

QString codeOf(Outcome::State state)
{
    constexpr std::array codes{"stored", "unchanged", "still-calibrating", "unknown", "unexpected"};
    return codes.at(static_cast<size_t>(state));
}

} // namespace lackmus
