#include "core/base/sleep_watch.h"

#include <condition_variable>
#include <utility>

namespace lackmus {

SleepWatch::SleepWatch(std::function<void()> noticed)
    : m_thread([this, noticed = std::move(noticed)](const std::stop_token& stop) {
        std::condition_variable_any pause;
        std::unique_lock lock(m_mutex);
        while (!pause.wait_for(lock, stop, std::chrono::milliseconds(500),
                               [&stop] { return stop.stop_requested(); })) {
            if (look())
                noticed();
        }
    })
{
}

bool SleepWatch::takeSleep()
{
    const std::scoped_lock lock(m_mutex);
    look();
    return std::exchange(m_slept, false);
}

bool SleepWatch::look()
{
    constexpr std::chrono::seconds shortestSleep{3};
    const auto now = std::chrono::system_clock::now();
    m_slept = now - std::exchange(m_lastLook, now) > shortestSleep || m_slept;
    return m_slept;
}

} // namespace lackmus
