#pragma once

#include "core/device/device.h"

namespace lackmus {

/// Reads one device for a procedure. It rides out line faults, and refuses any other device that
/// comes to answer in its place.
class PatientReader : public QObject
{
    Q_OBJECT

public:
    /// A reading that decides how a calibration ended is followed by one of the identity.
    enum class Proof { None, Identity };

    explicit PatientReader(Device& device);

    /// Identifies the device, and from then on deals with that one only. Gives whether it is
    /// another one than before.
    Task<Result<bool>> bind();
    /// For writing to that device, and no other.
    [[nodiscard]] Consent sameDevice() const { return {.generation = m_generation}; }
    /// Reads those of `wanted` that the device has.
    Task<Result<Snapshot>> read(Parameters wanted, Proof proof = Proof::None);

    /// How long a device that does not answer is waited for. It also cuts a present wait short.
    void setPatience(Duration patience) { m_patience = patience; }
    /// How long a device may refuse reads because it is busy.
    void setBusyTime(Duration time) { m_busyTime = time; }
    /// The line fault that is being waited out.
    [[nodiscard]] const std::optional<Error>& waitingFor() const { return m_waitingFor; }

signals:
    void waitingChanged();

private:
    [[nodiscard]] Instant now() const { return m_device.clock().now(); }
    void setWaitingFor(std::optional<Error> error);

    Device& m_device;
    int m_generation = 0;
    Duration m_patience{};
    Duration m_busyTime{};
    std::optional<Error> m_waitingFor;
    Scope m_scope;
};

} // namespace lackmus
