#include "core/base/clock.h"

#include "core/base/fine_timer.h"
#include "core/base/sleep_blocker.h"
#include "core/base/sleep_watch.h"

#include <QTimer>

#include <utility>

namespace lackmus {
namespace {

/// About how long it takes from a timer's end to its call. The timer ends so much earlier.
constexpr Duration wakingDelay = 120us;

} // namespace

Clock::Ticket Clock::schedule(Instant due, std::function<void()> call)
{
    const Ticket ticket{std::max(due, now()), m_serial++};
    m_calls.emplace(ticket, std::move(call));
    if (m_calls.begin()->first == ticket)
        scheduleChanged();
    return ticket;
}

void Clock::cancel(Ticket ticket)
{
    m_calls.erase(ticket);
}

std::optional<Instant> Clock::nextDue() const
{
    if (m_calls.empty())
        return std::nullopt;
    return m_calls.begin()->first.first;
}

void Clock::runNext()
{
    m_calls.extract(m_calls.begin()).mapped()();
}

SystemClock::SystemClock()
    : m_timer(std::make_unique<QTimer>())
    // By way of Qt's timer, so that bytes that have arrived are read before a timeout is judged.
    , m_fineTimer(std::make_unique<FineTimer>([this] { m_timer->start(0); }))
    , m_sleepBlocker(std::make_unique<SleepBlocker>())
{
    m_timer->setSingleShot(true);
    m_timer->setTimerType(Qt::PreciseTimer);
    m_timer->callOnTimeout([this] { runDue(); });
    m_sleepWatch = std::make_unique<SleepWatch>(
        [this] { QMetaObject::invokeMethod(this, [this] { runDue(); }, Qt::QueuedConnection); });
}

SystemClock::~SystemClock() = default;

Instant SystemClock::now() const
{
    return std::chrono::duration_cast<Instant>(std::chrono::steady_clock::now() - m_start);
}

QDateTime SystemClock::wallTime() const
{
    return QDateTime::currentDateTime();
}

void SystemClock::scheduleChanged()
{
    const auto due = nextDue();
    if (!due)
        return;
    // A day is within the range of every timer. What is not due by then waits again.
    const Duration delay = std::clamp<Duration>(*due - now() - wakingDelay, 0us, 24h);
    if (delay == 0us || !m_fineTimer->start(delay))
        m_timer->start(std::chrono::ceil<std::chrono::milliseconds>(delay));
}

void SystemClock::keptAwakeChanged()
{
    if (isKeptAwake())
        m_sleepBlocker->block();
    else
        m_sleepBlocker->allow();
}

void SystemClock::runDue()
{
    // The few microseconds that may be left are too short to sleep.
    if (const auto due = nextDue(); due && *due <= now() + wakingDelay) {
        while (now() < *due) {
        }
    }
    // What these calls schedule for now follows at once, until input and painting are due their
    // turn.
    const Instant limit = now() + 2ms;

    for (;;) {
        if (m_sleepWatch->takeSleep())
            emit woke();
        if (const auto due = nextDue(); !due || *due > std::min(now(), limit))
            break;
        runNext();
    }

    scheduleChanged();
}

VirtualClock::VirtualClock(QDateTime start)
    : m_start(std::move(start))
{
}

QDateTime VirtualClock::wallTime() const
{
    return m_start.addMSecs(m_now / 1ms);
}

void VirtualClock::advance(Duration duration)
{
    advanceUntil([] { return false; }, duration);
}

bool VirtualClock::advanceUntil(const std::function<bool()>& done, Duration limit)
{
    const Instant end = m_now + limit;
    while (!done()) {
        const auto due = nextDue();
        if (!due || *due > end) {
            m_now = end;
            return done();
        }
        m_now = *due;
        runNext();
    }
    return true;
}

void VirtualClock::suspend(Duration duration)
{
    m_start = m_start.addMSecs(duration / 1ms);
    emit woke();
}

void Timer::startAt(Instant due, std::function<void()> call)
{
    stop();
    m_ticket = m_clock.schedule(due, std::move(call));
}

void Timer::start(Duration delay, std::function<void()> call)
{
    startAt(m_clock.now() + delay, std::move(call));
}

void Timer::stop()
{
    if (m_ticket)
        m_clock.cancel(*m_ticket);
    m_ticket.reset();
}

void WakeLock::hold(bool held)
{
    if (std::exchange(m_held, held) == held)
        return;
    const bool before = m_clock.isKeptAwake();
    m_clock.m_wakeLocks += held ? 1 : -1;
    if (m_clock.isKeptAwake() != before)
        m_clock.keptAwakeChanged();
}

} // namespace lackmus
