#pragma once

#include "core/device/device.h"

namespace lackmus {

/// A value that the user wants a parameter to have.
struct Setting {
    const Parameter* parameter = nullptr;
    Value value;
    QString unit;       ///< The one that was meant, where that is known.
    QString typed;      ///< Empty where it was not typed.
    bool isNow = false; ///< For a clock, which gets the time at which it is written.
};

/// Reads what was typed for a parameter: a number, a choice by its code or text, a date, or a text.
/// A number that is the code of one choice and the quantity of another is refused; "#3" is a code.
Result<Value> parseValue(const Parameter& parameter, const QString& typed);

/// Why it is no plain setting, if it is not: it is read-only, drives a sequence, or would take the
/// device off the line.
Result<> checkSettable(const Device& device, const Parameter& parameter);
bool isPlaceKey(const Profile& profile, const QString& key);

/// Refuses what the device would not take, and what is not a plain setting. Gives the value as it
/// will be stored.
Result<Setting> makeSetting(const Device& device, const Parameter& parameter, const Value& value);
/// The same for what was typed. A time may be "now".
Result<Setting> parseSetting(const Device& device, const QString& key, const QString& typed);

} // namespace lackmus
