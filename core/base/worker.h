#pragma once

#include "core/base/async.h"

#include <QThreadPool>

namespace lackmus {

/// Runs jobs that block, such as writing to a disk, on another thread: one at a time, in order.
/// A job must own all that it touches. The destructor waits for those that are left.
class Worker
{
public:
    explicit Worker(Clock& clock)
        : m_scope(clock)
    {
        m_pool.setMaxThreadCount(1);
    }

    /// The result arrives through the event loop.
    template <typename Job>
    auto run(Job job) -> Task<decltype(job())>
    {
        using T = decltype(job());
        const Promise<T> promise = m_scope.promise<T>();
        m_pool.start([this, promise, job = std::move(job)] {
            QMetaObject::invokeMethod(
                &m_home,
                [promise, result = std::make_shared<T>(job())] {
                    promise.resolve(std::move(*result));
                },
                Qt::QueuedConnection);
        });
        return waitFor(promise);
    }

private:
    template <typename T>
    static Task<T> waitFor(Promise<T> promise)
    {
        co_return co_await promise;
    }

    QObject m_home;
    QThreadPool m_pool;
    Scope m_scope;
};

} // namespace lackmus
