#pragma once

#include "app/cli/command.h"
#include "core/history/sensor_history.h"

/// Shows and saves what the history has of a sensor.
namespace lackmus::cli {

QJsonObject jsonOfRecord(const SensorHistory& sensor, const Record& record, const RuleSet& rules);
void printRecordTable(const SensorHistory& sensor, const RuleSet& rules);

/// Those of the open devices.
Task<Result<QList<SensorHistory>>> loadOwnRecords(Invocation call);
/// In the file that `--csv` names, if any.
Result<> saveOwnRecords(const Invocation& call, const QList<SensorHistory>& sensors);

} // namespace lackmus::cli
