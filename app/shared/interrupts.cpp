#include "app/shared/interrupts.h"

#include "app/shared/stop_requests.h"

#include <utility>

namespace lackmus {
namespace {

int livingInterrupts = 0;

} // namespace

Interrupts::Interrupts()
    : m_seen(stop_requests::count())
{
    if (++livingInterrupts == 1)
        stop_requests::setCaught(true);
    // A handler may do next to nothing, and polling its count works on every platform.
    m_timer.callOnTimeout(this, [this] {
        if (const int count = stop_requests::count(); std::exchange(m_seen, count) != count)
            emit raised();
    });
    m_timer.start(100);
}

Interrupts::~Interrupts()
{
    if (--livingInterrupts == 0)
        stop_requests::setCaught(false);
}

} // namespace lackmus
