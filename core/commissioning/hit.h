#pragma once

#include "core/commissioning/scan_plan.h"
#include "core/commissioning/sweep.h"
#include "core/device/connection.h"

namespace lackmus {

/// Something that answers on the line.
struct Hit {
    enum class State {
        Pending, ///< Not identified yet.
        Known,
        Unknown,   ///< It speaks Modbus, and no profile fits.
        Garbled,   ///< Bytes come from there, but never a sound reply.
        LeftAlone, ///< A PROFIBUS station that is another maker's, or another master's.
    };

    Dialect dialect;
    int address = 0;
    State state = State::Pending;
    Sweep::Answer answer;
    ProfilePointer profile;
    QString typeName;
    Identity identity;
    std::optional<int> identNumber;
    Duration watchdog{};
    QString problem; ///< What kept it from being identified, if not its type.

    /// `framing` is the line's, for a device that has none of its own.
    static Hit of(const Device& device, Framing framing);
    void adopt(const Device& device);

    [[nodiscard]] Place place() const { return {dialect.settings, address}; }
    /// Its type, or what is known in place of that.
    [[nodiscard]] QString describe() const;
    [[nodiscard]] DeviceRequest request() const;
};

} // namespace lackmus
