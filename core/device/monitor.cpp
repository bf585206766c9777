#include "core/device/monitor.h"

namespace lackmus {

Monitor::Monitor(Device& device)
    : m_device(device)
    , m_scope(device.clock())
{
    connect(&device, &Device::replaced, this, [this] {
        m_trends.clear();
        refresh();
    });
    detach(run());
}

Task<> Monitor::run()
{
    const Clock& clock = m_device.clock();
    for (;;) {
        const Instant started = clock.now();
        auto pending =
            m_scope.guard(m_device.read(polledAt(Poll::Live), modbus::Priority::Background));
        const Snapshot live = co_await pending;
        record(live);
        emit polled();

        if (m_device.outage()) {
            refresh();
        } else if (started >= m_slowDue) {
            m_slowDue = started + slowInterval;
            auto rest = m_scope.guard(m_device.read(polledAt(Poll::Slow) + polledAt(Poll::Once),
                                                    modbus::Priority::Background));
            co_await rest;
        }
        // A cycle that overran is not made up for, so there is no burst after an outage.
        auto pause = m_scope.sleep(std::max(started + interval - clock.now(), interval / 10));
        co_await pause;
    }
}

Parameters Monitor::polledAt(Poll rate) const
{
    Parameters chosen = m_device.parameters();
    chosen.removeIf([&](const Parameter* parameter) {
        return parameter->poll != rate
               || (rate == Poll::Once && !m_device.reading(*parameter).raw.isEmpty());
    });
    return chosen;
}

void Monitor::record(const Snapshot& live)
{
    const Instant now = m_device.clock().now();
    for (const Parameter* parameter : m_device.parameters(m_device.profile().valueKeys)) {
        Trend& trend = m_trends[parameter->key];
        const Reading& reading = live[parameter->key];
        // A calculated value is never better than uncertain, and its label says so.
        trend.push_back(
            {now, parameter->hasRegister() ? reading.number() : toNumber(reading.value)});
        while (trend.front().time < now - trendLength)
            trend.pop_front();
    }
}

} // namespace lackmus
