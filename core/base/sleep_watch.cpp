#include "core/base/sleep_watch.h"

#include <utility>

namespace lackmus {

SleepWatch::SleepWatch(std::function<void()> noticed)
    : m_thread([this, noticed = std::move(noticed)] {
        constexpr int interval = 500;
        while (!m_stop.tryAcquire(1, interval)) {
            const std::scoped_lock lock(m_mutex);
            if (look())
                noticed();
        }
    })
{
}

SleepWatch::~SleepWatch()
{
    m_stop.release();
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
