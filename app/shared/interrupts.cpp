#include "app/shared/interrupts.h"

#include <atomic>
#include <csignal>

namespace lackmus {
namespace {

std::atomic<bool> signalled = false;

void handleSignals(void (*handler)(int))
{
    for (const int number : {SIGINT, SIGTERM,
#ifdef SIGHUP
                             SIGHUP, SIGPIPE
#endif
         })
        static_cast<void>(std::signal(number, handler));
}

void noteSignal(int number)
{
    signalled = true;
    // ISO C lets the handler be reset with each signal.
    static_cast<void>(std::signal(number, noteSignal));
}

} // namespace

Interrupts::Interrupts()
{
    handleSignals(noteSignal);
    // A handler may do next to nothing, and polling its flag works on every platform.
    m_timer.callOnTimeout(this, [this] {
        if (signalled.exchange(false))
            emit raised();
    });
    m_timer.start(100);
}

Interrupts::~Interrupts()
{
    handleSignals(SIG_DFL);
}

} // namespace lackmus
