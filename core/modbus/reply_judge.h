#pragma once

#include "core/modbus/peers.h"

namespace lackmus::modbus {

/// Decides what each frame on the line means for the request that waits: its reply, its echo, a
/// late reply, or somebody else's. It does no I/O.
class ReplyJudge
{
public:
    /// `pending` is the bus's request on the wire, while there is one.
    ReplyJudge(const Clock& clock, Peers& peers, std::optional<PendingRequest>& pending,
               LineCounters& counters)
        : m_clock(clock)
        , m_peers(peers)
        , m_pending(pending)
        , m_counters(counters)
    {
    }

    void account(const Framer::Finding& finding);
    void note(Symptom symptom, std::optional<Error> details = {});
    /// A read that was answered without an echo shows that the adapter has none.
    void learnFrom(const PendingRequest& answered);
    /// The adapter may be another one.
    void forgetEcho() { m_echo = Echo::Unknown; }

    [[nodiscard]] bool mayEcho() const { return m_echo != Echo::Absent; }
    [[nodiscard]] bool hearsOtherMaster() const
    {
        return m_otherMasterHeard && *m_otherMasterHeard + recently > m_clock.now();
    }

private:
    enum class Echo { Unknown, Present, Absent };

    void accountEcho(PendingRequest& pending, const Frame& frame);
    void accountReply(const Frame& frame);
    void accountRequest(const Frame& frame);
    void accountStranger(const Frame& frame);
    void noteOtherMaster();

    const Clock& m_clock;
    Peers& m_peers;
    std::optional<PendingRequest>& m_pending;
    LineCounters& m_counters;
    Echo m_echo = Echo::Unknown;
    std::optional<Instant> m_otherMasterHeard;
};

} // namespace lackmus::modbus
