#pragma once

#include "app/cli/command.h"
#include "core/device/device.h"

/// What `read` and `watch` share: choosing values, and printing them.
namespace lackmus::cli {

QCommandLineOption allOption();
/// The named parameters, all of them, or the process values.
Result<Parameters> chosenParameters(const Invocation& call, const Device& device);

QJsonValue jsonOf(const csv::Cell& cell);
QJsonObject jsonOf(const Device& device, const Snapshot& snapshot);
/// Why a reading is not good, or the raw words of one whose meaning is not confirmed.
QString remarkOn(const Reading& reading);

} // namespace lackmus::cli
