#pragma once

#include "core/device/device.h"

namespace lackmus {

/// Values that overrule the plant for a while, and how to take them back.
struct Forcing {
    struct Step {
        const Parameter* parameter = nullptr;
        Value value;
        std::optional<qint64> status; ///< For a value that is sent with one. Nothing for "good".
    };

    static constexpr Duration longest = 8h;

    Text title;          ///< "Hold through DO 1"
    QList<Step> on;      ///< In their order. The last one makes it act.
    QList<Step> off;     ///< In their order too.
    QList<Step> earlier; ///< The level before, while it is being changed.
    /// Settings that help to tell a device without a serial number from the others of its type.
    Parameters marks;
    bool isHold = false;

    [[nodiscard]] const Parameter* lever() const { return on.last().parameter; }
    [[nodiscard]] Parameters parameters() const;
};

/// What the latest readings say of a forcing.
enum class ForcingState {
    Gone,
    InEffect,
    Lingering, ///< Its values are there, but not all of them count.
    TakenOver, ///< The output is forced, but to what somebody else has set.
};

ForcingState stateOf(const Device& device, const Forcing& forcing);
/// What there is to take back. Where it is gone, that is what was written on the way to it.
QList<Forcing::Step> stepsToRelease(const Device& device, const Forcing& forcing);
/// Writes and reads back one after the other, and stops at the first failure.
Task<Result<>> writeSteps(Device& device, Claim claim, QList<Forcing::Step> steps, Consent consent);

} // namespace lackmus
