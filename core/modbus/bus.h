#pragma once

#include "core/modbus/gateway_wait.h"
#include "core/modbus/reply_judge.h"
#include "core/modbus/retry_rules.h"
#include "core/modbus/watchdogs.h"

#include <list>

namespace lackmus::modbus {

class Lease;

/// The master of a line. One request is in flight, the user's requests go first, and each
/// device gets its own timing.
class Bus : public LineOwner
{
    Q_OBJECT

public:
    Bus(Clock& clock, Link& link, Framing framing = Framing::Rtu);

    ~Bus() override;
    Q_DISABLE_COPY_MOVE(Bus)

    Result<> open(LineSettings settings) override;

    /// Queues a request. The reply that comes back belongs to it and has the right length; an
    /// exception comes back as an error. A failed read is repeated. A write is sent once at most,
    /// and a line fault leaves open whether it arrived.
    Promise<Result<QModbusResponse>> transact(const Unit& unit, const QModbusRequest& request,
                                              Priority priority,
                                              Refusal refusal = Refusal::Unexpected);

    /// For as long as it lives, its device gets a request in time, ahead of all other work.
    void keepFed(const std::shared_ptr<const Watchdog>& watchdog);

    /// For as long as the result lives, polling leaves a line alone on which nothing answers. That
    /// is for a scan or a check, which lets the others have the line from time to time.
    [[nodiscard]] std::shared_ptr<void> holdBackPolling();
    [[nodiscard]] bool hasWaitingRequests();
    /// Whether a request of the user's is waiting or under way, or was a moment ago.
    [[nodiscard]] bool servesUser() const;

    [[nodiscard]] Framing usualFraming() const { return m_usualFraming; }
    /// False once a read has shown that the adapter does not.
    [[nodiscard]] bool mayEcho() const { return m_judge.mayEcho(); }

private:
    friend class Lease;

    static constexpr Instant never = Instant::max();

    void scheduleNext();
    void startNext();
    std::list<Job>::iterator nextJob();
    [[nodiscard]] Instant earliestStart(const Job& job);

    void refusePolling();
    /// What a gateway may add to a device's time.
    [[nodiscard]] Duration allowance() const;
    /// From the start of a request to the end of its latest reply.
    [[nodiscard]] Duration timeFor(const Unit& unit, const QModbusRequest& request) const;
    /// On failure the line stays as it was, if it can.
    Result<> retune(LineSettings settings, Framing framing);
    Promise<Result<QModbusResponse>> queueForLease(Duration needed);
    void endLease();
    /// Gives the number of bytes.
    Result<qsizetype> transmit(const Frame& frame, const QModbusRequest& request);
    void report(Traffic::Kind kind, const Frame& frame, const QByteArray& bytes);
    void report(const Framer::Finding& finding);
    void send(Job job);

    /// Queues a request for each watchdog that cannot wait until `next` is over.
    void queueFeeding(const Job* next);

    void receive(const QByteArray& bytes);
    void receiveLate(const QByteArray& bytes);
    void handleHangUp();
    void handleWaking();
    void account(const QList<Framer::Finding>& findings);
    void endRequest();
    void conclude(PendingRequest pending);
    void giveUp(Job& job);
    void finish(const Job& job, Result<QModbusResponse> result);
    void failAll(const Error& error);

    Clock& m_clock;
    Link& m_link;

    Framing m_usualFraming;
    Framing m_framing;
    std::unique_ptr<Framer> m_framer;

    bool m_lent = false;
    Lease* m_lease = nullptr;

    std::optional<Instant> m_userServedAt;
    int m_sleeps = 0;
    GatewayWait m_gateway;
    Watchdogs m_watchdogs;
    Instant m_openedAt{};

    std::list<Job> m_queue;
    std::optional<PendingRequest> m_pending;
    quint64 m_lastJob = 0;
    Instant m_quietAt{};
    Instant m_lastHeard{};
    Instant m_waitingSince{};
    Peers m_peers;
    PollingRules m_polling;
    ReplyJudge m_judge;
    RetryRules m_retries;
    Timer m_timer;
    Timer m_feeding;
    Scope m_scope;
};

} // namespace lackmus::modbus
