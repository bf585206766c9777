#pragma once

#include "core/commissioning/relocation.h"
#include "core/commissioning/restore.h"

namespace lackmus {

/// A new sensor taking over an old one's settings and place. It must not outlive its connection.
struct Replacement {
    DevicePointer successor;
    Restore restore;
    Place target;
    std::optional<Relocation> relocation; ///< Once the settings are across.
    Identity predecessor;

    [[nodiscard]] std::optional<Error> error() const
    {
        return relocation ? relocation->error : restore.set.error;
    }
    /// The relocation, or else the place where the new sensor was found.
    [[nodiscard]] Relocation whereItIs() const
    {
        return relocation.value_or(Relocation{.answersAt = {successor->place()}, .error = error()});
    }
};

/// What is known about the new sensor.
struct SuccessorHints {
    QString serialNumber;
    std::optional<Place> place; ///< Looked at first, even if a connected device is there.
    std::optional<Duration> timeout;
};

/// Whether it tells its serial number and takes its address over the bus.
bool canReplace(const Profile& profile);
Result<> checkReplaceable(const Connection& connection, const Profile& profile);

struct KeptBackup {
    Backup backup;
    QString path;
};

/// Reads the settings, and saves them in the data folder before the sensor is taken away.
Task<Result<KeptBackup>> backUpOldSensor(Device& device, Progress progress = {});
/// Looks for another sensor of the old one's type: at the hinted place, the old one's, and the
/// factory address with each line setting. Then checks what it would take over. Nothing is written.
Task<Result<Replacement>> planReplacement(Connection& connection, Backup old, SuccessorHints hints,
                                          Progress progress = {});
/// The settings first, and then the place.
Task<Replacement> applyReplacement(Connection& connection, Claim claim, Replacement plan,
                                   Progress progress = {});

} // namespace lackmus
