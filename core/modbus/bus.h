#pragma once

#include "core/link/link.h"
#include "core/modbus/framer.h"
#include "core/modbus/ledger.h"
#include "core/modbus/line_errors.h"
#include "core/modbus/traffic.h"
#include "core/modbus/unit.h"

#include "core/base/async.h"
#include "core/modbus/line_owner.h"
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
                                              Priority priority);

    /// False once a read has shown that the adapter does not.
    [[nodiscard]] bool mayEcho() const { return m_echo != Echo::Absent; }

private:
    friend class Lease;
    /// Longer than the pauses that USB adapters put into a frame.
    static constexpr Duration settleTime = 60ms;
    static constexpr Duration recently = 10s;

    enum class Echo { Unknown, Present, Absent };

    struct Job {
        quint64 id = 0;
        Unit unit;
        QModbusRequest request;
        Priority priority = Priority::User;
        Promise<Result<QModbusResponse>> promise;
        int failures = 0;
        int probes = 0;
        bool needsProbe = false;
        Symptom worst = Symptom::Silence;
        bool borrows = false; ///< It stands in the queue for a Lease.
    };

    /// One request on the wire.
    struct Attempt {
        Job job;
        QModbusRequest request;
        bool isProbe = false;
        Instant deadline{};
        int echoes = 0;
        qsizetype strayBytes = 0;
        std::optional<QByteArray> answer;
        Symptom symptom = Symptom::Silence;
    };

    /// What we know of the device at one address.
    struct Peer {
        Ledger ledger;
        Instant nextRequest{};
        Instant restsUntil{}; ///< While it is silent, polling leaves the line to the others.
        std::optional<Instant> lastAnswer;
        bool silent = false;
        bool suspectedTwin = false;
    };

    using PeerKey = std::tuple<int, int, CharFormat>;
    [[nodiscard]] PeerKey keyOf(int address, std::optional<LineSettings> line = {}) const;
    Peer& peerOf(const Unit& unit) { return m_peers[keyOf(unit.address, unit.line)]; }

    void scheduleNext();
    void startNext();
    [[nodiscard]] Instant earliestStart(const Job& job);
    [[nodiscard]] bool needsProof(const Job& job);
    [[nodiscard]] static std::optional<QModbusRequest> probeFor(const Job& job);
    /// On failure the line stays as it was, if it can.
    Result<> retune(LineSettings settings, Framing framing);
    Promise<Result<QModbusResponse>> queueForLease();
    void endLease();
    /// Gives the number of bytes.
    Result<qsizetype> transmit(const Frame& frame, const QModbusRequest& request);
    void report(Traffic::Kind kind, const Frame& frame, const QByteArray& bytes);
    void report(const Framer::Finding& finding);
    void send(Job job);

    void receive(const QByteArray& bytes);
    void account(const QList<Framer::Finding>& findings);
    void accountEcho(Attempt& attempt, const Frame& frame);
    void accountReply(const Frame& frame);
    void accountRequest(const Frame& frame);
    void note(Symptom symptom);

    void endAttempt();
    void succeed(Attempt attempt, const QByteArray& answer);
    void retryOrFail(Attempt attempt);
    void finish(const Job& job, Result<QModbusResponse> result);
    void failAll();

    Clock& m_clock;
    Link& m_link;

    Framing m_usualFraming;
    Framing m_framing;
    std::unique_ptr<Framer> m_framer;

    Echo m_echo = Echo::Unknown;

    bool m_lent = false;
    Lease* m_lease = nullptr;
    std::map<PeerKey, Peer> m_peers;
    std::list<Job> m_queue;
    std::optional<Attempt> m_attempt;
    quint64 m_lastJob = 0;
    Instant m_quietAt{};
    Instant m_lastHeard{};
    Instant m_waitingSince{};
    std::optional<Instant> m_otherMasterHeard;
    Timer m_timer;
    Scope m_scope;
};

} // namespace lackmus::modbus
