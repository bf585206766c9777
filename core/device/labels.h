#pragma once

#include "core/device/device.h"

namespace lackmus {

constexpr int labelsFormat = 1;

/// What the user has said about a device's inputs and outputs, where the device does not tell.
struct Labels {
    static constexpr int longestName = 60;

    QMap<QString, QString> names; ///< By the key of the input.
    QMap<QString, int> sensors;   ///< The channel that feeds an input. 0 for none.
    QMap<QString, QString> roles; ///< The key of the output that serves "hold" or "clean".
};

/// Empty while its serial number is not read.
Result<Labels> labelsOf(const Device& device);
/// Loads them, lets `change` work on them, and saves them.
Result<> changeLabels(const Device& device, const std::function<void(Labels&)>& change);

/// The assigned inputs whose labels do not say what they measure.
Parameters nameableInputs(const Device& device);
/// What a value in this unit measures. Empty where the unit does not tell.
QString quantityNameOf(const QString& unit);
/// "Conductivity (AI 3)", with the user's name in place of the quantity if there is one.
QString titleOfValue(const Reading& reading, const Labels& labels);

} // namespace lackmus
