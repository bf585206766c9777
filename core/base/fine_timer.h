#pragma once

#include <QObject>

#include <chrono>
#include <functional>
#include <memory>

namespace lackmus {

/// A timer of the system's that wakes the event loop to a fraction of a millisecond. Qt's own count
/// whole milliseconds, which is 3 % of a short exchange on the line, and Windows may round them up
/// to 15.6.
class FineTimer
{
public:
    explicit FineTimer(std::function<void()> expired);
    ~FineTimer();
    Q_DISABLE_COPY_MOVE(FineTimer)

    /// Replaces the earlier delay. False if the system has no such timer to give.
    [[nodiscard]] bool start(std::chrono::microseconds delay);

private:
    struct Native;
    std::unique_ptr<Native> m_native;
};

} // namespace lackmus
