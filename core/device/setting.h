#pragma once

#include "core/device/device.h"

namespace lackmus {

/// A value that the user wants a parameter to have.
struct Setting {
    const Parameter* parameter = nullptr;
    Value value;
};

/// Reads what was typed for a parameter: a number, a choice by its code or text, a date, or a text.
/// Refuses what the device does not have or would not take, and what is not a plain setting.
Result<Setting> parseSetting(const Device& device, const QString& key, const QString& typed);

} // namespace lackmus
