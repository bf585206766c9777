#pragma once

#include "core/link/link.h"
#include "core/modbus/framer.h"
#include "core/modbus/ledger.h"
#include "core/modbus/line_errors.h"
#include "core/modbus/traffic.h"
#include "core/modbus/unit.h"

#include "core/base/async.h"
#include "core/modbus/gateway_wait.h"
#include "core/modbus/guessed_probes.h"
#include "core/modbus/line_owner.h"
#include "core/modbus/watchdogs.h"
#include <QSet>
#include <list>

namespace lackmus::modbus {

class Lease;

/// The master of a line. One request is in flight, the user's requests go first, and each
/// device gets its own timing.
class Bus : public LineOwner
{
    Q_OBJECT

public:
    static constexpr int readAttempts = 3;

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

    /// False once a read has shown that the adapter does not.
    [[nodiscard]] bool mayEcho() const { return m_echo != Echo::Absent; }

private:
    friend class Lease;
    /// Longer than the pauses that USB adapters put into a frame.
    static constexpr Duration settleTime = 60ms;
    static constexpr Duration recently = 10s;
    static constexpr Instant never = Instant::max();

    enum class Echo { Unknown, Present, Absent };

    /// What was heard in place of a reply.
    struct Observation {
        Symptom symptom = Symptom::Silence;
        std::optional<Error> details;

        void add(const Observation& other)
        {
            if (other.symptom >= symptom)
                *this = other;
        }
    };

    struct Job {
        quint64 id = 0;
        Unit unit;
        QModbusRequest request;
        Priority priority = Priority::User;
        Promise<Result<QModbusResponse>> promise;
        Refusal refusal = Refusal::Unexpected;
        Instant queued{};
        int failures = 0;
        int probes = 0;
        bool needsProbe = false;
        Observation worst;
        std::optional<QByteArray> heldBack; ///< A reply that waits for the probe after it.
        int troublesBefore = 0;
        bool borrows = false; ///< It stands in the queue for a Lease.
    };

    /// One request on the wire.
    struct Attempt {
        Job job;
        QModbusRequest request;
        bool isProbe = false;
        Instant sent{};
        Instant deadline{};
        int echoes = 0;
        qsizetype strayBytes = 0;
        std::optional<QByteArray> answer;
        Observation heard;
        /// A frame came that is either a malformed reply or another master's request.
        bool heardLookAlike = false;
    };

    /// What we know of the device at one address.
    struct Peer {
        Ledger ledger;
        Instant nextRequest{};
        Instant restsUntil{}; ///< While it is silent, polling leaves the line to the others.
        std::optional<Instant> lastAnswer;
        GuessedProbes guesses;
        bool silent = false;
        bool suspectedTwin = false;
    };

    using PeerKey = std::tuple<int, int, CharFormat>;
    [[nodiscard]] PeerKey keyOf(int address, std::optional<LineSettings> line = {}) const;
    Peer& peerOf(const Unit& unit) { return m_peers[keyOf(unit.address, unit.line)]; }

    void scheduleNext();
    void startNext();
    std::list<Job>::iterator nextJob();
    [[nodiscard]] Instant earliestStart(const Job& job);
    [[nodiscard]] bool needsProof(const Job& job);
    [[nodiscard]] std::optional<QModbusRequest> probeFor(const Job& job);
    [[nodiscard]] static std::optional<QModbusRequest> knownProbeFor(const Job& job);
    [[nodiscard]] static bool needsGuessing(const Job& job);
    /// Whether it is polling that has waited so long that it may go ahead of the user's work.
    [[nodiscard]] bool isOverdue(const Job& job);
    [[nodiscard]] bool isPollingPointless() const;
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
    void accountEcho(Attempt& attempt, const Frame& frame);
    void accountReply(const Frame& frame);
    void accountRequest(const Frame& frame);
    void accountStranger(const Frame& frame);
    void noteOtherMaster();
    void note(Symptom symptom, std::optional<Error> details = {});

    void endAttempt();
    void succeed(Attempt attempt, const QByteArray& answer);
    void concludeProbe(Job job);
    /// For a device that needs guessed probes: whether the reply is not to be given out yet.
    bool holdsBack(Job& job, const QByteArray& answer, Instant sent);
    void postpone(Attempt& attempt, const QByteArray& answer);
    void count(const Attempt& attempt);
    void retryOrFail(Attempt attempt);
    void giveUp(Attempt attempt);
    void finish(const Job& job, Result<QModbusResponse> result);
    void failAll(const Error& error);

    Clock& m_clock;
    Link& m_link;

    Framing m_usualFraming;
    Framing m_framing;
    std::unique_ptr<Framer> m_framer;

    Echo m_echo = Echo::Unknown;

    bool m_lent = false;
    Lease* m_lease = nullptr;
    int m_holdsOnPolling = 0;
    Instant m_nextOverdue{};
    Instant m_heldSince{};
    QSet<int>
        m_fallenSilent; ///< Addresses that have stopped answering since the last reply of any.
    std::optional<Instant> m_lastReply;
    std::optional<Instant> m_userServedAt;
    int m_sleeps = 0;
    GatewayWait m_gateway;
    Watchdogs m_watchdogs;
    Instant m_openedAt{};
    std::map<PeerKey, Peer> m_peers;
    std::list<Job> m_queue;
    std::optional<Attempt> m_attempt;
    quint64 m_lastJob = 0;
    Instant m_quietAt{};
    Instant m_lastHeard{};
    Instant m_waitingSince{};
    std::optional<Instant> m_otherMasterHeard;
    Timer m_timer;
    Timer m_feeding;
    Scope m_scope;
};

} // namespace lackmus::modbus
