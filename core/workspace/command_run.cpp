#include "core/workspace/command_run.h"

#include "core/base/tr.h"

namespace lackmus {

void CommandRun::start(const Command& command)
{
    const int job = ++m_job;
    update(job, true, Tr::tr("Waiting for the device…"));
    const auto progress = [self = QPointer(this), job](const QString& doing) {
        return self && self->update(job, true, doing);
    };
    whenDone(this, command(progress),
             [this, job](const Result<QString>& end) { update(job, false, end); });
}

void CommandRun::forget()
{
    if (!m_running)
        update(m_job, false, QString());
}

bool CommandRun::update(int job, bool running, const Result<QString>& state)
{
    if (job != m_job)
        return false;
    m_running = running;
    m_state = state;
    emit changed();
    return true;
}

} // namespace lackmus
