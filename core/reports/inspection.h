#pragma once

#include "core/commissioning/backup.h"
#include "core/commissioning/line_check.h"
#include "core/diagnostics/status.h"

namespace lackmus {

/// All that a commissioning report says about a line. What could not be read holds its reason.
struct Inspection {
    struct InspectedDevice {
        Hit hit;
        Result<Status> status;
        QList<Reading> values;
        Result<Backup> parameters;
    };

    QString line;
    bool isSerial = true;
    bool simulated = false;
    QDateTime time;
    QList<InspectedDevice> devices;
    Result<LineEvidence> check;
    bool hasParameters = false;
};

/// Reads each device, and checks the line on the first. Nothing is written.
Task<Result<Inspection>> inspectLine(Connection& connection, QList<Hit> hits, bool withParameters,
                                     Progress progress = {});

} // namespace lackmus
