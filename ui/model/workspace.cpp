#include "ui/model/workspace.h"

#include "ui/model/preferences.h"

namespace lackmus::ui {

OpenDevice::OpenDevice(Connection& owner, Device& opened)
    : connection(owner)
    , device(opened)
    , monitor(opened)
    , statusLog(opened, monitor)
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

Connection& Workspace::connectionFor(std::unique_ptr<Link> link, modbus::Framing framing)
{
    const auto known = std::ranges::find_if(m_connections, [&](const auto& connection) {
        return connection->link().name() == link->name() && connection->framing() == framing;
    });
    return known != m_connections.end() ? **known
                                        : *m_connections.emplace_back(std::make_unique<Connection>(
                                              m_clock, std::move(link), framing));
}

void Workspace::open(Result<std::unique_ptr<Link>> link, modbus::Framing framing,
                     const DeviceRequest& request)
{
    cancelOpening();
    if (!link) {
        m_problem = link.error();
        emit openingChanged();
        return;
    }
    Connection* connection = &connectionFor(std::move(*link), framing);
    m_opening = connection;
    emit openingChanged();
    whenDone(this, connection->attach(request),
             [this, connection, request, attempt = m_attempt](const Result<Device*>& device) {
                 attached(*connection, attempt, device, request);
             });
}

void Workspace::add(std::unique_ptr<Link> link, const DeviceRequest& request)
{
    Connection* connection = &connectionFor(std::move(link), modbus::Framing::Rtu);
    m_adding << connection;
    whenDone(this, connection->attach(request), [this, connection](const Result<Device*>& device) {
        m_adding.removeOne(connection);
        if (device)
            emit added(adopt(*connection, **device));
    });
}

OpenDevice* Workspace::adopt(Connection& connection, Device& device)
{
    OpenDevice& open = *m_devices.emplace_back(std::make_unique<OpenDevice>(connection, device));
    if (m_preparation)
        m_preparation(open);
    return &open;
}

void Workspace::attached(Connection& connection, int attempt, const Result<Device*>& device,
                         const DeviceRequest& request)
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
    const Link& link = connection.link();
    if (!link.isSimulated()) {
        preferences::addRecent({{!link.isSerial(), link.name(), connection.framing()},
                                connection.settings(),
                                (*device)->address(),
                                (*device)->title(),
                                request.order,
                                request.timeout});
    }
    OpenDevice* open = adopt(connection, **device);
    emit added(open);
    emit opened(open);
}

void Workspace::cancelOpening()
{
    ++m_attempt;
    m_opening = nullptr;
    m_problem.reset();
    dropUnusedConnections();
    emit openingChanged();
}

void Workspace::close(OpenDevice* device)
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
        return connection->isEmpty() && connection.get() != m_opening
               && !m_adding.contains(connection.get());
    });
}

} // namespace lackmus::ui
