#include "core/workspace/open_site.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/procedure.h"
#include "core/device/pages.h"
#include "core/sites/ports.h"
#include "core/sites/site_file.h"
#include "core/workspace/new_points.h"
#include "core/workspace/site_book.h"

namespace lackmus {
namespace {

constexpr Duration sightingInterval = 5s;

bool isWorkedOn(const OpenDevice& open)
{
    return open.calibration.isRunning() || open.verification.isRunning();
}

QString captionOfDevice(const QString& type, const Identity& identity)
{
    return printable(joinFilled({type, identity.tag, identity.serialNumber}, ", "));
}

Failure nothingAnswers()
{
    return fail(Cause::DeviceChanged,
                Tr::tr("That device no longer answers at the measuring point."));
}

} // namespace

OpenSite::OpenSite(Workspace& workspace)
    : m_workspace(workspace)
    , m_connector(workspace)
    , m_beat(workspace.clock())
    , m_scope(workspace.clock())
{
    connect(&workspace.sites(), &SiteBook::changed, this, &OpenSite::update);
    connect(&m_connector, &SiteConnector::changed, this, &OpenSite::update);
    connect(&workspace, &Workspace::added, this, &OpenSite::watch);
    connect(&workspace, &Workspace::closing, this, &OpenSite::update, Qt::QueuedConnection);
    connect(&workspace, &Workspace::moved, this, &OpenSite::followMove);
    connect(&workspace, &Workspace::opened, this, &OpenSite::followChoiceOfType);
}

const SiteState& OpenSite::state() const
{
    static const SiteState none;
    const SiteState* found = m_workspace.sites().find(m_id);
    return found != nullptr ? *found : none;
}

Task<Result<>> OpenSite::open(QString id)
{
    if (id != m_id)
        close();
    m_workspace.sites().setDetailed(id);
    auto loading = m_scope.guard(m_workspace.sites().load());
    const Result<> loaded = co_await loading;
    if (!loaded || m_workspace.sites().find(id) == nullptr)
        co_return loaded.and_then([&id] { return Result<>(sites::noSuchSite(id)); });
    m_id = id;
    update();
    tick();
    co_return Result<>();
}

void OpenSite::close()
{
    m_id.clear();
    m_wantsLogbooks = false;
    m_beat.stop();
    m_sightings.reset();
    for (OpenDevice* open : m_workspace.devices()) {
        open->isDoubted = false;
        if (!std::exchange(open->points, {}).isEmpty() && !isWorkedOn(*open))
            m_workspace.sites().keepApart(open->device);
    }
    m_connector.forget();
}

void OpenSite::connectAll()
{
    m_connector.start(state());
    m_wantsLogbooks = true;
}

void OpenSite::watch(OpenDevice* open)
{
    connect(&open->device, &Device::replaced, this, &OpenSite::update, Qt::QueuedConnection);
    // Meanwhile the adapter may have been plugged into another line.
    connect(&open->device, &Device::readingsChanged, this, [this, open] {
        if (const auto& outage = open->device.outage();
            outage
            && std::ranges::all_of(m_workspace.devicesOn(open->line), [](const OpenDevice* one) {
                   return one->device.outage().has_value();
               }))
            m_connector.doubt(m_connector.idOf(&open->line));
    });
    update();
}

void OpenSite::tick()
{
    m_beat.start(sightingInterval, [this] {
        update();
        if (!m_isNoting && !m_connector.isConnecting())
            whenDone(this, noteStates(false), [](const Result<>&) {});
        tick();
    });
}

void OpenSite::update()
{
    QHash<OpenDevice*, QList<ServedPoint>> served;
    QSet<const OpenDevice*> doubted;
    for (const PointState* point : state().activePoints()) {
        OpenDevice* open = m_connector.deviceAt(point->point);
        const Presence presence = presenceOf(*point);
        if (presence > Presence::Missing)
            doubted << open;
        // One that has fallen silent keeps its name.
        if (presence != Presence::Present
            && (presence != Presence::Missing || open == nullptr || open->points.isEmpty()))
            continue;
        served[open].append(
            {.name = point->name(), .key = point->point.key, .buffers = point->point.buffers});
        if (const QString& key = point->point.recordKey;
            !key.isEmpty() && key != open->device.recordKey() && !isWorkedOn(*open)) {
            open->device.setRecordKey(key);
            open->coefficients.lookSoon();
            if (open->calibration.phase() == Sequence::Phase::Ready)
                open->calibration.prepare();
        }
    }
    for (OpenDevice* open : isOpen() ? m_workspace.devices() : QList<OpenDevice*>()) {
        const bool wasServing = !std::exchange(open->points, served.value(open)).isEmpty();
        open->isDoubted = open->points.isEmpty() && doubted.contains(open);
        if (!wasServing && open->points.size() == 1
            && open->calibration.phase() == Sequence::Phase::Idle) {
            open->calibration.setChannel({.key = open->points.first().key});
            open->verification.setChannel(open->calibration.channel());
        }
        if (wasServing && open->points.isEmpty() && !isWorkedOn(*open))
            m_workspace.sites().keepApart(open->device);
    }
    if (!m_connector.isConnecting() && std::exchange(m_wantsLogbooks, false)) {
        whenDone(this, noteStates(false), [](const Result<>&) {});
        whenDone(this, readLogbooks(), [](const Result<>&) {});
    }
    emit changed();
}

bool OpenSite::isLineProved(const PointState& point) const
{
    const SiteLine line = state().site.lineOf(point.point);
    if (line.isDemo || line.endpoint.network || m_connector.isConfirmed(line.id))
        return true;
    bool hasWitness = false;
    bool hasUniqueDevice = false;
    for (const PointState* other : state().activePoints()) {
        if (other->point.line != line.id)
            continue;
        const OpenDevice* open = m_connector.deviceAt(other->point);
        const bool answers =
            open != nullptr && !open->device.outage() && isDeviceOf(*other, open->device);
        const bool hasSerial = !other->expected().serialNumber.isEmpty();
        // Two of its sensors may have changed places.
        const auto isOwn = [&](const PointState* one) {
            return one->point.line == line.id && !one->expected().serialNumber.isEmpty()
                   && isDeviceOf(*one, open->device);
        };
        if (open != nullptr && !open->device.outage()
            && std::ranges::any_of(state().activePoints(), isOwn))
            return true;
        hasWitness = hasWitness || hasSerial;
        hasUniqueDevice = hasUniqueDevice
                          || (answers && !hasTwin(state(), *other)
                              && !m_workspace.sites().hasLookalike(state(), *other));
    }
    return !hasWitness && hasUniqueDevice;
}

Presence OpenSite::presenceOf(const PointState& point) const
{
    if (point.point.isRetired)
        return Presence::NotConnected;
    const OpenDevice* open = m_connector.deviceAt(point.point);
    const std::optional<Error> problem =
        open != nullptr ? open->device.outage() : m_connector.problemOf(point.point.id);
    if (m_connector.isPending(point.point) && (open == nullptr || problem))
        return Presence::Connecting;
    if (problem
        && (problem->cause == Cause::UnknownDevice || problem->cause == Cause::DeviceChanged))
        return Presence::New;
    if (problem && m_connector.lineOf(point.point.line) != nullptr)
        return Presence::Missing;
    if (open == nullptr)
        return Presence::NotConnected;
    if (!isDeviceOf(point, open->device))
        return Presence::New;
    if (!point.expected().serialNumber.isEmpty() || isLineProved(point))
        return Presence::Present;
    return m_connector.isConnecting() ? Presence::Connecting : Presence::Unsure;
}

void OpenSite::describeStranger(const PointState& point, const OpenDevice& open,
                                LiveState& live) const
{
    const Identity& found = open.device.identity();
    live.remark = Tr::tr("%1 answers at address %2.")
                      .arg(captionOfDevice(open.device.typeName(), found),
                           QString::number(point.point.address()));
    if (!point.isVacant)
        live.remark += u' '
                       + Tr::tr("Expected: %1.")
                             .arg(captionOfDevice(describeDevice(point.point), point.expected()));
    for (const SiteState& site : m_workspace.sites().all()) {
        for (const PointState* other : site.activePoints()) {
            if (found.serialNumber.isEmpty() || !isDeviceOf(*other, open.device)
                || live.presence == Presence::Other)
                continue;
            live.presence = Presence::Other;
            live.owner = site.site.id == m_id ? other->point.id : QString();
            live.remark +=
                u' '
                + printable(site.site.id == m_id ? Tr::tr("It belongs to “%1”.").arg(other->name())
                                                 : Tr::tr("It belongs to “%1” of the site “%2”.")
                                                       .arg(other->name(), site.site.name));
        }
    }
}

LiveState OpenSite::liveStateOf(const PointState& point) const
{
    LiveState live{.presence = presenceOf(point)};
    const OpenDevice* open = point.point.isRetired ? nullptr : m_connector.deviceAt(point.point);
    const std::optional<Error> problem =
        open != nullptr ? open->device.outage() : m_connector.problemOf(point.point.id);
    if (live.presence == Presence::Present) {
        live.reading = point.point.key.isEmpty() ? mainReadingOf(open->device)
                                                 : open->device.reading(point.point.key);
        live.status = statusOf(open->device);
        live.isAtWork = isWorkedOn(*open);
        live.remark = open->coefficients.finding().value_or(CoefficientWatch::Finding()).text;
    } else if (live.presence == Presence::Unsure) {
        live.remark =
            Tr::tr("A device of this type answers, but it has no serial number, and nothing "
                   "else shows that the adapter is on this point's line.");
    } else if (live.presence == Presence::NotConnected && !point.point.isRetired) {
        live.remark = m_connector.problemOf(point.point.line).value_or(Error()).text();
    } else if (problem && live.needsAnswer()) {
        live.remark = problem->text();
    } else if (open != nullptr && live.presence == Presence::New) {
        describeStranger(point, *open, live);
    }
    return live;
}

QList<LiveState> OpenSite::liveStates() const
{
    QList<LiveState> all;
    for (const PointState& point : state().points)
        all << liveStateOf(point);
    return all;
}

OpenDevice* OpenSite::deviceOf(const PointState& point) const
{
    return presenceOf(point) == Presence::Present ? m_connector.deviceAt(point.point) : nullptr;
}

QList<const PointState*> OpenSite::pointsAt(const OpenDevice& open) const
{
    QList<const PointState*> found = state().activePoints();
    found.removeIf([&](const PointState* point) {
        return point->point.address() != open.device.address()
               || m_connector.deviceAt(point->point) != &open;
    });
    return found;
}

QList<Pick> OpenSite::unusedValues(bool all) const
{
    QList<Pick> unused;
    for (OpenDevice* open : m_workspace.devices()) {
        const Parameters values = all ? channelsOf(open->device) : Parameters();
        if (open->points.isEmpty())
            unused.append({.open = open});
        for (const Parameter* value : values) {
            const bool isUsed = std::ranges::any_of(open->points, [&](const ServedPoint& point) {
                return point.key == value->key || (point.key.isEmpty() && value == values.first());
            });
            if (!isUsed && (!open->points.isEmpty() || value != values.first()))
                unused.append({.open = open, .channel = {.key = value->key}});
        }
    }
    return unused;
}

Task<Result<sites::Additions>> OpenSite::create(SiteDetails details, QList<Pick> picks,
                                                Progress progress)
{
    return add(newId(), std::move(details), std::move(picks), std::move(progress));
}

Task<Result<sites::Additions>> OpenSite::addPoints(QList<Pick> picks, Progress progress)
{
    return add(m_id, std::nullopt, std::move(picks), std::move(progress));
}

Task<Result<sites::Additions>> OpenSite::add(QString id, std::optional<SiteDetails> details,
                                             QList<Pick> picks, Progress progress)
{
    QList<NewPoint> found;
    QStringList unread;
    const QList<Port> ports = m_connector.ports();
    for (const Pick& pick : std::as_const(picks)) {
        if (!m_workspace.devices().contains(pick.open)
            || (progress && !progress(double(found.size() + unread.size()) / double(picks.size()))))
            co_return cancelled();
        auto reading = m_scope.guard(readNewPoint(pick, ports));
        const Result<NewPoint> point = co_await reading;
        if (!point) {
            unread << Tr::tr("%1 is left out.").arg(pick.title()) + u' ' + point.error().text();
            continue;
        }
        // One adapter may have served another of the site's lines before.
        const bool isKnown = !details
                             && std::ranges::any_of(
                                 m_workspace.devicesOn(pick.open->line), [](const OpenDevice* one) {
                                     return !one->points.isEmpty() && !one->device.outage();
                                 });
        found.emplace_back(*point).line.id =
            isKnown ? m_connector.idOf(&pick.open->line) : QString();
    }
    if (found.isEmpty())
        co_return fail(Cause::NoReply, Tr::tr("No device could be added."), unread.join(u' '));
    auto adding =
        m_scope.guard(m_workspace.sites().change([id, details, found](const Author& author) {
            return sites::addPoints(id, details, found, author);
        }));
    Result<sites::Additions> added = co_await adding;
    if (!added)
        co_return added;
    added->notices << unread;
    const Result<> opened = co_await open(id);
    for (OpenLine* line : m_workspace.lines()) {
        const QString lineId = added->lines.value(line->connection.link().name());
        if (!lineId.isEmpty() && opened) {
            line->kept = true;
            m_connector.assign(lineId, line);
            m_connector.confirm(lineId);
        }
    }
    update();
    co_return opened.and_then([&added] { return added; });
}

Task<Result<>> OpenSite::changePoint(QString pointId, PointEdit edit)
{
    return m_workspace.sites().change(
        [id = m_id, pointId, edit = std::move(edit)](const Author& author) {
            return sites::changePoint(id, pointId, edit, author);
        });
}

Task<Result<>> OpenSite::moveLine(QString lineId, QString place)
{
    const SiteLine line =
        movedTo(state().site.lineOf({.line = lineId}), place, m_connector.ports());
    auto changing = m_scope.guard(m_workspace.sites().change(
        [id = m_id, line](const Author& author) { return sites::changeLine(id, line, author); }));
    const Result<> changed = co_await changing;
    if (changed)
        m_connector.startAtItsPlace(state(), lineId);
    co_return changed;
}

Task<Result<>> OpenSite::acceptDevice(QString pointId, QString serialNumber)
{
    const PointState* point = state().find(pointId);
    OpenDevice* open = point != nullptr ? m_connector.deviceAt(point->point) : nullptr;
    if (open == nullptr)
        co_return nothingAnswers();
    if (const Result<> free = open->line.claims.check(open->device, Work::Calibration); !free)
        co_return free;
    const QString id = m_id;
    const Pick pick{.open = open,
                    .channel = {.key = open->device.profile().id == point->point.type
                                           ? point->point.key
                                           : QString()}};
    auto reading = m_scope.guard(readNewPoint(pick, {}));
    const Result<NewPoint> found = co_await reading;
    if (!found)
        co_return fail(found.error());
    if (found->point.device.serialNumber != serialNumber)
        co_return nothingAnswers();
    auto putting = m_scope.guard(
        m_workspace.sites().change([id, pointId, device = *found](const Author& author) {
            return sites::putDevice(id, pointId, device, author);
        }));
    co_return co_await putting;
}

Task<Result<>> OpenSite::followDevice(QString pointId)
{
    const PointState* point = state().find(pointId);
    const QString owner = point != nullptr ? liveStateOf(*point).owner : QString();
    if (owner.isEmpty())
        co_return nothingAnswers();
    const PointEdit edit{.line = point->point.line,
                         .request = requestForSite(*m_connector.deviceAt(point->point))};
    co_return co_await changePoint(owner, edit);
}

void OpenSite::confirmLine(const QString& lineId)
{
    m_connector.confirm(lineId);
    update();
}

void OpenSite::followMove(const OpenLine* line, const Place& from, const Place& to)
{
    for (const PointState* point : state().activePoints()) {
        DeviceRequest request = point->point.request;
        if (m_connector.lineOf(point->point.line) != line || request.address != from.address
            || request.baud != from.settings.baud || request.format != from.settings.format)
            continue;
        request.address = to.address;
        request.baud = to.settings.baud;
        request.format = to.settings.format;
        whenDone(this, changePoint(point->point.id, {.request = request}), [](const Result<>&) {});
    }
}

void OpenSite::followChoiceOfType(const OpenDevice* open)
{
    for (const PointState* point : pointsAt(*open)) {
        if (point->point.request.profileId.isEmpty() && open->device.alternatives().isEmpty()
            && deviceOf(*point) == open)
            whenDone(this, changePoint(point->point.id, {.request = requestForSite(*open)}),
                     [](const Result<>&) {});
    }
}

Task<Result<>> OpenSite::readLogbooks()
{
    const QString id = m_id;
    Result<> first;
    for (qsizetype index = 0; id == m_id && index < state().points.size(); ++index) {
        OpenDevice* open = deviceOf(state().points[index]);
        // The user's own work needs the line.
        if (open == nullptr || !hasLogbook(open->device) || !open->connection.mayDisturb())
            continue;
        auto reading = m_scope.guard(readLogbook(open->device));
        const Result<Logbook> logbook = co_await reading;
        Result<> kept = logbook.map([](const Logbook&) {});
        if (logbook) {
            auto keeping = m_scope.guard(open->keep(*logbook));
            kept = (co_await keeping).map([](const SensorHistory&) {});
        }
        first = first ? kept : first;
    }
    co_return first;
}

QString OpenSite::describeAbsent() const
{
    QStringList names;
    for (const PointState* point : state().activePoints()) {
        if (presenceOf(*point) != Presence::Present)
            names << printable(point->name());
    }
    return names.isEmpty()
               ? QString()
               : Tr::tr("For these, it has only what was last known: %1.").arg(names.join(", "));
}

Task<Result<>> OpenSite::noteStates(bool all)
{
    const QHash<QString, Sighting> news =
        m_sightings.news(state(), liveStates(), m_workspace.clock().wallTime(), all);
    if (news.isEmpty())
        co_return Result<>();
    m_isNoting = true;
    auto noting = m_scope.guard(
        m_workspace.archive().run([id = m_id, news] { return sites::noteSightings(id, news); }));
    const Result<> noted = co_await noting;
    auto loading = m_scope.guard(m_workspace.sites().load());
    co_await loading;
    m_isNoting = false;
    co_return noted;
}

} // namespace lackmus
