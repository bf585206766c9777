#pragma once

#include "core/base/clock.h"
#include "core/base/result.h"

#include <QPointer>
#include <qcoro/qcorotask.h>

#include <coroutine>
#include <exception>
#include <utility>
#include <vector>

namespace lackmus {

template <typename T = void>
using Task = QCoro::Task<T>;

/// Is told how much of a job is done, from 0 to 1. Returning false stops the job.
using Progress = std::function<bool(double)>;

/// For a part of a job that takes it from `from` to `to`.
Progress partOf(const Progress& whole, double from, double to);
Failure cancelled();

/// Unwinds a coroutine whose owner, or whatever it waited for, has been destroyed.
struct Abandoned : std::exception {
};

namespace detail {

struct Wait {
    std::coroutine_handle<> waiter;
    std::exception_ptr failure;
    bool settled = false;

    void settle(std::exception_ptr withFailure = {})
    {
        if (std::exchange(settled, true))
            return;
        failure = std::move(withFailure);
        if (waiter)
            std::exchange(waiter, {}).resume();
    }
};

} // namespace detail

/// A value that arrives later: the one awaiter for all I/O and time. Made by a Scope. Copies share
/// their state, the first `resolve` counts, and one coroutine may wait.
template <typename T>
class Promise
{
public:
    /// Resumes the waiting coroutine before it returns.
    void resolve(T value) const
    {
        const auto state = m_state;
        if (state->settled)
            return;
        state->value = std::move(value);
        state->settle();
    }

    [[nodiscard]] bool isSettled() const { return m_state->settled; }

    // NOLINTBEGIN(readability-identifier-naming): the language names these.
    [[nodiscard]] bool await_ready() const noexcept { return m_state->settled; }
    void await_suspend(std::coroutine_handle<> waiter) noexcept { m_state->waiter = waiter; }
    T await_resume()
    {
        auto& value = m_state->value;
        if (!value)
            std::rethrow_exception(m_state->failure);
        return std::move(*value);
    }
    // NOLINTEND(readability-identifier-naming)

private:
    friend class Scope;
    struct State : detail::Wait {
        std::optional<T> value;
    };
    std::shared_ptr<State> m_state = std::make_shared<State>();
};

/// Ties waiting coroutines to an owner. When the scope is destroyed they unwind with Abandoned
/// and so never touch the dead owner. Declare it as the owner's last member.
class Scope
{
public:
    explicit Scope(Clock& clock)
        : m_clock(clock)
    {
    }
    ~Scope();
    Q_DISABLE_COPY_MOVE(Scope)

    template <typename T>
    Promise<T> promise()
    {
        Promise<T> made;
        track(made.m_state);
        return made;
    }

    /// Waits for a task or promise of another owner, but no longer than this scope lives.
    template <template <typename> typename Awaitable, typename T>
    Promise<T> guard(Awaitable<T> task)
    {
        auto made = promise<T>();
        forward(std::move(task), made);
        return made;
    }

    /// Gives true after `delay`. Resolve it with false to end the sleep early.
    Promise<bool> sleep(Duration delay);

    /// Runs `call` after `delay`, unless the scope is gone by then.
    void defer(Duration delay, std::function<void()> call);

private:
    template <typename Awaitable, typename T>
    static Task<> forward(Awaitable task, Promise<T> to)
    {
        std::exception_ptr failure;
        try {
            T value = co_await task;
            to.resolve(std::move(value));
        } catch (...) {
            failure = std::current_exception();
        }
        to.m_state->settle(failure);
    }

    void track(const std::shared_ptr<detail::Wait>& wait);

    Clock& m_clock;
    std::vector<std::shared_ptr<detail::Wait>> m_waits;
    std::shared_ptr<bool> m_alive = std::make_shared<bool>(true);
};

/// Lets a task run on its own. An exception other than Abandoned is a bug and is logged.
void detach(Task<> task);

namespace detail {

template <typename T>
Task<> deliver(QPointer<QObject> context, Task<T> task, std::function<void(T)> callback)
{
    T value = co_await task;
    if (context)
        callback(std::move(value));
}

} // namespace detail

/// Hands the task's result to `callback`, unless `context` is gone by then.
template <typename T, typename Callback>
void whenDone(QObject* context, Task<T> task, Callback callback)
{
    detach(detail::deliver<T>(QPointer<QObject>(context), std::move(task), std::move(callback)));
}

} // namespace lackmus
