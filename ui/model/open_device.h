#pragma once

#include "core/calibration/calibration.h"
#include "core/commissioning/line_check.h"
#include "core/commissioning/termination.h"
#include "core/device/pages.h"
#include "core/device/parameter_model.h"
#include "core/diagnostics/status_log.h"
#include "core/history/record_keeper.h"
#include "core/traffic/traffic_log.h"
#include "ui/model/command_run.h"

namespace lackmus::ui {

/// A connection with all that goes on with the line itself.
struct OpenLine {
    OpenLine(Clock& clock, std::unique_ptr<Link> link, modbus::Framing framing);

    /// Refused while one of its devices is being calibrated, which needs the line and its writes.
    [[nodiscard]] Result<> mayDisturb() const;
    Result<> setReadOnly(bool readOnly);

    Connection connection;
    TrafficLog traffic;
    Scan scan;
    std::optional<Result<LineEvidence>> check;
    QList<Station> stations;     ///< In cable order.
    bool orderConfirmed = false; ///< By the user, who alone can know.
    DeviceRequest usual;         ///< Where its last device was.
    QList<QPointer<const Calibration>> calibrations;
    bool listed = false;
    bool kept = false; ///< It stays open without a device.
};

/// A connected device with all that goes on with it. Pages come and go; this stays.
struct OpenDevice {
    OpenDevice(OpenLine& owner, Device& opened, Archive& history);

    /// Why settings cannot be written just now.
    [[nodiscard]] Result<> mayWrite() const;
    [[nodiscard]] modbus::Framing framing() const
    {
        return device.options().framing.value_or(connection.framing());
    }
    /// What would find it again.
    [[nodiscard]] DeviceRequest request() const;

    OpenLine& line;
    Connection& connection;
    Device& device;
    Monitor monitor;
    StatusLog statusLog;
    Calibration calibration;
    Archive& archive;
    RecordKeeper keeper;
    CommandRun command;
    QString webServer;
    Edits edits;
};

} // namespace lackmus::ui
