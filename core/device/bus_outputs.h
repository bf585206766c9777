#pragma once

#include "core/device/forcing.h"

/// Forcing the values that a master sends to a device.
namespace lackmus {

/// What the user says that an output is assigned to. The device does not tell.
enum class OutputRole { Plain, Hold, Cleaning };

/// What the user wants of one output.
struct OutputOrder {
    const Parameter* output = nullptr;
    OutputRole role = OutputRole::Plain;
    Value value = qint64{1};
    Duration length{};
};

/// What the user is asked before an output is driven.
struct Question {
    QString text;
    QString details; ///< What there is to know.
};

/// Unless the user names another.
constexpr Duration usualLength(OutputRole role)
{
    return role == OutputRole::Hold ? 30min : 5min;
}

/// By the latest readings, which must include the output.
Result<Forcing> planOutput(const Device& device, const OutputOrder& order);
Question questionFor(const Device& device, const OutputOrder& order);

/// The output that had this role last time. Null if none had.
const Parameter* usualOutput(const Device& device, OutputRole role);
Result<> rememberOutput(const Device& device, const OutputOrder& order);

} // namespace lackmus
