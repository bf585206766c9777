#pragma once

#include "core/calibration/calibration.h"
#include "core/device/connection.h"
#include "core/device/pages.h"
#include "core/device/parameter_model.h"
#include "core/diagnostics/status_log.h"
#include "ui/model/command_run.h"

namespace lackmus::ui {

/// A connected device with all that goes on with it. Pages come and go; this stays.
struct OpenDevice {
    OpenDevice(Connection& owner, Device& opened);

    /// Why settings cannot be written just now.
    [[nodiscard]] Result<> mayWrite() const;

    Connection& connection;
    Device& device;
    Monitor monitor;
    StatusLog statusLog;
    Calibration calibration;
    CommandRun command;
    QString webServer;
    Edits edits;
};

/// The window's connections and their devices.
class Workspace : public QObject
{
    Q_OBJECT

public:
    explicit Workspace(Clock& clock);

    [[nodiscard]] Clock& clock() const { return m_clock; }
    [[nodiscard]] QList<OpenDevice*> devices() const;

    /// Looks for a device, and ends in `opened` or in a `problem`. A line of the link's name that
    /// is open already is used in its place.
    void open(Result<std::unique_ptr<Link>> link, modbus::Framing framing,
              const DeviceRequest& request);
    /// The same in the background, ending in `added` or in nothing.
    void add(std::unique_ptr<Link> link, const DeviceRequest& request);
    /// Is given each new device before anybody else sees it.
    void setPreparation(std::function<void(OpenDevice&)> prepare)
    {
        m_preparation = std::move(prepare);
    }
    void cancelOpening();
    /// The name of the link that is being tried, while one is.
    [[nodiscard]] QString opening() const;
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }

    /// Opens the device anew as another model.
    void retype(OpenDevice* device, const QString& profileId);
    /// Refused while a device on that line is being calibrated, which could then not be ended.
    Result<> setReadOnly(Connection& connection, bool readOnly);
    /// With its last device a connection closes, and frees its port.
    void close(OpenDevice* device);

signals:
    void openingChanged();
    void added(lackmus::ui::OpenDevice* device);
    void opened(lackmus::ui::OpenDevice* device);
    /// The device is still there, and will be gone on return.
    void closing(lackmus::ui::OpenDevice* device);

private:
    void attached(Connection& connection, int attempt, const Result<Device*>& device,
                  const DeviceRequest& request);
    void openOn(Connection& on, const DeviceRequest& request);
    Connection& connectionFor(std::unique_ptr<Link> link, modbus::Framing framing);
    OpenDevice* adopt(Connection& connection, Device& device);
    void dropUnusedConnections();

    Clock& m_clock;
    std::vector<std::unique_ptr<Connection>> m_connections;
    std::vector<std::unique_ptr<OpenDevice>> m_devices;
    Connection* m_opening = nullptr;
    QList<Connection*> m_adding;
    std::function<void(OpenDevice&)> m_preparation;
    int m_attempt = 0;
    std::optional<Error> m_problem;
    Scope m_scope;
};

} // namespace lackmus::ui
