#pragma once

#include "core/profibus/slave.h"

#include <QPointer>

#include <list>
#include <map>

namespace lackmus::profibus {

/// The master of a PROFIBUS DP line. It does one job at a time, the user's first, keeps its
/// slaves' watchdogs quiet, and releases a slave when nobody holds it any more.
class Master : public FdlMaster
{
    Q_OBJECT

public:
    using Work = std::function<Task<Slave::Outcome>(Slave&)>;

    /// Somebody's interest in a station.
    class Hold
    {
    public:
        Hold(Master& master, int address);
        ~Hold();
        Q_DISABLE_COPY_MOVE(Hold)

    private:
        QPointer<Master> m_master;
        int m_address;
    };

    Master(Clock& clock, Link& link);

    /// The result comes from the event loop, where the caller may do anything.
    Promise<Slave::Outcome> run(int address, Duration timeout, Priority priority, Work work);

    [[nodiscard]] bool holdsDevices() const override { return !m_holds.isEmpty(); }
    [[nodiscard]] bool isReleasing() const override { return m_releasing > 0; }

private:
    struct Job {
        int address = 0;
        std::optional<Duration> timeout;
        Priority priority = Priority::User;
        Work work;
        std::function<void(const Slave::Outcome&)> done;
    };

    void enqueue(Job job);
    Task<> serve();
    void drop(int address);
    void watch();

    std::map<int, Slave> m_slaves;
    QHash<int, int> m_holds;
    std::list<Job> m_queue;
    int m_releasing = 0;
    bool m_serving = false;
    Timer m_watch;
    Scope m_jobs;
};

} // namespace lackmus::profibus
