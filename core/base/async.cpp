#include "core/base/async.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

Task<> reportFailure(Task<> task)
{
    try {
        co_await task;
    } catch (const Abandoned&) {
        co_return;
    } catch (const std::exception& exception) {
        qCritical("Unhandled exception in a task: %s", exception.what());
    }
}

} // namespace

Scope::~Scope()
{
    m_alive.reset();
    for (const auto& wait : std::exchange(m_waits, {}))
        wait->settle(std::make_exception_ptr(Abandoned()));
}

Promise<bool> Scope::sleep(Duration delay)
{
    auto made = promise<bool>();
    m_clock.schedule(m_clock.now() + delay, [made] { made.resolve(true); });
    return made;
}

void Scope::defer(Duration delay, std::function<void()> call)
{
    m_clock.schedule(m_clock.now() + delay,
                     [alive = std::weak_ptr(m_alive), call = std::move(call)] {
                         if (!alive.expired())
                             call();
                     });
}

void Scope::track(const std::shared_ptr<detail::Wait>& wait)
{
    std::erase_if(m_waits, [](const auto& known) { return known->settled; });
    m_waits.push_back(wait);
}

Progress partOf(const Progress& whole, double from, double to)
{
    return [=](double done) { return !whole || whole(from + done * (to - from)); };
}

Failure cancelled()
{
    return fail(Cause::Cancelled, Tr::tr("Cancelled."));
}

void detach(Task<> task)
{
    reportFailure(std::move(task));
}

} // namespace lackmus
