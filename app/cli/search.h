#pragma once

#include "app/cli/command.h"
#include "core/commissioning/scan.h"
#include "core/commissioning/scan_plan.h"
#include "core/device/connection.h"

namespace lackmus::cli {

/// For the commands that look for devices.
QList<QCommandLineOption> searchOptions();
Result<ScanOptions> scanOptions(const Invocation& call, const DeviceRequest& request);

/// The one device that the options name, or else all that a scan finds.
Task<Result<QList<Hit>>> findDevices(Invocation call, Progress progress, bool onlyOne = false);
/// Tells of a device's watchdog, which gets no more requests from us.
void tellOfWatchdog(const Hit& hit);

} // namespace lackmus::cli
