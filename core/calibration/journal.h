#pragma once

#include "core/device/device.h"

namespace lackmus {

constexpr int journalFormat = 1;

/// Values that belong together, as they were and as they are to be. It is on the disk from before
/// the first is written until the result is proved, so that nothing can leave a device half
/// adjusted unnoticed.
struct Journal {
    struct Entry {
        const Parameter* parameter = nullptr;
        double old = 0;
        double fresh = 0;
        std::optional<double> seen; ///< What the device made of the new value, if that was neither.
    };

    /// What the device holds.
    enum class State { Old, New, Mixed, Other };
    enum class Side { Old, New };

    QString path; ///< Empty until it is saved.
    QDateTime time;
    QList<Entry> entries; ///< By their registers.

    [[nodiscard]] Parameters parameters() const;
    [[nodiscard]] State stateIn(const Snapshot& values) const;
    /// "Slope 98.5, Zero point 7.04"
    [[nodiscard]] QString describe(Side side) const;
};

/// Gives it its path, unless it has one.
Result<> saveJournal(const Device& device, Journal& journal);
Result<> dropJournal(const Journal& journal);
/// Those that may be of this device, the newest first. Without a serial number only their values
/// can tell.
QList<Result<Journal>> journalsFor(const Device& device);

/// Writes one side of it, in as few requests as the registers allow.
Task<Result<>> writeSide(Device& device, Claim claim, Journal journal, Journal::Side side,
                         Consent consent);

} // namespace lackmus
