#pragma once

#include "core/line/framing.h"
#include "core/link/line_settings.h"
#include <QDateTime>

namespace lackmus {

/// Something that happened on a line.
struct Traffic {
    enum class Kind { Sent, Echo, Reply, ForeignRequest, Damaged, Cut, Noise, Silence };

    QDateTime time;
    Kind kind = Kind::Noise;
    Frame frame; ///< Of a silence and on PROFIBUS, only the unit.
    QByteArray bytes;
    LineSettings settings;
    Framing framing = Framing::Rtu;
    bool isRefusal = false; ///< A reply that refuses, other than one to a question whether the
                            ///< device has something.

    [[nodiscard]] bool isRequest() const
    {
        return kind == Kind::Sent || kind == Kind::ForeignRequest;
    }
    [[nodiscard]] bool isError() const { return kind >= Kind::Damaged || isRefusal; }
};

} // namespace lackmus
