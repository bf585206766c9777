#pragma once

#include "core/modbus/bus.h"

namespace lackmus::modbus {

/// A line that is borrowed from its bus, for work with a timing of its own: scanning and checking.
/// It can listen and send reads, and nothing else. The bus rests until the lease is destroyed.
class Lease
{
public:
    /// Longer than an adapter's pauses within a frame, and than any device drives the line after
    /// one.
    static constexpr Duration quiet = 22ms;

    struct Heard {
        QList<Frame> replies;
        QList<Frame> lateReplies; ///< On Modbus TCP, those to an earlier request than the last.
        /// What came from an address in place of a reply, and what is wrong with it.
        QList<std::pair<int, Error>> misfits;
        int foreignRequests = 0;
        int echoes = 0;
        qsizetype strayBytes = 0;
        /// Those of them that are neither 00 nor FF, as a floating line gives.
        qsizetype tellingBytes = 0;
        bool hungUp = false; ///< The server closed the connection, and may have lost requests.
        /// When bytes came, and how many.
        QList<std::pair<Instant, qsizetype>> chunks;

        Heard& operator+=(const Heard& more);
        /// Whether there were frames, or bytes in runs too long for noise.
        [[nodiscard]] bool soundsLikeTraffic() const;
    };

    /// Gives it once no watchdog needs a request within `needed`.
    static Task<Result<std::shared_ptr<Lease>>> borrow(Bus& bus, LineSettings settings,
                                                       Framing framing, Duration needed);
    explicit Lease(Bus& bus);
    ~Lease();
    Q_DISABLE_COPY_MOVE(Lease)

    Result<> tune(LineSettings settings, Framing framing);
    /// Gives the moment when its last byte will have left.
    static Task<Result<Instant>> read(std::shared_ptr<Lease> lease, int unit, Block block);
    /// Returns at `until`, or once bytes other than an echo have come and the line is quiet again.
    /// It keeps the lease alive meanwhile.
    static Task<Heard> listen(std::shared_ptr<Lease> lease, Instant until);
    /// Returns at `until` only.
    static Task<Heard> listenOut(std::shared_ptr<Lease> lease, Instant until);
    /// How long the reply to a read of `count` registers is, in bytes.
    [[nodiscard]] qsizetype replySize(int count) const;
    /// What a gateway may add to a device's time.
    [[nodiscard]] Duration allowance() const { return m_bus->allowance(); }
    /// Whether a watchdog needs a request before `needed` is over.
    [[nodiscard]] bool mustEnd(Duration needed) const;

private:
    friend class Bus;
    void receive(const QByteArray& bytes);
    void receiveLate(const Frame& reply) { m_heard.lateReplies << reply; }
    void noteHangUp();
    void wakeListener();
    void accountRequest(const Frame& frame);
    void account(const QList<Framer::Finding>& findings);
    /// Nothing once the listening is over.
    std::optional<Instant> listenAgainUntil(Instant until);

    Bus* m_bus; ///< Null once it is gone, which also unwinds whoever listens.
    Clock& m_clock;
    QList<Frame> m_sent;
    Heard m_heard;
    qsizetype m_unexplained = 0;
    bool m_awaitsReply = false;
    Instant m_sendingUntil{};
    std::optional<Promise<bool>> m_waiter;
};

} // namespace lackmus::modbus
