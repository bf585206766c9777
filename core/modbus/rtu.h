#pragma once

#include "core/modbus/framer.h"

#include <optional>

namespace lackmus::modbus {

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
/// While bytes look like the start of the request's echo or of its reply, it waits for their end
/// and does not search inside them.
class RtuScanner : public Framer
{
public:
    [[nodiscard]] QByteArray encode(const Frame& frame) const override
    {
        return rtu::encode(frame);
    }
    void expect(const Frame& request, const ReplyShape& reply) override;
    QList<Finding> feed(QByteArrayView bytes) override;
    QList<Finding> flush() override;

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
