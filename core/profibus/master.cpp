#include "core/profibus/master.h"

namespace lackmus::profibus {

Master::Hold::Hold(Master& master, int address)
    : m_master(&master)
    , m_address(address)
{
    ++master.m_holds[address];
}

Master::Hold::~Hold()
{
    if (!m_master.isNull() && --m_master->m_holds[m_address] == 0)
        m_master->drop(m_address);
}

Master::Master(Clock& clock, Link& link)
    : FdlMaster(clock, link)
    , m_watch(clock)
    , m_jobs(clock)
{
    watch();
}

Promise<Slave::Outcome> Master::run(int address, Duration timeout, Priority priority, Work work)
{
    auto promise = m_jobs.promise<Slave::Outcome>();
    enqueue({.address = address,
             .timeout = timeout,
             .priority = priority,
             .work = std::move(work),
             .done = [promise](const Slave::Outcome& outcome) { promise.resolve(outcome); }});
    return promise;
}

void Master::enqueue(Job job)
{
    m_queue.push_back(std::move(job));
    if (!std::exchange(m_serving, true))
        m_jobs.defer(0us, [this] { detach(serve()); });
}

Task<> Master::serve()
{
    while (!m_queue.empty()) {
        const auto next = std::ranges::min_element(m_queue, {}, &Job::priority);
        const Job job = std::move(*next);
        m_queue.erase(next);
        Slave& slave = m_slaves.try_emplace(job.address, *this, job.address).first->second;
        if (job.timeout)
            slave.setTimeout(*job.timeout);
        auto pending = m_jobs.guard(job.work(slave));
        const Slave::Outcome outcome = co_await pending;
        if (job.done)
            m_jobs.defer(0us, [done = job.done, outcome] { done(outcome); });
    }
    m_serving = false;
}

void Master::drop(int address)
{
    m_holds.remove(address);
    ++m_releasing;
    // It goes last, after whatever its holder has left in the queue.
    enqueue({.address = address,
             .timeout = std::nullopt,
             .priority = Priority::Background,
             .work =
                 [this, address](Slave& slave) {
                     return m_holds.contains(address) ? slave.keepAlive() : slave.release();
                 },
             .done =
                 [this](const Slave::Outcome&) {
                     if (--m_releasing == 0)
                         emit released();
                 }});
}

void Master::watch()
{
    m_watch.start(1s, [this] {
        for (const auto& [address, slave] : m_slaves) {
            if (slave.needsKeepAlive())
                enqueue({.address = address,
                         .timeout = std::nullopt,
                         .priority = Priority::User,
                         .work = &Slave::keepAlive});
        }
        watch();
    });
}

} // namespace lackmus::profibus
