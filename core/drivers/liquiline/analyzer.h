#pragma once

#include "core/device/command.h"

namespace lackmus::liquiline {

enum class AnalyzerOrder {
    Fieldbus,
    ContinueAutomatic,
    RestartAutomatic,
    Measure,
    Calibrate,
    Clean,
    CheckReference,
    Abort
};

/// The ability of a driver to command analyzers.
struct AnalyzerKeys {
    explicit AnalyzerKeys(KeyBinder& keys);

    WholeKey mode;
    WholeKey activity;
    NumberKey timeLeft;
    WholeKey modeChangeState;
    WholeKey actionState;
    WholeKey modeRequest;
    WholeKey actionRequest;
    WholeKey abortRequest;
};

bool isAnalyzer(const Device& device);
/// Only PROFIBUS has the check with the reference sample.
bool isOffered(const Device& device, AnalyzerOrder order);
/// What tells what it is doing.
Parameters analyzerActivity(const Device& device);

/// The question to put before the order. It names the device.
QString questionFor(const Device& device, AnalyzerOrder order);
/// Whether the analyzer can take the order now, and if not, what to change.
Task<Result<Snapshot>> checkOrder(Device& device, AnalyzerOrder order);
/// Checks, sends and follows the order. It understands the state codes of both editions of the
/// manual.
Task<Result<QString>> giveOrder(Device& device, Claim claim, AnalyzerOrder order, Consent consent,
                                CommandProgress progress);
/// The same, to be given later.
PlantOrder analyzerCommand(AnalyzerOrder order);

/// Empty unless the analyzer was last seen in fieldbus mode, where it does nothing by itself.
QString fieldbusWarning(const Device& device);

} // namespace lackmus::liquiline
