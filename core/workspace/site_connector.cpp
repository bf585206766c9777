#include "core/workspace/site_connector.h"

#include "core/base/tr.h"
#include "core/link/port_driver.h"
#include "core/profile/catalogue.h"
#include "core/sites/ports.h"

namespace lackmus {
namespace {

/// More would make each wrong port slow to rule out.
constexpr qsizetype mostWitnesses = 3;

OpenDevice* openAt(const Workspace& workspace, const OpenLine& line, const SitePoint& point)
{
    for (OpenDevice* open : workspace.devicesOn(line)) {
        const LineSettings settings = open->device.place().settings;
        if (open->device.address() == point.address()
            && (!line.connection.link().isSerial()
                || (settings.baud == point.request.baud
                    && settings.format == point.request.format)))
            return open;
    }
    return nullptr;
}

bool isFaultOfLink(const Error& error)
{
    return error.cause >= Cause::PortMissing && error.cause <= Cause::LinkDown;
}

bool isAtWork(const OpenDevice& open)
{
    return !open.line.claims.check(open.device, Work::Calibration) || !open.edits.isEmpty()
           || !open.forcings.entries().isEmpty() || open.keeper.hasUnsaved()
           || open.calibration.outcome().isOpen();
}

Error notFoundOn(const QStringList& places)
{
    if (places.isEmpty())
        return {Cause::PortMissing, Tr::tr("No adapter was found for this line."),
                Tr::tr("Plug it in and connect again, or choose its port.")};
    return {Cause::NoReply, Tr::tr("This line was not recognised on %1.").arg(places.join(", ")),
            Tr::tr("Plug the adapter into it and connect again, or choose its port.")};
}

} // namespace

bool isDeviceOf(const PointState& point, const Device& device)
{
    const Profile& profile = device.profile();
    // Where the user has not chosen among the models of a series, any of them may be assumed.
    const auto isSibling = [&] {
        const ProfilePointer known = Catalogue::current().find(point.point.type).value_or(nullptr);
        return point.point.request.profileId.isEmpty() && known && known->series == profile.series;
    };
    return device.isRecognised() && !point.isVacant
           && device.identity().serialNumber == point.expected().serialNumber
           && (profile.id == point.point.type || isSibling());
}

bool hasTwin(const SiteState& site, const PointState& point)
{
    const auto isOnPort = [&site](const PointState& one) {
        const SiteLine line = site.site.lineOf(one.point);
        return !line.endpoint.network && !line.isDemo;
    };
    return point.expected().serialNumber.isEmpty() && isOnPort(point)
           && std::ranges::any_of(site.activePoints(), [&](const PointState* other) {
                  return other->point.line != point.point.line
                         && other->point.type == point.point.type
                         && other->point.address() == point.point.address() && isOnPort(*other);
              });
}

SiteConnector::SiteConnector(Workspace& workspace)
    : m_workspace(workspace)
    , m_scope(workspace.clock())
{
    connect(&workspace, &Workspace::lineClosing, this, [this](const OpenLine* line) {
        const QString id = idOf(line);
        m_lines.remove(id);
        m_confirmed.remove(id);
        emit changed();
    });
}

void SiteConnector::lookOnlyAt(const QString& place, bool network)
{
    m_onlyAt[network] = place;
}

QString SiteConnector::idOf(const OpenLine* line) const
{
    for (auto known = m_lines.cbegin(); known != m_lines.cend(); ++known) {
        if (*known == line)
            return known.key();
    }
    return {};
}

OpenDevice* SiteConnector::deviceAt(const SitePoint& point) const
{
    const OpenLine* line = lineOf(point.line);
    return line != nullptr ? openAt(m_workspace, *line, point) : nullptr;
}

std::optional<Error> SiteConnector::problemOf(const QString& id) const
{
    return m_problems.contains(id) ? std::optional(m_problems[id]) : std::nullopt;
}

void SiteConnector::assign(const QString& id, OpenLine* line)
{
    m_lines.remove(idOf(line));
    m_lines[id] = line;
    m_problems.remove(id);
}

void SiteConnector::cancel()
{
    ++m_run;
    m_pending.clear();
    emit changed();
}

void SiteConnector::forget()
{
    m_lines.clear();
    m_confirmed.clear();
    m_problems.clear();
    cancel();
}

Task<bool> SiteConnector::untilDone()
{
    while (isConnecting()) {
        auto pause = m_scope.sleep(5ms);
        co_await pause;
    }
    co_return true;
}

SiteConnector::Wanted SiteConnector::wantedOn(const SiteState& site, const SiteLine& line,
                                              const QString& onlyPoint) const
{
    Wanted wanted{.line = line};
    QList<PointState> nameless;
    for (const PointState* point : site.activePoints()) {
        if (point->point.line != line.id)
            continue;
        if (onlyPoint.isEmpty() || point->point.id == onlyPoint)
            wanted.points << *point;
        if (!point->expected().serialNumber.isEmpty())
            wanted.witnesses << *point;
        else if (!hasTwin(site, *point))
            nameless << *point;
    }
    if (!onlyPoint.isEmpty() && wanted.points.value(0).expected().serialNumber.isEmpty()
        && !wanted.points.isEmpty())
        wanted.points << wanted.witnesses.mid(0, mostWitnesses);
    wanted.witnesses =
        (wanted.witnesses.isEmpty() ? nameless : wanted.witnesses).mid(0, mostWitnesses);
    if (line.isDemo || m_onlyAt.contains(line.endpoint.network))
        wanted.places << (line.isDemo ? line.endpoint.place : m_onlyAt[line.endpoint.network]);
    else
        wanted.places = line.endpoint.network ? QStringList{line.endpoint.place}
                                              : portsFor(site.site, line, m_ports());
    return wanted;
}

bool SiteConnector::tidy(const SiteState& site, const SiteLine& line)
{
    bool isThere = false;
    for (const PointState* point : site.activePoints()) {
        const OpenDevice* open = point->point.line == line.id ? deviceAt(point->point) : nullptr;
        isThere = isThere
                  || (open != nullptr
                      && (isAtWork(*open)
                          || (!open->device.outage() && isDeviceOf(*point, open->device)
                              && (!hasTwin(site, *point) || isConfirmed(line.id)))));
    }
    OpenLine* own = lineOf(line.id);
    for (OpenDevice* open : own != nullptr ? m_workspace.devicesOn(*own) : QList<OpenDevice*>()) {
        const std::optional<Error>& outage = open->device.outage();
        const bool isOfOtherType = outage && outage->cause == Cause::DeviceChanged;
        if (!isAtWork(*open) && (isOfOtherType || (!isThere && outage)))
            m_workspace.close(open);
    }
    return isThere;
}

void SiteConnector::start(const SiteState& site, const QString& onlyPoint)
{
    cancel();
    m_problems.clear();
    QList<Wanted> sought;
    int serialLines = 0;
    for (const SiteLine& line : site.site.lines) {
        const bool isOnPort = !line.endpoint.network && !line.isDemo;
        serialLines += int(isOnPort && !wantedOn(site, line, {}).points.isEmpty());
        const Wanted wanted = wantedOn(site, line, onlyPoint);
        if (wanted.points.isEmpty())
            continue;
        for (const PointState& point : wanted.points)
            m_pending << point.point.id;
        if (const bool isThere = tidy(site, line); isThere && lineOf(line.id) != nullptr) {
            launch(connectLine(wanted, lineOf(line.id)->connection.link().name()));
        } else if (isOnPort) {
            m_lines.remove(line.id);
            m_confirmed.remove(line.id);
            sought << wanted;
        } else {
            launch(connectLine(wanted, wanted.places.first()));
        }
    }
    launch(search(sought, serialLines == 1));
}

void SiteConnector::startAtItsPlace(const SiteState& site, const QString& line)
{
    Wanted wanted = wantedOn(site, site.site.lineOf({.line = line}), {});
    for (const PointState& point : std::as_const(wanted.points))
        m_pending << point.point.id;
    m_confirmed << line;
    launch(connectLine(wanted, wanted.line.endpoint.place));
}

void SiteConnector::launch(Task<> job)
{
    // It also ends where its line is closed under it.
    const auto counted = [](SiteConnector* self, Task<> own) -> Task<> {
        ++self->m_jobs;
        const auto ending = qScopeGuard([alive = QPointer(self)] {
            if (alive.isNull())
                return;
            if (--alive->m_jobs == 0)
                alive->m_pending.clear();
            QMetaObject::invokeMethod(alive, &SiteConnector::changed, Qt::QueuedConnection);
        });
        co_await own;
    };
    detach(counted(this, std::move(job)));
    emit changed();
}

Result<OpenLine*> SiteConnector::open(const SiteLine& line, const QString& place)
{
    if (line.isDemo && !m_demoLinks)
        return fail(Cause::PortMissing,
                    Tr::tr("This line is simulated, and part of the window's demo."));
    const Endpoint endpoint{
        .network = line.endpoint.network, .place = place, .framing = line.endpoint.framing};
    return m_workspace.addLine(line.isDemo ? m_demoLinks(line)
                                           : makeLink(m_workspace.clock(), endpoint, m_ports),
                               endpoint.framing);
}

void SiteConnector::giveUp(const Wanted& wanted, const Error& error)
{
    m_problems[wanted.line.id] = error;
    for (const PointState& point : wanted.points)
        m_pending.remove(point.point.id);
    emit changed();
}

Task<> SiteConnector::search(QList<Wanted> lines, bool isOnlyLine)
{
    const int run = m_run;
    auto start = m_scope.sleep(0us);
    co_await start;
    for (const Wanted& wanted : std::as_const(lines)) {
        QStringList free = wanted.places;
        free.removeIf([this](const QString& place) {
            return std::ranges::any_of(m_lines, [&place](const OpenLine* taken) {
                return devicePath(taken->connection.link().name()) == devicePath(place);
            });
        });
        QString found = isOnlyLine ? free.value(0) : QString();
        Error problem = notFoundOn(wanted.places);
        if (isOnlyLine && free.size() == 1)
            free.clear();
        for (const QString& place : std::as_const(free)) {
            if (run != m_run)
                co_return;
            const Result<bool> leads = co_await leadsTo(wanted, place);
            if (!leads)
                problem = leads.error();
            if (leads == true) {
                found = place;
                break;
            }
        }
        if (run != m_run)
            co_return;
        found.isEmpty() ? giveUp(wanted, problem) : launch(connectLine(wanted, found));
    }
}

Task<Result<bool>> SiteConnector::leadsTo(Wanted wanted, QString place)
{
    const QList<OpenLine*> before = m_workspace.lines();
    const Result<OpenLine*> line = open(wanted.line, place);
    if (!line)
        co_return fail(line.error());
    Result<bool> leads = false;
    for (const PointState& witness : std::as_const(wanted.witnesses)) {
        const std::optional<PointState> only = witness;
        const Result<OpenDevice*> found = co_await reach(*line, witness.point, only);
        if (found && *found != nullptr)
            co_return Result<bool>(true);
        if (!found && (isFaultOfLink(found.error()) || found.error().cause == Cause::Cancelled)) {
            leads = fail(found.error());
            break;
        }
    }
    if (!before.contains(*line) && m_workspace.lines().contains(*line))
        m_workspace.close(*line);
    co_return leads;
}

Task<> SiteConnector::connectLine(Wanted wanted, QString place)
{
    const int run = m_run;
    const Result<OpenLine*> line = open(wanted.line, place);
    if (!line) {
        giveUp(wanted, line.error());
        co_return;
    }
    assign(wanted.line.id, *line);
    const std::optional<PointState> anyDevice;
    for (const PointState& point : std::as_const(wanted.points)) {
        const Result<OpenDevice*> found = co_await reach(*line, point.point, anyDevice);
        if (run != m_run || lineOf(wanted.line.id) != *line)
            break;
        if (!found && isFaultOfLink(found.error())) {
            giveUp(wanted, found.error());
            if (m_workspace.devicesOn(**line).isEmpty())
                m_workspace.close(*line);
            break;
        }
        m_pending.remove(point.point.id);
        found ? void(m_problems.remove(point.point.id))
              : void(m_problems[point.point.id] = found.error());
        emit changed();
    }
    // Until now they have left the line to those that were still to come.
    for (OpenDevice* open :
         m_workspace.lines().contains(*line) ? m_workspace.devicesOn(**line) : QList<OpenDevice*>())
        open->monitor.setSparing(false);
}

Task<Result<Device*>> SiteConnector::attach(OpenLine* line, DeviceRequest request)
{
    auto attaching = m_scope.guard(line->connection.attach(request));
    Result<Device*> device = co_await attaching;
    const bool isOtherType =
        device ? !(*device)->isRecognised()
               : !device.error().isLineFault() && device.error().cause > Cause::LinkDown;
    if (request.profileId.isEmpty() || !isOtherType)
        co_return device;
    const QPointer<Connection> connection(&line->connection);
    // The device is calling, so it is not removed here.
    auto hop = m_scope.sleep(0us);
    co_await hop;
    if (connection.isNull())
        co_return cancelled();
    connection->remove(device.value_or(nullptr));
    request.profileId.clear();
    co_return co_await attach(line, request);
}

Task<Result<OpenDevice*>> SiteConnector::reach(OpenLine* line, SitePoint point,
                                               std::optional<PointState> only)
{
    const QPointer<Connection> connection(&line->connection);
    const bool wasOpen = openAt(m_workspace, *line, point) != nullptr;
    Result<Device*> device = wasOpen ? &openAt(m_workspace, *line, point)->device : nullptr;
    if (!wasOpen)
        device = co_await attach(line, point.request);
    const QPointer<Device> found = device.value_or(nullptr);
    if (device
        && (wasOpen
            || (found->identity().serialNumber.isEmpty()
                && !found->profile().serialKey.isEmpty()))) {
        auto identifying = m_scope.guard(found->identifyFully());
        const Result<> identified = co_await identifying;
        device = identified.map([&found] { return found.data(); });
    }
    const bool isWanted = device && (!only || isDeviceOf(*only, *found));
    if (isWanted && !wasOpen) {
        Parameters live = found->parameters();
        live.removeIf([](const Parameter* parameter) { return parameter->poll != Poll::Live; });
        auto reading = m_scope.guard(found->read(live));
        co_await reading;
    }
    // The device or its line is calling, so neither is closed here.
    auto hop = m_scope.sleep(0us);
    co_await hop;
    if (connection.isNull() || (device && found.isNull()))
        co_return cancelled();
    if (!wasOpen && (!isWanted || !line->kept))
        connection->remove(found);
    if (!line->kept) {
        m_workspace.close(line);
        co_return cancelled();
    }
    if (!isWanted)
        co_return device.map([](Device*) -> OpenDevice* { return nullptr; });
    co_return wasOpen ? openAt(m_workspace, *line, point) : m_workspace.take(*line, *found);
}

} // namespace lackmus
