#pragma once

#include "core/profile/profile.h"

namespace lackmus {

/// One or more requests that belong together, and the parameters that they bring.
struct RegisterRead {
    modbus::Block block; ///< Longer than the limit only for a single parameter that is.
    Parameters parameters;
};

/// The fewest reads of at most `limit` registers that cover `wanted`. A read spans registers that
/// were not asked for only if they belong to a parameter in `readable`, and never splits a value
/// that fits into one.
QList<RegisterRead> planReads(Parameters wanted, const Parameters& readable, int limit);

/// From the first register of these to their last, or their whole group where that must be so.
modbus::Block spanOf(const Parameters& sorted);

/// Reorders reads so that neighbours differ in length where possible. Equal replies to different
/// requests look like a repeated frame, and the bus spends two requests on telling them apart.
QList<RegisterRead> alternateLengths(QList<RegisterRead> reads, int previousLength);

/// Two short reads of different lengths that every variant of the device answers.
QList<modbus::Block> probesOf(const Profile& profile);

} // namespace lackmus
