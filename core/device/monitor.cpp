#include "core/device/monitor.h"

#include "core/profile/comparison.h"

namespace lackmus {

Monitor::Monitor(Device& device, Polling polling)
    : m_device(device)
    , m_sparing(polling == Polling::Sparing)
    , m_expiry(device.clock())
    , m_scope(device.clock())
{
    connect(&device, &Device::replaced, this, [this] {
        m_trends.clear();
        m_surveyDue = {};
        refresh();
    });
    connect(&device, &Device::layoutChanged, this, [this] {
        Parameters added = polledAt(Poll::Slow) + polledAt(Poll::Survey);
        added.removeIf([this](const Parameter* parameter) {
            return !parameter->when || m_device.reading(*parameter).time.isValid();
        });
        request(added);
    });
    connect(&device.clock(), &Clock::woke, this, [this] {
        m_trends.clear();
        m_slowDue = m_surveyDue = {};
        pollSoon();
    });
    if (polling != Polling::Off)
        detach(run());
}

Task<> Monitor::run()
{
    const Clock& clock = m_device.clock();
    for (;;) {
        const Instant started = clock.now();
        const bool wasSparing = m_sparing;
        const Parameters due = dueLive();
        Snapshot live;
        if (!wasSparing || !due.isEmpty()) {
            auto pending = m_scope.guard(m_device.read(due, Priority::Background));
            live = co_await pending;
        }
        expireAt(started + (wasSparing ? interval : freshFor));
        record(wasSparing ? std::nullopt : std::optional(live));
        emit polled();

        if (m_device.outage()) {
            m_backlog.clear();
            m_slowDue = m_surveyDue = {};
        } else if (!m_sparing) {
            refill();
            co_await catchUp(started + interval);
        }
        const Duration cycle = owesStatus() || m_sparing ? interval : slowness() * interval;
        // A cycle that overran is not made up for, so there is no burst after an outage.
        auto pause =
            m_pause.emplace(m_scope.sleep(std::max(started + cycle - clock.now(), interval / 10)));
        co_await pause;
    }
}

void Monitor::setUnattended(bool unattended)
{
    if (std::exchange(m_unattended, unattended) == unattended || unattended)
        return;
    m_slowDue = std::min(m_slowDue, m_device.clock().now() + slowInterval);
    pollSoon();
}

void Monitor::setSparing(bool sparing)
{
    if (std::exchange(m_sparing, sparing) && !sparing)
        pollSoon();
}

Parameters Monitor::dueLive() const
{
    Parameters live = polledAt(Poll::Live);
    const QDateTime since = m_device.clock().wallTime().addMSecs(-freshFor * 3 / 4 / 1ms);
    live.removeIf([&](const Parameter* parameter) {
        const Reading reading = m_device.reading(*parameter);
        return m_sparing && !m_device.outage() && reading.time > since;
    });
    return live;
}

void Monitor::expireAt(Instant time)
{
    m_expiry.startAt(time, [this] {
        expireAt(m_device.clock().now() + interval);
        m_device.expire(polledAt(Poll::Live), freshFor);
    });
}

void Monitor::pollSoon()
{
    m_scope.defer(0us, [this] {
        if (m_pause)
            m_pause->resolve(false);
    });
}

bool Monitor::isOwedForStatus(const Parameters& read) const
{
    return std::ranges::any_of(read, [this](const Parameter* parameter) {
        return parameter->isForcingSwitch() && m_device.reading(*parameter).quality == Quality::Bad;
    });
}

bool Monitor::owesStatus() const
{
    return std::ranges::any_of(m_backlog,
                               [this](const Parameters& read) { return isOwedForStatus(read); });
}

void Monitor::refill()
{
    const Instant now = m_device.clock().now();
    if (now < m_slowDue || m_backlog.size() > 1)
        return;
    m_slowDue = now + slowness() * slowInterval;
    if (now >= m_surveyDue) {
        m_surveyDue = now + surveyInterval;
        m_backlog << m_device.plan(polledAt(Poll::Survey));
    }
    m_backlog << m_device.plan(polledAt(Poll::Slow) + polledAt(Poll::Once) + m_included);
    std::ranges::stable_partition(m_backlog,
                                  [this](const Parameters& read) { return isOwedForStatus(read); });
}

Task<> Monitor::catchUp(Instant until)
{
    const Clock& clock = m_device.clock();
    while (!m_backlog.isEmpty()) {
        const Instant started = clock.now();
        auto pending = m_scope.guard(m_device.read(m_backlog.takeFirst(), Priority::Background));
        co_await pending;
        if (m_device.outage() || clock.now() + (clock.now() - started) > until)
            break;
    }
}

void Monitor::request(const Parameters& parameters)
{
    for (const Parameters& read : m_device.plan(parameters)) {
        m_backlog.removeIf([&read](const Parameters& known) { return known == read; });
        m_backlog.prepend(read);
    }
}

void Monitor::include(const Parameters& parameters, bool urgently)
{
    m_included = parameters;
    if (urgently)
        request(parameters);
}

Parameters Monitor::polledAt(Poll rate) const
{
    Parameters chosen = m_device.parameters();
    chosen.removeIf([&](const Parameter* parameter) {
        Poll own = parameter->poll;
        if (own == Poll::Live && m_device.reading(*parameter).quality == Quality::Unassigned)
            own = Poll::Slow;
        return own != rate || (rate == Poll::Once && !m_device.reading(*parameter).raw.isEmpty());
    });
    return chosen;
}

void Monitor::record(const std::optional<Snapshot>& live)
{
    const Instant now = m_device.clock().now();
    for (const Parameter* parameter : m_device.parameters(m_device.profile().tileKeys)) {
        Trend& trend = m_trends[parameter->key];
        const Reading reading = live ? (*live)[parameter->key] : m_device.reading(*parameter);
        // A calculated value is never better than uncertain, and its label says so.
        trend.push_back(
            {now, parameter->hasLocation() ? reading.number() : toNumber(reading.value)});
        while (trend.front().time < now - trendLength)
            trend.pop_front();
    }
}

} // namespace lackmus
