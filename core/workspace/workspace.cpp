#include "core/workspace/workspace.h"

#include "core/base/tr.h"
#include "core/workspace/open_site.h"
#include "core/workspace/round_guide.h"
#include "core/workspace/site_book.h"

namespace lackmus {
namespace {

Failure openAlready(const Connection& connection)
{
    return fail(Cause::PortBusy, Tr::tr("%1 is open already.").arg(connection.link().name()),
                Tr::tr("Disconnect it first."));
}

template <typename T>
QList<T*> pointersTo(const std::vector<std::unique_ptr<T>>& owned)
{
    QList<T*> all;
    for (const auto& one : owned)
        all << one.get();
    return all;
}

} // namespace

Workspace::Workspace(Clock& clock, Monitor::Polling polling)
    : m_clock(clock)
    , m_polling(polling)
    , m_archive(clock)
    , m_writes(m_archive)
    , m_recorder(clock)
    , m_beaker(clock)
    , m_sites(std::make_unique<SiteBook>(clock, m_archive, m_details))
    , m_site(std::make_unique<OpenSite>(*this))
    , m_round(std::make_unique<RoundGuide>(*this))
    , m_scope(clock)
{
}

Workspace::~Workspace() = default;

QList<OpenLine*> Workspace::lines() const
{
    QList<OpenLine*> all = pointersTo(m_lines);
    all.removeIf([](const OpenLine* line) { return !line->listed; });
    return all;
}

QList<OpenDevice*> Workspace::devices() const
{
    return pointersTo(m_devices);
}

QList<OpenDevice*> Workspace::devicesOn(const OpenLine& line) const
{
    QList<OpenDevice*> all = devices();
    all.removeIf([&line](const OpenDevice* device) { return &device->line != &line; });
    return all;
}

QString Workspace::opening() const
{
    return m_opening != nullptr ? m_opening->connection.link().name() : QString();
}

Result<OpenLine*> Workspace::lineFor(Result<std::unique_ptr<Link>> link, Framing framing)
{
    if (!link)
        return fail(link.error());
    const auto known = std::ranges::find_if(m_lines, [&](const auto& line) {
        return line->connection.link().name() == (*link)->name()
               && ((*link)->isSerial() || line->connection.framing() == framing);
    });
    if (known != m_lines.end() && &(*known)->connection.protocol() != &protocolOf(framing))
        return openAlready((*known)->connection);
    if (known != m_lines.end())
        return known->get();
    OpenLine* line =
        m_lines
            .emplace_back(std::make_unique<OpenLine>(m_clock, std::move(*link), framing, m_archive))
            .get();
    line->claims.setWitness([this, line](WriteReport write) {
        write.line = line->connection.link().name();
        for (const DevicePointer& device : line->connection.devices()) {
            if (device->address() == write.address
                && device->profile().name.english == write.type.english)
                write.recordKey = device->recordKey();
        }
        write.technician = m_details.author(write.time).name;
        m_writes.add(write);
    });
    connect(&line->connection, &Connection::released, this, &Workspace::dropUnusedLines,
            Qt::QueuedConnection);
    connect(&line->connection, &Connection::moved, this,
            [this, line](const Place& from, const Place& to) { emit moved(line, from, to); });
    return line;
}

Result<OpenLine*> Workspace::addLine(Result<std::unique_ptr<Link>> link, Framing framing)
{
    return lineFor(std::move(link), framing).map([this](OpenLine* line) {
        line->kept = true;
        list(*line);
        return line;
    });
}

Task<Result<OpenDevice*>> Workspace::attach(OpenLine& line, DeviceRequest request)
{
    const Result<Device*> device = co_await line.connection.attach(request);
    if (!device)
        co_return fail(device.error());
    OpenDevice* open = adopt(line, **device);
    emit added(open);
    co_return open;
}

OpenDevice* Workspace::take(OpenLine& line, Device& device)
{
    OpenDevice* open = adopt(line, device, true);
    emit added(open);
    return open;
}

void Workspace::refuse(const Error& problem)
{
    m_problem = problem;
    dropUnusedLines();
    emit openingChanged();
}

void Workspace::open(Result<std::unique_ptr<Link>> link, Framing framing, DeviceRequest request)
{
    cancelOpening();
    const Result<OpenLine*> found = lineFor(std::move(link), framing);
    OpenLine* line = found.value_or(nullptr);
    if (line == nullptr) {
        refuse(found.error());
        return;
    }
    request.framing = framing;
    if (const Result<> locked = request.readOnly ? line->setReadOnly(true) : Result<>(); !locked)
        refuse(locked.error());
    else
        openOn(*line, request);
}

OpenDevice* Workspace::deviceFor(const OpenLine& line, const DeviceRequest& request) const
{
    for (OpenDevice* device : devicesOn(line)) {
        const DeviceRequest own = device->request();
        if (own.address == request.address && own.baud == request.baud
            && own.format == request.format)
            return device;
    }
    return nullptr;
}

void Workspace::openOn(OpenLine& line, const DeviceRequest& request)
{
    if (OpenDevice* device = deviceFor(line, request)) {
        emit opened(device);
        return;
    }
    m_opening = &line;
    m_problem.reset();
    emit openingChanged();
    whenDone(this, line.connection.attach(request),
             [this, &line, request, attempt = ++m_attempt](const Result<Device*>& device) {
                 attached(line, attempt, device, request);
             });
}

OpenLine* Workspace::openLine(Result<std::unique_ptr<Link>> link, Framing framing,
                              const std::optional<DeviceRequest>& listening)
{
    cancelOpening();
    const Result<OpenLine*> found = lineFor(std::move(link), framing);
    OpenLine* line = found.value_or(nullptr);
    Result<> ready = found.and_then(
        [](OpenLine* own) { return own->connection.openLink(own->connection.line().settings()); });
    if (ready && line->listed && (listening || line->connection.line().isListenOnly()))
        ready = openAlready(line->connection);
    if (ready && listening)
        ready = line->listen(*listening);
    if (!ready) {
        refuse(ready.error());
        return nullptr;
    }
    line->kept = true;
    list(*line);
    return line;
}

void Workspace::retype(OpenDevice* device, const QString& profileId)
{
    cancelOpening();
    DeviceRequest request = device->request();
    request.profileId = profileId;
    // That keeps the line open.
    m_opening = &device->line;
    close(device);
    openOn(*m_opening, request);
}

void Workspace::add(std::unique_ptr<Link> link, const DeviceRequest& request)
{
    OpenLine* line =
        lineFor(std::move(link), request.framing.value_or(Framing::Rtu)).value_or(nullptr);
    if (line == nullptr)
        return;
    m_adding << line;
    whenDone(this, line->connection.attach(request), [this, line](const Result<Device*>& device) {
        m_adding.removeOne(line);
        if (device)
            emit added(adopt(*line, **device));
    });
}

void Workspace::list(OpenLine& line)
{
    if (!std::exchange(line.listed, true))
        emit lineListed(&line);
}

OpenDevice* Workspace::adopt(OpenLine& line, Device& device, bool sparing)
{
    m_sites->keepApart(device);
    const Monitor::Polling polling =
        sparing && m_polling == Monitor::Polling::On ? Monitor::Polling::Sparing : m_polling;
    OpenDevice& open = *m_devices.emplace_back(
        std::make_unique<OpenDevice>(line, device, m_archive, m_details, polling));
    line.usual = open.request();
    if (m_preparation)
        m_preparation(open);
    list(line);
    return &open;
}

void Workspace::attached(OpenLine& line, int attempt, const Result<Device*>& device,
                         const DeviceRequest& request)
{
    // The connection is calling, so it is not destroyed here.
    m_scope.defer(0us, [this] { dropUnusedLines(); });
    // The user went on to open another device before this one was there, and wants both.
    if (attempt != m_attempt && attempt > m_cancelledUpTo && device) {
        emit added(adopt(line, **device));
        return;
    }
    if (attempt != m_attempt) {
        line.connection.remove(device.value_or(nullptr));
        return;
    }
    m_opening = nullptr;
    // It may have been asked for twice.
    OpenDevice* known = device ? nullptr : deviceFor(line, request);
    if (!device && known == nullptr)
        m_problem = device.error();
    emit openingChanged();
    if (known != nullptr)
        emit opened(known);
    if (!device)
        return;
    OpenDevice* open = adopt(line, **device);
    emit connected(open, request);
    emit added(open);
    emit opened(open);
}

void Workspace::cancelOpening()
{
    m_cancelledUpTo = ++m_attempt;
    m_opening = nullptr;
    m_problem.reset();
    dropUnusedLines();
    emit openingChanged();
}

void Workspace::close(OpenDevice* device)
{
    emit closing(device);
    m_beaker.remove(device);
    Connection& connection = device->connection;
    const Device* closed = &device->device;
    std::erase_if(m_devices, [device](const auto& known) { return known.get() == device; });
    connection.remove(closed);
    dropUnusedLines();
}

void Workspace::close(OpenLine* line)
{
    line->kept = true;
    for (OpenDevice* device : devicesOn(*line))
        close(device);
    line->kept = false;
    m_adding.removeAll(line);
    m_opening == line ? cancelOpening() : dropUnusedLines();
}

Task<> Workspace::release(OpenLine& line)
{
    for (OpenDevice* device : devicesOn(line))
        close(device);
    return line.connection.leave();
}

bool Workspace::closeAll()
{
    for (OpenLine* line : lines())
        close(line);
    cancelOpening();
    return std::ranges::none_of(m_lines,
                                [](const auto& line) { return line->connection.isReleasing(); });
}

void Workspace::dropUnusedLines()
{
    for (OpenLine* line : pointersTo(m_lines)) {
        if (line->kept || !line->connection.isEmpty() || line == m_opening
            || m_adding.contains(line))
            continue;
        if (line->listed)
            emit lineClosing(line);
        line->listed = false;
        line->scan.cancel();
        if (line->connection.isReleasing())
            continue;
        std::erase_if(m_lines, [line](const auto& known) { return known.get() == line; });
    }
}

} // namespace lackmus
