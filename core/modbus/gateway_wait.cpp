#include "core/modbus/gateway_wait.h"

namespace lackmus::modbus {

Duration GatewayWait::allowance() const
{
    if (m_slowest)
        return *m_slowest * 5 / 4 + 500ms;
    return m_staysSilent ? 0s : firstWait;
}

bool GatewayWait::isSilentFor(Duration duration, Instant now) const
{
    // To most gateways, unit 0 is a broadcast that nobody answers.
    return m_lastUnit != 0 && now - m_unanswered.value(m_lastUnit, now) >= duration;
}

void GatewayWait::asked(int unit, Instant now)
{
    m_staysSilent = m_staysSilent || isSilentFor(firstWait, now);
    m_unanswered[m_lastUnit = unit] = now;
}

void GatewayWait::answered(int unit, bool isReport, Instant now)
{
    constexpr Duration longestReport = 16s;
    if (!m_unanswered.contains(unit))
        return;
    const Duration delay = now - m_unanswered.take(unit);
    // A reply that was overtaken by the next request has been waiting in a queue.
    if (isReport || (unit != m_lastUnit && delay > 1s))
        m_slowest =
            std::max(m_slowest.value_or(0s), std::min(delay, isReport ? longestReport : firstWait));
}

void GatewayWait::hungUp(Instant now)
{
    m_staysSilent = m_staysSilent || isSilentFor(500ms, now);
}

} // namespace lackmus::modbus
