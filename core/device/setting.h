#pragma once

#include "core/device/device.h"

namespace lackmus {

/// A value that the user wants a parameter to have.
struct Setting {
    const Parameter* parameter = nullptr;
    Value value;
    QString unit; ///< The one that was meant, where that is known.
};

/// Reads what was typed for a parameter: a number, a choice by its code or text, a date, or a text.
Result<Value> parseValue(const Parameter& parameter, const QString& typed);

/// Why it is no plain setting, if it is not: it is read-only, drives a sequence, or would take the
/// device off the line.
Result<> checkSettable(const Profile& profile, const Parameter& parameter);
bool isPlaceKey(const Profile& profile, const QString& key);

/// Refuses what the device does not have or would not take, and what is not a plain setting.
Result<Setting> parseSetting(const Device& device, const QString& key, const QString& typed);

} // namespace lackmus
