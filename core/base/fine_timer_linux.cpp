#include "core/base/fine_timer.h"

#include <QSocketNotifier>

#include <sys/timerfd.h>
#include <unistd.h>

namespace lackmus {

struct FineTimer::Native {
    int timer = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);
    QSocketNotifier notifier{QSocketNotifier::Read};
};

FineTimer::FineTimer(std::function<void()> expired)
    : m_native(std::make_unique<Native>())
{
    if (m_native->timer < 0)
        return;
    QObject::connect(&m_native->notifier, &QSocketNotifier::activated,
                     [timer = m_native->timer, expired = std::move(expired)] {
                         quint64 count = 0;
                         if (::read(timer, &count, sizeof count) > 0)
                             expired();
                     });
    m_native->notifier.setSocket(m_native->timer);
    m_native->notifier.setEnabled(true);
}

FineTimer::~FineTimer()
{
    if (m_native->timer < 0)
        return;
    m_native->notifier.setEnabled(false);
    ::close(m_native->timer);
}

bool FineTimer::start(std::chrono::microseconds delay)
{
    constexpr qint64 perSecond = 1'000'000;
    // Zero would stop it.
    const qint64 count = std::max<qint64>(delay.count(), 1);
    itimerspec once{};
    once.it_value = {count / perSecond, count % perSecond * 1000};
    return timerfd_settime(m_native->timer, 0, &once, nullptr) == 0;
}

} // namespace lackmus
