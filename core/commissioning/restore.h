#pragma once

#include "core/commissioning/backup.h"
#include "core/device/changes.h"

namespace lackmus {

/// What a restore would do, and afterwards what it did.
struct Restore {
    struct LeftOut {
        QString key;
        QString title;
        QString reason;
    };

    Backup before;
    ChangeSet set;
    QList<LeftOut> leftOut; ///< Differences that stay.
    QString safetyCopy;     ///< Where `before` was saved ahead of the first write.
};

/// Reads the device and checks every value that would be written. Nothing is written.
Task<Result<Restore>> planRestore(Device& device, Backup backup, Progress progress = {});
/// Saves the state before, writes, and checks in the end that no write has undone another.
Task<Restore> applyRestore(Device& device, Claim claim, Restore plan, Progress progress = {});

/// How to go on after a restore that has stopped. Empty if it has not, or met another device.
QString adviceAfter(const Restore& done);
/// Why a restore leaves it out. Empty if it does not.
QString whyNotRestored(const Parameter& parameter);
/// The kinds of value that no restore writes.
QString restoreNotice();

} // namespace lackmus
