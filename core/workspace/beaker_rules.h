#pragma once

#include "core/workspace/open_device.h"

namespace lackmus {

/// One value of an open device.
struct Pick {
    OpenDevice* open = nullptr;
    Channel channel;

    bool operator==(const Pick&) const = default;
    /// Its name and its address.
    [[nodiscard]] QString title() const;
};

/// The value of `other` that can share standards with what `leader` has been inspected as.
std::optional<Pick> companionFor(const OpenDevice& leader, OpenDevice& other);

/// Has the device inspected for this value, unless it is already, or is at work.
void readAhead(const Pick& pick);

/// Each sensor of a group is sampled at least this often, or its settling could not be judged.
inline constexpr Duration longestSampleCycle = 1500ms;
/// How long one sample keeps the line busy. The device must have been inspected.
Duration sampleTimeOf(const OpenDevice& open);

/// Refuses sensors that cannot be worked on together. All must have been inspected.
Result<> checkCompany(const QList<Pick>& picks);

/// With a typed value in the unit of `to`.
Choice converted(Choice choice, const Quantity& from, const Quantity& to);
/// What the group's plan, which is in the unit of the first, means for one of them. A device that
/// cannot be adjusted in that way is checked in the same standards.
Plan planFor(const Pick& pick, Plan plan, const QList<Pick>& all, const Quantity& planned);

} // namespace lackmus
