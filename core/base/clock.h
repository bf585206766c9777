#pragma once

#include <QDateTime>

#include <QObject>
#include <chrono>
#include <functional>
#include <map>
#include <memory>
#include <optional>

class QTimer;

namespace lackmus {

class FineTimer;
class SleepBlocker;
class SleepWatch;

using namespace std::chrono_literals;
using Duration = std::chrono::microseconds;
/// Monotonic time since a clock was made.
using Instant = std::chrono::microseconds;

inline double toSeconds(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

inline Duration fromSeconds(double seconds)
{
    return std::chrono::round<Duration>(std::chrono::duration<double>(seconds));
}

/// The only source of time and of deferred calls in `core`, so that tests can replace it.
/// It must outlive everything that uses it.
class Clock : public QObject
{
    Q_OBJECT

public:
    /// Calls that are due at the same instant run in the order they were scheduled.
    using Ticket = std::pair<Instant, quint64>;

    [[nodiscard]] virtual Instant now() const = 0;
    [[nodiscard]] virtual QDateTime wallTime() const = 0;

    Ticket schedule(Instant due, std::function<void()> call);
    void cancel(Ticket ticket);

    /// Whether any WakeLock is held.
    [[nodiscard]] bool isKeptAwake() const { return m_wakeLocks > 0; }

signals:
    /// The computer was asleep. This comes before any call that is due.
    void woke();

protected:
    [[nodiscard]] std::optional<Instant> nextDue() const;
    void runNext();
    virtual void scheduleChanged() {}
    virtual void keptAwakeChanged() {}

private:
    friend class WakeLock;

    int m_wakeLocks = 0;
    std::map<Ticket, std::function<void()>> m_calls;
    quint64 m_serial = 0;
};

/// Real time, driven by the event loop. A call never runs early.
class SystemClock final : public Clock
{
public:
    SystemClock();
    ~SystemClock() override;
    Q_DISABLE_COPY_MOVE(SystemClock)

    [[nodiscard]] Instant now() const override;
    [[nodiscard]] QDateTime wallTime() const override;

private:
    void scheduleChanged() override;
    void keptAwakeChanged() override;
    void runDue();

    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    std::unique_ptr<QTimer> m_timer;
    std::unique_ptr<FineTimer> m_fineTimer;
    std::unique_ptr<SleepBlocker> m_sleepBlocker;
    std::unique_ptr<SleepWatch> m_sleepWatch;
};

/// Time that passes only when asked to.
class VirtualClock final : public Clock
{
public:
    explicit VirtualClock(QDateTime start);

    [[nodiscard]] Instant now() const override { return m_now; }
    [[nodiscard]] QDateTime wallTime() const override;

    void advance(Duration duration);
    /// Lets time pass until `done` holds. Returns false if `limit` passes first.
    bool advanceUntil(const std::function<bool()>& done, Duration limit);
    /// As under Linux, only the time of day goes on meanwhile.
    void suspend(Duration duration);

private:
    QDateTime m_start;
    Instant m_now{};
};

/// One pending call, cancelled when the timer is restarted or destroyed.
class Timer
{
public:
    explicit Timer(Clock& clock)
        : m_clock(clock)
    {
    }
    ~Timer() { stop(); }
    Q_DISABLE_COPY_MOVE(Timer)

    void startAt(Instant due, std::function<void()> call);
    void start(Duration delay, std::function<void()> call);
    void stop();

private:
    Clock& m_clock;
    std::optional<Clock::Ticket> m_ticket;
};

/// Keeps the computer from going to sleep by itself, for work that a sleep would spoil.
class WakeLock
{
public:
    explicit WakeLock(Clock& clock)
        : m_clock(clock)
    {
    }
    ~WakeLock() { hold(false); }
    Q_DISABLE_COPY_MOVE(WakeLock)

    void hold(bool held = true);

private:
    Clock& m_clock;
    bool m_held = false;
};

} // namespace lackmus
