#include "app/shared/interrupts.h"

#include <array>
#include <atomic>
#include <csignal>

namespace lackmus {
namespace {

std::atomic<bool> signalled = false;

#ifdef SIGHUP
constexpr int hangUp = SIGHUP;
constexpr std::array stopSignals{SIGINT, SIGTERM, SIGHUP, SIGPIPE};
#else
constexpr int hangUp = 0;
constexpr std::array stopSignals{SIGINT, SIGTERM};
#endif

void noteSignal(int number)
{
    signalled = true;
    // ISO C lets the handler be reset with each signal.
    static_cast<void>(std::signal(number, noteSignal));
}

} // namespace

Interrupts::Interrupts()
{
    for (const int number : stopSignals) {
        m_formerHandlers[number] = std::signal(number, SIG_IGN);
        if (number != hangUp || m_formerHandlers[number] != SIG_IGN)
            static_cast<void>(std::signal(number, noteSignal));
    }
    // A handler may do next to nothing, and polling its flag works on every platform.
    m_timer.callOnTimeout(this, [this] {
        if (signalled.exchange(false))
            emit raised();
    });
    m_timer.start(100);
}

Interrupts::~Interrupts()
{
    for (const auto& [number, handler] : m_formerHandlers)
        static_cast<void>(std::signal(number, handler));
}

} // namespace lackmus
