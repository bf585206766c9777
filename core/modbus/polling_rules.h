#pragma once

#include "core/modbus/peers.h"
#include <QSet>

namespace lackmus::modbus {

/// When polling gets the line: beside the user's work, with a device that is silent, and while a
/// scan or a check is under way. It does no I/O.
class PollingRules
{
public:
    /// A scan or a check begins. Replies after `since` count as its own.
    void hold(Instant since);
    /// Whether that was the last hold.
    bool endHold() { return --m_holds == 0; }

    void noteReply(Instant now);
    /// A device that used to answer did not.
    void noteSilence(int address) { m_fallenSilent << address; }
    /// Polling has had the line from `sent` until `now`, while the user's work was waiting.
    void noteTurn(Instant sent, Instant now);

    /// Whether it is polling that has waited so long that it may go ahead of the user's work.
    [[nodiscard]] bool isOverdue(const Job& job, const Peer& peer, Instant now) const;
    /// Whether the line has died during a scan or a check.
    [[nodiscard]] bool isPointless() const;
    /// When a silent device may be polled again. Nothing for as long as the hold lasts.
    [[nodiscard]] std::optional<Instant> nextTry(const Peer& silent, bool othersAnswer) const;

private:
    int m_holds = 0;
    Instant m_heldSince{};
    Instant m_nextOverdue{};
    QSet<int>
        m_fallenSilent; ///< Addresses that have stopped answering since the last reply of any.
    std::optional<Instant> m_lastReply;
};

} // namespace lackmus::modbus
