#include "core/calibration/outcome.h"

namespace lackmus {

Outcome::State judge(const SensorState& before, const SensorState& after,
                     const std::optional<Coefficients>& accepted)
{
    QList<LogEntry> added = after.logbook.entries;
    added.removeIf(
        [&before](const LogEntry& entry) { return before.logbook.entries.contains(entry); });
    if (added.isEmpty() && after.coefficients == before.coefficients)
        return Outcome::State::Unchanged;
    if (!accepted || added.size() != 1)
        return Outcome::State::Unexpected;
    const auto agree = [](const Measure& held, const Measure& wanted) {
        constexpr double rounding = 1e-3; // A sensor may store fewer digits than it computes.
        return nearlyEqual(held.value, wanted.value, rounding);
    };
    // Every layout begins with the zero point.
    const bool confirmed = agree(added.first().values[0], accepted->zero)
                           && agree(after.coefficients.zero, accepted->zero)
                           && agree(after.coefficients.slope, accepted->slope);
    return confirmed ? Outcome::State::Stored : Outcome::State::Unexpected;
}

QString codeOf(Outcome::State state)
{
    constexpr std::array codes{"stored", "unchanged", "still-calibrating", "unknown", "unexpected"};
    return codes.at(static_cast<size_t>(state));
}

} // namespace lackmus
