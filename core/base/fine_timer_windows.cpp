#include "core/base/fine_timer.h"

#include <QWinEventNotifier>

#include <windows.h>

namespace lackmus {

struct FineTimer::Native {
    /// From Windows 10, version 1803, such a timer does not depend on the system's tick. Older
    /// headers of MinGW lack the name CREATE_WAITABLE_TIMER_HIGH_RESOLUTION.
    static constexpr DWORD highResolution = 2;

    HANDLE timer = CreateWaitableTimerExW(nullptr, nullptr, highResolution, TIMER_ALL_ACCESS);
    QWinEventNotifier notifier;
};

FineTimer::FineTimer(std::function<void()> expired)
    : m_native(std::make_unique<Native>())
{
    if (m_native->timer == nullptr)
        return;
    QObject::connect(&m_native->notifier, &QWinEventNotifier::activated, std::move(expired));
    m_native->notifier.setHandle(m_native->timer);
    m_native->notifier.setEnabled(true);
}

FineTimer::~FineTimer()
{
    if (m_native->timer == nullptr)
        return;
    m_native->notifier.setEnabled(false);
    CloseHandle(m_native->timer);
}

bool FineTimer::start(std::chrono::microseconds delay)
{
    // It counts in 100 ns, and a negative time is one from now.
    LARGE_INTEGER due{};
    due.QuadPart = -10 * std::max<qint64>(delay.count(), 1);
    return SetWaitableTimer(m_native->timer, &due, 0, nullptr, nullptr, FALSE) != FALSE;
}

} // namespace lackmus
