#pragma once

#include "core/modbus/pdu.h"

#include "core/line/framing.h"
#include <memory>

namespace lackmus::modbus {

/// Puts frames on a serial line, and finds them in what it delivers.
class Framer
{
public:
    enum class Kind {
        Echo,    ///< The request that we sent. For functions 06 and 08 it may also be its reply.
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

    virtual ~Framer() = default;

    [[nodiscard]] virtual QByteArray encode(const Frame& frame) const = 0;
    /// Begins a transaction.
    virtual void expect(const Frame& request, const ReplyShape& reply) = 0;
    virtual QList<Finding> feed(QByteArrayView bytes) = 0;
    /// No more bytes will come: accounts for all that is left, and ends the transaction.
    virtual QList<Finding> flush() = 0;
};

/// A link for Modbus TCP takes RTU frames.
std::unique_ptr<Framer> makeFramer(Framing framing);

} // namespace lackmus::modbus
