#pragma once

#include <QString>

#include <memory>

namespace lackmus {

/// Asks the system not to go to sleep by itself. Closing the lid still does what it is set to do.
class SleepBlocker
{
public:
    SleepBlocker();
    ~SleepBlocker();
    Q_DISABLE_COPY_MOVE(SleepBlocker)

    /// Neither waits for the system, and neither tells whether it agrees.
    void block();
    void allow();

private:
    struct Native;
    std::unique_ptr<Native> m_native;
};

} // namespace lackmus
