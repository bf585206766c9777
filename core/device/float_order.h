#pragma once

#include "core/device/reading.h"

namespace lackmus {

struct FloatOrder {
    ByteOrder order = ByteOrder::ABCD;
    /// Good unless the device's setting is unknown, or its two temperatures contradict each other.
    Quality quality = Quality::Good;
};

/// Settles the byte order of floats from the device's setting. Where the device sends a
/// temperature in both °C and °F, their agreement checks the setting and overrules it.
FloatOrder settleFloatOrder(const Profile& profile, const Snapshot& evidence);

/// For a device that does not tell its order: the one in which the most registers have the shape
/// that they must have. Uncertain if two orders fit equally well.
FloatOrder detectOrder(const Profile& profile, const Snapshot& evidence);

bool dependsOnOrder(const Profile& profile, const Parameter& parameter);

/// Why floats are not good in an order of this quality.
QString floatOrderDoubt(const Profile& profile, Quality quality);

} // namespace lackmus
