#pragma once

#include "core/base/async.h"
#include "core/line/line_errors.h"
#include "core/line/line_owner.h"
#include "core/link/link.h"
#include "core/profibus/fdl.h"

#include <QHash>

namespace lackmus::profibus {

/// Sends requests as the only master of a line. It takes no part in a token ring: it listens
/// first, and sends nothing while it hears another master or bytes that it cannot decode.
class FdlMaster : public LineOwner
{
    Q_OBJECT

public:
    /// A master that polls once a second is heard within this.
    static constexpr Duration listening = 1100ms;

    struct Patience {
        Duration timeout = 100ms; ///< From the end of a request to the start of its reply.
        int attempts = 3;
    };

    FdlMaster(Clock& clock, Link& link);

    Result<> open(LineSettings settings) override;
    [[nodiscard]] Clock& clock() const { return m_clock; }

    /// Our own address towards a station.
    static int addressTowards(int station) { return station == 0 ? 1 : 0; }

    /// One at a time. It fills in the sender and the frame count, by which a slave tells a repeated
    /// request from a new one and carries it out only once.
    Task<Result<Telegram>> ask(Telegram request, Patience patience);
    /// The next request to this station counts as the first.
    void restartCount(int station) { m_frameCounts.remove(station); }
    /// A first request has no valid count, so its repetition would be carried out again.
    [[nodiscard]] bool isCounting(int station) const { return m_frameCounts.contains(station); }

private:
    /// Longer than the pauses that USB adapters put into a telegram.
    static constexpr Duration settleTime = 60ms;

    struct PendingTelegram {
        Telegram request;
        Promise<Result<Telegram>> promise;
        Instant deadline{};
        Instant latest{};
        Instant earliest{}; ///< What comes while the request is still leaving is no answer to it.
        Symptom symptom = Symptom::Silence;
    };

    Task<Result<Telegram>> askUntilAnswered(Telegram request, Patience patience);
    Task<Result<>> awaitTurn();
    Promise<Result<Telegram>> transmit(const Telegram& request, Duration timeout);
    void receive(const QByteArray& bytes);
    void account(const QList<Scanner::Finding>& findings);
    void accountTelegram(const Telegram& telegram, const QByteArray& bytes);
    void accountGarbage(const Scanner::Finding& finding);
    [[nodiscard]] bool isGlitch(const QByteArray& bytes);
    void disturb(bool understood);
    void giveUp();
    void finish(Result<Telegram> result);
    void report(Traffic::Kind kind, int station, const QByteArray& bytes);

    Clock& m_clock;
    Link& m_link;
    Scanner m_scanner;
    std::optional<PendingTelegram> m_pending;
    QHash<int, bool> m_frameCounts; ///< For the next request to each station.
    QList<QByteArray> m_mayEcho;
    int m_lastAsked = 0;
    Instant m_quietAt{};
    /// Until then, stray bytes may be the rest of an exchange of ours.
    std::optional<Instant> m_oursUntil;
    QList<Instant> m_glitches;
    Instant m_drowsyUntil{}; ///< What was queued before a sleep fails until then.
    Instant m_disturbedUntil{};
    Instant m_doubtfulUntil{};
    Instant m_otherMasterUntil{};
    Timer m_deadline;
    Timer m_idle;
    Scope m_scope;
};

} // namespace lackmus::profibus
