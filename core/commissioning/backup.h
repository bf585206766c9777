#pragma once

#include "core/device/device.h"

namespace lackmus {

constexpr int backupFormat = 1;

/// A device's stored values, without its counters and its access code.
struct Backup {
    struct Entry {
        const Parameter* parameter = nullptr;
        Value value; ///< Nothing where the device held no valid one.
        QString unit;
    };

    ProfilePointer profile;
    std::optional<qint64> variant;
    Identity identity;
    Place place;
    QDateTime created;
    QList<Entry> entries;
    QStringList unknownKeys; ///< In the file, and not in the profile.

    [[nodiscard]] const Entry* find(const Parameter* parameter) const;
    /// The type, with its variant.
    [[nodiscard]] QString typeName() const;
    /// Tag, serial number and time.
    [[nodiscard]] QString describe() const;
};

/// What tells a device, without its values.
Backup describeDevice(const Device& device);
Task<Result<Backup>> takeBackup(Device& device, Progress progress = {});

/// Refuses two that are not of one type and variant.
Result<> expectSameType(const Backup& one, const Backup& other);

struct Difference {
    const Parameter* parameter = nullptr;
    std::optional<Backup::Entry> first; ///< Nothing where that side lacks the parameter.
    std::optional<Backup::Entry> second;
};

Result<QList<Difference>> compare(const Backup& first, const Backup& second);
QString formatEntry(const std::optional<Backup::Entry>& entry);

} // namespace lackmus
