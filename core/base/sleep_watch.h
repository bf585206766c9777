#pragma once

#include <QSemaphore>

#include <chrono>
#include <functional>
#include <mutex>
#include <thread>

namespace lackmus {

/// Notices that the computer was asleep, or the program stopped: the time of day then jumps. It
/// looks on a thread of its own, so that a busy main thread is not taken for a sleeping one.
class SleepWatch
{
public:
    /// `noticed` is called on that thread.
    explicit SleepWatch(std::function<void()> noticed);
    ~SleepWatch();
    Q_DISABLE_COPY_MOVE(SleepWatch)

    /// Whether there was a sleep since the last call. The answer is right at once after waking.
    bool takeSleep();

private:
    bool look();

    std::mutex m_mutex;
    std::chrono::system_clock::time_point m_lastLook = std::chrono::system_clock::now();
    bool m_slept = false;
    QSemaphore m_stop; ///< With MinGW's condition variable, the thread at times never ended.
    std::jthread m_thread;
};

} // namespace lackmus
