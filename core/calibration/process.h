#pragma once

#include "core/device/device.h"

namespace lackmus {

/// What tells whether a device acts on the plant.
struct ProcessKeys {
    bool doses = false; ///< It is a controller or a transmitter.
    Parameters outputs; ///< Controller outputs and relays.
    Parameters holds;   ///< While one of these flags is set, it does not dose.
};

/// By the latest readings. Nothing where that cannot be read.
std::optional<bool> isOnHold(const Device& device, const ProcessKeys& keys);
/// "On hold. Relay 1, 2: off. …", by the latest readings.
QString describeProcess(const Device& device, const ProcessKeys& keys);

/// Notices what a controller does while its sensor is out of the process. It only looks at what
/// others read.
class OutputWatch
{
public:
    OutputWatch() = default;
    /// The outputs count as resting where they are now.
    OutputWatch(const Device& device, ProcessKeys keys);

    /// Gives whether there is something new to warn of.
    bool look(const Device& device);

    [[nodiscard]] const Parameters& moved() const { return m_moved; }
    /// Whether it was ever seen not to be on hold.
    [[nodiscard]] bool wasUnheld() const { return m_wasUnheld; }
    /// Empty while the device is on hold, as far as it tells, and no output has moved.
    [[nodiscard]] QString warning(const Device& device) const;

private:
    ProcessKeys m_keys;
    QHash<const Parameter*, double> m_resting;
    Parameters m_moved;
    bool m_wasUnheld = false;
};

} // namespace lackmus
