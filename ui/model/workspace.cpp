#include "ui/model/workspace.h"

#include "core/base/tr.h"
#include "ui/model/preferences.h"

namespace lackmus::ui {
namespace {

Failure calibrationRuns()
{
    return fail(Cause::Calibration, Tr::tr("A calibration is running."),
                Tr::tr("Finish or abort it first."));
}

Endpoint endpointOf(const Connection& connection)
{
    return {!connection.link().isSerial(), connection.link().name(), connection.framing()};
}

} // namespace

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
    QObject::connect(&opened, &Device::replaced, &monitor, [this] { edits.clear(); });
}

Result<> OpenDevice::mayWrite() const
{
    if (connection.isReadOnly())
        return fail(modbus::readOnlyError());
    return calibration.isRunning() ? calibrationRuns() : Result<>();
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
    if (known != m_connections.end())
        return **known;
    Connection& made = *m_connections.emplace_back(
        std::make_unique<Connection>(m_clock, std::move(link), framing));
    connect(&made, &Connection::moved, this, [&made](const Place& from, const Place& to) {
        preferences::moveRecent(endpointOf(made), from, to);
    });
    return made;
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
    Connection& connection = connectionFor(std::move(*link), framing);
    if (const Result<> locked = request.readOnly ? setReadOnly(connection, true) : Result<>();
        !locked) {
        m_problem = locked.error();
        emit openingChanged();
        return;
    }
    openOn(connection, request);
}

void Workspace::retype(OpenDevice* device, const QString& profileId)
{
    cancelOpening();
    const Device::Options options = device->device.options();
    const Place place = device->device.place();
    // That keeps the connection open.
    m_opening = &device->connection;
    close(device);
    openOn(*m_opening, {place.settings.baud, place.settings.format, place.address, profileId,
                        options.timeout, options.order});
}

Result<> Workspace::setReadOnly(Connection& connection, bool readOnly)
{
    for (const auto& open : m_devices) {
        if (readOnly && &open->connection == &connection && open->calibration.isRunning())
            return calibrationRuns();
    }
    connection.setReadOnly(readOnly);
    return {};
}

void Workspace::openOn(Connection& on, const DeviceRequest& request)
{
    Connection* connection = &on;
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
        preferences::addRecent({endpointOf(connection), (*device)->place().settings,
                                (*device)->address(), (*device)->title(), request.order,
                                request.timeout, request.profileId, connection.isReadOnly()});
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
