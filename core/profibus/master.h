#pragma once

#include "core/profibus/slave.h"

#include <QPointer>

#include <list>
#include <map>

namespace lackmus::profibus {

/// The master of a PROFIBUS DP line. It does one job at a time, the user's first, keeps its
/// slaves' watchdogs quiet, and releases a slave when nobody has a claim on it any more.
class Master : public FdlMaster
{
    Q_OBJECT

public:
    using Work = std::function<Task<Slave::Outcome>(Slave&)>;

    /// Somebody's interest in a station.
    class Claim
    {
    public:
        Claim(Master& master, int address);
        ~Claim();
        Q_DISABLE_COPY_MOVE(Claim)

    private:
        QPointer<Master> m_master;
        int m_address;
    };

    Master(Clock& clock, Link& link);

    /// The result comes from the event loop, where the caller may do anything.
    Promise<Slave::Outcome> run(int address, Duration timeout, Priority priority, Work work);

    [[nodiscard]] bool hasClaims() const { return !m_claims.isEmpty(); }
    /// Whether a slave that nobody claims still waits for its release.
    [[nodiscard]] bool isReleasing() const { return m_releasing > 0; }

signals:
    void released();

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
    QHash<int, int> m_claims;
    std::list<Job> m_queue;
    int m_releasing = 0;
    bool m_serving = false;
    Timer m_watch;
    Scope m_jobs;
};

} // namespace lackmus::profibus
