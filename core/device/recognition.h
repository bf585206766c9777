#pragma once

#include "core/device/device.h"

namespace lackmus {

using DevicePointer = std::shared_ptr<Device>;

/// Who may be answering at one place.
struct Candidates {
    QList<ProfilePointer> profiles; ///< The likeliest first.
    bool named = false;             ///< The user says that it is one of them.
    std::optional<bool> jBus;       ///< Nothing to have it found out.
};

/// The longest silence that any of them needs around its frames.
Duration silenceFor(const QList<ProfilePointer>& profiles);

/// Finds out which it is, by reading only. A named type that does not fit comes back unrecognised.
Task<Result<DevicePointer>> recognise(Clock& clock, LineOwner& line, Candidates candidates,
                                      DeviceOptions options);

/// For a device that has alternatives: which type is assumed, and that the user should choose.
QString assumptionAbout(const Device& device);

} // namespace lackmus
