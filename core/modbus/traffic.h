#pragma once

#include "core/link/line_settings.h"
#include "core/modbus/framer.h"

namespace lackmus::modbus {

/// Something that happened on a line.
struct Traffic {
    enum class Kind { Sent, Echo, Reply, ForeignRequest, Damaged, Cut, Noise, Silence };

    QDateTime time;
    Kind kind = Kind::Noise;
    Frame frame; ///< Of a silence and on PROFIBUS, only the unit.
    QByteArray bytes;
    LineSettings settings;
    Framing framing = Framing::Rtu;
    bool isExpectedRefusal = false; ///< We asked whether the device has something, and it has not.

    [[nodiscard]] bool isRequest() const
    {
        return kind == Kind::Sent || kind == Kind::ForeignRequest;
    }
    [[nodiscard]] bool isError() const
    {
        return kind >= Kind::Damaged
               || (kind == Kind::Reply && !frame.pdu.isEmpty() && !isExpectedRefusal
                   && toResponse(frame.pdu).isException());
    }
};

} // namespace lackmus::modbus
