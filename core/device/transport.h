#pragma once

#include "core/base/async.h"
#include "core/device/device_options.h"
#include "core/device/place.h"

namespace lackmus {

/// What one read has brought.
struct Fetched {
    Location location;
    QByteArray bytes;
};

/// Carries one device's reads and writes over its line's protocol, and knows which values one
/// request can bring.
class Transport
{
public:
    static std::unique_ptr<Transport> make(Clock& clock, LineOwner& line, const Profile& profile,
                                           const DeviceOptions& options);

    Transport() = default;
    virtual ~Transport() = default;
    Q_DISABLE_COPY_MOVE(Transport)

    /// Sorts `wanted` into those that are read together. All have a location. A read may also cover
    /// others of `present`.
    [[nodiscard]] virtual QList<Parameters> plan(Parameters wanted,
                                                 const Parameters& present) const = 0;
    /// Whether most values take a request of their own.
    [[nodiscard]] virtual bool readsSingly() const { return false; }
    /// `together` is one item of a plan.
    virtual Task<Result<Fetched>> read(Parameters together, Priority priority, Refusal refusal) = 0;
    /// The device lacks something of this read. Gives whether plans now take it apart.
    virtual bool splitUp(const Parameters& /*together*/) { return false; }
    /// The device carries it out once at most. A line fault leaves open whether it did.
    virtual Task<Result<>> write(const Parameter& first, const QByteArray& bytes) = 0;

    [[nodiscard]] virtual bool hasLoopTest() const { return false; }
    [[nodiscard]] virtual bool speaksModbusTcp() const { return false; }
    /// Has the device send a pattern back.
    virtual Task<Result<>> loopTest();
    /// From now on the device gets a request within this time, whatever else goes on. 0 ends that.
    virtual void setWatchdog(Duration /*time*/) {}

    virtual void moveTo(const Place& place) = 0;
    /// From now on its own timing holds, and no longer that of the slowest type.
    virtual void noteRecognised() {}
    /// Another device answers, which may have other registers.
    virtual void noteReplaced() {}
    /// "register 0x26A0", or "slot 0, index 18".
    [[nodiscard]] virtual QString locationOf(const Parameter& parameter) const = 0;
};

Error notOfferedError();

} // namespace lackmus
