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
        int foreignRequests = 0;
        int echoes = 0;
        qsizetype strayBytes = 0;
        /// When bytes came, and how many.
        QList<std::pair<Instant, qsizetype>> chunks;

        Heard& operator+=(const Heard& more);
        /// Whether there were frames, or bytes in runs too long for noise.
        [[nodiscard]] bool soundsLikeTraffic() const;
    };

    /// Gives it once the requests that were waiting are done.
    static Task<Result<std::shared_ptr<Lease>>> borrow(Bus& bus, LineSettings settings,
                                                       Framing framing);
    explicit Lease(Bus& bus);
    ~Lease();
    Q_DISABLE_COPY_MOVE(Lease)

    Result<> tune(LineSettings settings, Framing framing);
    /// Gives the moment when its last byte will have left.
    Result<Instant> read(int unit, const Block& block);
    /// Returns at `until`, or once bytes other than an echo have come and the line is quiet again.
    /// It keeps the lease alive meanwhile.
    static Task<Heard> listen(std::shared_ptr<Lease> lease, Instant until);
    /// Returns at `until` only.
    static Task<Heard> listenOut(std::shared_ptr<Lease> lease, Instant until);
    /// How long the reply to a read of `count` registers is, in bytes.
    [[nodiscard]] qsizetype replySize(int count) const;
    /// Whether others are waiting for the line.
    [[nodiscard]] bool isWanted() const;

private:
    friend class Bus;
    void receive(const QByteArray& bytes);
    void account(const QList<Framer::Finding>& findings);
    /// Nothing once the listening is over.
    std::optional<Instant> listenAgainUntil(Instant until);

    Bus* m_bus; ///< Null once it is gone, which also unwinds whoever listens.
    Clock& m_clock;
    QList<Frame> m_sent;
    Heard m_heard;
    qsizetype m_unexplained = 0;
    Instant m_sendingUntil{};
    std::optional<Promise<bool>> m_waiter;
};

} // namespace lackmus::modbus
