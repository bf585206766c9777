#pragma once

#include "core/line/framing.h"
#include "core/profile/profile.h"

namespace lackmus {

/// How one device is talked to.
struct DeviceOptions {
    int address = 1;
    std::optional<Duration> timeout;
    bool simulated = false;
    std::optional<ByteOrder> order; ///< In place of the one that is found out.
    std::optional<LineSettings> line;
    bool jBus = false; ///< Each register is numbered one higher.
    /// After each reply until it is recognised, since another type may be answering.
    Duration leastSilence{};
    std::optional<Framing> framing;
    QString host; ///< Empty on a serial port, whose name says nothing about the plant.
};

} // namespace lackmus
