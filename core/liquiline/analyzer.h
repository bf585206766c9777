#pragma once

#include "core/liquiline/command.h"

namespace lackmus::liquiline {

enum class AnalyzerOrder {
    Fieldbus,
    ContinueAutomatic,
    RestartAutomatic,
    Measure,
    Calibrate,
    Clean,
    Abort
};

bool isAnalyzer(const Device& device);

/// The question to put before the order. It names the device.
QString questionFor(const Device& device, AnalyzerOrder order);
/// Whether the analyzer can take the order now, and if not, what to change.
Task<Result<Snapshot>> checkOrder(Device& device, AnalyzerOrder order);
/// Checks, sends and follows the order. It understands the state codes of both editions of the
/// manual.
Task<Result<QString>> giveOrder(Device& device, AnalyzerOrder order, Consent consent,
                                Progress progress);

/// Empty unless the analyzer was last seen in fieldbus mode, where it does nothing by itself.
QString fieldbusWarning(const Device& device);

} // namespace lackmus::liquiline
