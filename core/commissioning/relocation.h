#pragma once

#include "core/device/connection.h"

namespace lackmus {

/// Where a device is after an attempt to give it another address, baud rate or format.
struct Relocation {
    QList<Place> answersAt; ///< One place, or the two where it may be if it answered at neither.
    std::optional<Place> afterRestart; ///< It has stored settings that it does not use yet.
    std::optional<Error> error;
};

Error cannotFollowError();
bool canRelocate(const Profile& profile);
/// Refuses what the device or this connection cannot do. Nothing is sent.
Result<> checkRelocation(const Connection& connection, const Device& device, const Place& target);
/// Fails if anything else answers at the target, or at a place on the way there.
Task<Result<>> expectFreeWay(Connection& connection, const Device& device, Place target,
                             Progress progress = {});

/// Checks both, then writes one setting at a time and finds the device again after each. It can be
/// stopped only before the first write. `device` is not used after the call returns its task.
/// `agreed` is the device as the user was shown it.
Task<Relocation> relocate(Connection& connection, const Device& device, Claim claim, Consent agreed,
                          Place target, Progress progress = {});

/// Where the device answers, in a sentence or two.
QString whereabouts(const Connection& connection, const Relocation& outcome);
/// What to know before agreeing.
QString relocationCaution();

} // namespace lackmus
