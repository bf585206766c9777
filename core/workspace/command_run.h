#pragma once

#include "core/device/command.h"

namespace lackmus {

/// The latest command on the plant. It goes on while pages come and go.
class CommandRun : public QObject
{
    Q_OBJECT

public:
    using Command = std::function<Task<Result<QString>>(CommandProgress)>;

    /// Stops following the one before.
    void start(const Command& command);

    /// Forgets how the last one ended. One that still runs will tell its end.
    void forget();

    [[nodiscard]] bool isRunning() const { return m_running; }
    /// What it is doing, or how it ended. Empty before the first one.
    [[nodiscard]] const Result<QString>& state() const { return m_state; }

signals:
    void changed();

private:
    bool update(int job, bool running, const Result<QString>& state);

    int m_job = 0;
    bool m_running = false;
    Result<QString> m_state;
};

} // namespace lackmus
