#pragma once

#include "core/calibration/calibration.h"
#include "core/device/connection.h"
#include "core/device/monitor.h"

namespace lackmus::ui {

/// A connected device with all that goes on with it. Pages come and go; this stays.
struct OpenDevice {
    OpenDevice(Connection& owner, Device& opened);

    Connection& connection;
    Device& device;
    Monitor monitor;
    Calibration calibration;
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
    void open(std::unique_ptr<Link> link, const DeviceRequest& request);
    void cancelOpening();
    /// The name of the link that is being tried, while one is.
    [[nodiscard]] QString opening() const;
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }

    /// With its last device a connection closes, and frees its port.
    void close(const OpenDevice* device);

signals:
    void openingChanged();
    void opened(lackmus::ui::OpenDevice* device);
    /// The device is still there, and will be gone on return.
    void closing(const lackmus::ui::OpenDevice* device);

private:
    void attached(Connection& connection, int attempt, const Result<Device*>& device);
    void dropUnusedConnections();

    Clock& m_clock;
    std::vector<std::unique_ptr<Connection>> m_connections;
    std::vector<std::unique_ptr<OpenDevice>> m_devices;
    Connection* m_opening = nullptr;
    int m_attempt = 0;
    std::optional<Error> m_problem;
    Scope m_scope;
};

} // namespace lackmus::ui
