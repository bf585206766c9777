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

    Text title;      ///< "Hold through DO 1"
    QList<Step> on;  ///< In their order. The last one makes it act.
    QList<Step> off; ///< In their order too.
    /// Settings that help to tell a device without a serial number from the others of its type.
    Parameters marks;
    bool isHold = false;

    [[nodiscard]] const Parameter* lever() const { return on.last().parameter; }
    [[nodiscard]] Parameters parameters() const;
};

/// By the latest readings.
bool isInEffect(const Device& device, const Forcing& forcing);
/// What there is to take back, by the latest readings. What somebody else has set since stays.
QList<Forcing::Step> stepsToRelease(const Device& device, const Forcing& forcing);
/// Writes and reads back one after the other, and stops at the first failure.
Task<Result<>> writeSteps(Device& device, Claim claim, QList<Forcing::Step> steps, Consent consent);

} // namespace lackmus
