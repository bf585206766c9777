#pragma once

#include "core/base/async.h"
#include "core/modbus/line_owner.h"
#include "core/profile/profile.h"

namespace lackmus {

/// Carries one device's reads and writes over its line's protocol. What it returns does not depend
/// on its living on.
class Transport
{
public:
    /// `unit` is the device's own, and is looked at anew for each request.
    static std::unique_ptr<Transport> make(LineOwner& line, const Profile& profile,
                                           const modbus::Unit& unit);

    Transport() = default;
    virtual ~Transport() = default;
    Q_DISABLE_COPY_MOVE(Transport)

    /// One request's worth.
    virtual Task<Result<modbus::Words>> read(const modbus::Block& block, Priority priority,
                                             Refusal refusal) = 0;
    /// The device carries it out once at most. A line fault leaves open whether it did.
    virtual Task<Result<>> write(const Parameter& parameter, int wireAddress,
                                 const modbus::Words& words) = 0;
    /// Has the device send the pattern back.
    virtual Task<Result<>> loopTest(quint16 pattern) = 0;
    /// From now on the device gets a request within this time, whatever else goes on. 0 ends that.
    virtual void setWatchdog(Duration /*time*/) {}
};

} // namespace lackmus
