#pragma once

#include "core/base/clock.h"

#include <QList>

namespace lackmus::modbus {

/// What is known of a device all of whose reads have one length.
///
/// No read in its profile can prove that the line is in step, so the bus guesses one: a register
/// more or less, which it may well refuse. And since all its replies look alike, one stray reply
/// could leave the line a reply behind for good. After any trouble, each value is therefore held
/// back until such a probe has followed it with nothing in between.
class GuessedProbes
{
public:
    /// Whether the device stays silent at a guess. Pauses must then do the probes' work.
    [[nodiscard]] bool areIgnored() const { return m_fate == Fate::Ignored; }
    void noteSent() { ++m_unanswered; }
    void noteAnswered();
    /// Whether a refusal may be that of a guess. It then counts as that.
    bool claimRefusal();
    /// False if it has answered one before.
    bool noteIgnored();
    /// It is silent at other requests too.
    void noteDeviceSilent();

    void noteTrouble(Instant now);
    /// A reply that answers nothing. It is trouble unless it repeats the last one.
    void noteStray(const QByteArray& reply, Instant now);
    [[nodiscard]] int troubles() const { return m_troubles; }
    [[nodiscard]] bool isWary(Instant now) const { return now < m_waryUntil; }

    /// Notes a reply. It is trouble if it is an old one again, other than an unchanged value, or if
    /// it came much sooner than any before.
    void noteReply(const QByteArray& request, const QByteArray& reply, Instant sent, Instant now);

private:
    enum class Fate { Unknown, Answered, Ignored };
    struct Exchange {
        QByteArray request;
        QByteArray reply;
        Duration time{};
    };

    Fate m_fate = Fate::Unknown;
    QList<Exchange> m_exchanges; ///< The latest first.
    Instant m_waryUntil{};

    int m_troubles = 0;
    int m_unanswered = 0;
};

} // namespace lackmus::modbus
