#include "core/base/sleep_blocker.h"

#include <windows.h>

namespace lackmus {

struct SleepBlocker::Native {
    EXECUTION_STATE before = 0; ///< Zero while nothing is blocked.
};

SleepBlocker::SleepBlocker()
    : m_native(std::make_unique<Native>())
{
}

SleepBlocker::~SleepBlocker()
{
    allow();
}

void SleepBlocker::block()
{
    // With Modern Standby, a screen that goes off is the beginning of sleep.
    m_native->before =
        SetThreadExecutionState(ES_CONTINUOUS | ES_SYSTEM_REQUIRED | ES_DISPLAY_REQUIRED)
        | ES_CONTINUOUS;
}

void SleepBlocker::allow()
{
    if (m_native->before != 0)
        SetThreadExecutionState(m_native->before);
    m_native->before = 0;
}

} // namespace lackmus
