#pragma once

#include "core/modbus/pdu.h"

#include <optional>

namespace lackmus::modbus {

/// A frame without its checksum.
struct Frame {
    int unit = 0;
    QByteArray pdu;

    bool operator==(const Frame&) const = default;
};

namespace rtu {

constexpr qsizetype overhead = 3; ///< Address and checksum.
constexpr qsizetype longestFrame = 256;

quint16 crc(QByteArrayView bytes);
QByteArray encode(const Frame& frame);
/// The frame that `bytes` are, if their checksum is right.
std::optional<Frame> decode(QByteArrayView bytes);

} // namespace rtu

/// Finds frames in what a line delivers. A frame ends where its length and checksum say, never at
/// a silence, because USB adapters put silences anywhere.
class RtuScanner
{
public:
    enum class Kind {
        Echo,    ///< The request that we sent. For function 06 it may also be its reply.
        Reply,   ///< A sound reply from any unit.
        Request, ///< A sound request that we did not send.
        Damaged, ///< It begins like the awaited reply, but its checksum is wrong.
        Cut,     ///< It begins like the awaited reply, and ends too soon.
        Noise,   ///< Bytes that belong to no frame.
    };

    struct Finding {
        Kind kind = Kind::Noise;
        Frame frame;
        QByteArray bytes;
    };

    /// Begins a transaction. While bytes look like the start of this request's echo or of its
    /// reply, the scanner waits for their end and does not search inside them.
    void expect(const Frame& request, ReplyShape reply);

    QList<Finding> feed(QByteArrayView bytes);
    /// No more bytes will come: accounts for all that is left, and ends the transaction.
    QList<Finding> flush();

private:
    enum class Match { No, Partly, Whole };
    struct Candidate {
        Match match = Match::No;
        Kind kind = Kind::Noise;
        qsizetype size = 0;
    };

    QList<Finding> scan(bool final);
    [[nodiscard]] Candidate awaitedAt(QByteArrayView bytes, bool final) const;
    void takeRubbish(qsizetype size, QList<Finding>& findings);

    QByteArray m_buffer;
    QByteArray m_request;
    QByteArray m_replyHead;
    qsizetype m_replySize = 0;
};

} // namespace lackmus::modbus
