#include "ui/model/workspace.h"

#include "ui/model/preferences.h"

namespace lackmus::ui {

OpenDevice::OpenDevice(Connection& owner, Device& opened)
    : connection(owner)
    , device(opened)
    , monitor(opened)
    , calibration(opened)
{
    QObject::connect(&calibration, &Calibration::phaseChanged, &monitor, [this] {
        if (calibration.phase() == Calibration::Phase::Done)
            monitor.refresh();
    });
}

Workspace::Workspace(Clock& clock)
    : m_clock(clock)
    , m_scope(clock)
{
}

QList<OpenDevice*> Workspace::devices() const
{
    QList<OpenDevice*> all;
    for (const auto& device : m_devices)
        all << device.get();
    return all;
}

QString Workspace::opening() const
{
    return m_opening != nullptr ? m_opening->link().name() : QString();
}

void Workspace::open(std::unique_ptr<Link> link, const DeviceRequest& request)
{
    cancelOpening();
    const auto known = std::ranges::find(m_connections, link->name(), [](const auto& connection) {
        return connection->link().name();
    });
    Connection* connection =
        known != m_connections.end()
            ? known->get()
            : m_connections.emplace_back(std::make_unique<Connection>(m_clock, std::move(link)))
                  .get();
    m_opening = connection;
    emit openingChanged();
    whenDone(this, connection->attach(request),
             [this, connection, attempt = m_attempt](const Result<Device*>& device) {
                 attached(*connection, attempt, device);
             });
}

void Workspace::attached(Connection& connection, int attempt, const Result<Device*>& device)
{
    // The connection is calling, so it is not destroyed here.
    m_scope.defer(0us, [this] { dropUnusedConnections(); });
    if (attempt != m_attempt) {
        connection.remove(device.value_or(nullptr));
        return;
    }
    m_opening = nullptr;
    if (!device)
        m_problem = device.error();
    emit openingChanged();
    if (!device)
        return;
    if (!connection.link().isSimulated()) {
        preferences::addRecent({connection.link().name(), connection.settings(),
                                (*device)->address(), (*device)->title()});
    }
    emit opened(m_devices.emplace_back(std::make_unique<OpenDevice>(connection, **device)).get());
}

void Workspace::cancelOpening()
{
    ++m_attempt;
    m_opening = nullptr;
    m_problem.reset();
    dropUnusedConnections();
    emit openingChanged();
}

void Workspace::close(const OpenDevice* device)
{
    emit closing(device);
    Connection& connection = device->connection;
    const Device* closed = &device->device;
    std::erase_if(m_devices, [device](const auto& known) { return known.get() == device; });
    connection.remove(closed);
    dropUnusedConnections();
}

void Workspace::dropUnusedConnections()
{
    std::erase_if(m_connections, [this](const auto& connection) {
        return connection->isEmpty() && connection.get() != m_opening;
    });
}

} // namespace lackmus::ui
