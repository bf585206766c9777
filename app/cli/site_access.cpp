#include "app/cli/site_access.h"

#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/sites/site_file.h"
#include "core/workspace/site_book.h"

#include <QFileInfo>

namespace lackmus::cli {
namespace {

/// Null unless any was seen on that day.
const SiteState* lastConnected(const QList<SiteState>& sites, QDate day)
{
    const SiteState* last = nullptr;
    QDateTime latest = day.startOfDay();
    for (const SiteState& site : sites) {
        for (const SitePoint& point : site.site.points) {
            if (point.seen.time.date() == day && point.seen.time >= latest) {
                latest = point.seen.time;
                last = &site;
            }
        }
    }
    return last;
}

} // namespace

QList<QCommandLineOption> siteOptions()
{
    return {{"site", Tr::tr("A site. “site list” lists them."), "NAME"},
            {"point",
             Tr::tr("One of its measuring points, in place of the other connection options."),
             "NAME"}};
}

Task<Result<>> openSite(Invocation call, QString name)
{
    Workspace& workspace = call.session.workspace();
    const Result<> loaded = co_await workspace.sites().load();
    const Result<QString> id = loaded.and_then([&] { return workspace.sites().idOf(name); });
    if (!id)
        co_return fail(id.error());
    const Result<> opened = co_await workspace.site().open(*id);
    for (const Error& problem : workspace.sites().problems())
        tell(problem.text());
    co_return opened;
}

Result<PointState> findPoint(const Invocation& call, const QString& name)
{
    QList<PointState> fitting;
    QStringList names;
    for (const PointState& point : call.session.workspace().site().state().points) {
        if (point.name().compare(name, Qt::CaseInsensitive) == 0)
            return point;
        if (!name.isEmpty() && point.name().contains(name, Qt::CaseInsensitive))
            fitting << point;
        names << printable(point.name());
    }
    if (fitting.size() == 1)
        return fitting.first();
    return notOneOf(name, names);
}

Task<> connectSite(Invocation call, QString onlyPoint)
{
    OpenSite& site = call.session.workspace().site();
    SiteConnector& connector = site.connector();
    tellProfileProblems();
    for (const auto& [option, network] : {std::pair("port", false), {"tcp", true}}) {
        if (call.has(option))
            connector.lookOnlyAt(call.options.value(option), network);
    }
    if (site.state().site.id != demoSiteId)
        connector.setDemoLinks(
            [&session = call.session](const SiteLine& line) { return session.demoLink(line); });
    connector.start(site.state(), onlyPoint);
    co_await connector.untilDone();
    // Whoever names the port has said which line it is, unless there are several, or a serial
    // number can show it.
    const bool hasSerial =
        std::ranges::any_of(site.state().activePoints(), [](const PointState* point) {
            return !point->expected().serialNumber.isEmpty();
        });
    if (const QList<SiteLine> lines = site.state().site.lines;
        call.has("port") && lines.size() == 1 && !hasSerial)
        site.confirmLine(lines.first().id);
}

Task<> readSiteStates(Invocation call)
{
    Workspace& workspace = call.session.workspace();
    for (OpenDevice* open : workspace.devices()) {
        if (open->points.isEmpty())
            continue;
        const QString prefix = printable(open->title()) + ": ";
        co_await releaseLeftovers(open, prefix);
        co_await readStatus(open->device);
        const auto calibrations = co_await open->service.readCalibrations();
        if (!calibrations)
            tell(prefix + calibrations.error().text());
    }
    co_await workspace.sites().load();
    const Result<> noted = co_await workspace.site().noteStates();
    if (!noted)
        tell(noted.error().text());
}

Task<Result<OpenDevice*>> openPoint(Invocation call)
{
    if (!call.has("site") || !call.has("point") || call.has("address"))
        co_return fail(Cause::BadInput,
                       Tr::tr("Give --site and --point together, and without --address."));
    const Result<> opened = co_await openSite(call, call.options.value("site"));
    const Result<PointState> point =
        opened.and_then([&call] { return findPoint(call, call.options.value("point")); });
    if (!point)
        co_return fail(point.error());
    co_await connectSite(call, point->point.id);
    Workspace& workspace = call.session.workspace();
    OpenDevice* own = workspace.site().deviceOf(*point);
    if (own == nullptr) {
        const LiveState live = workspace.site().liveStateOf(*point);
        co_return fail(Cause::NoReply,
                       printable(point->name()) + ": "
                           + (point->point.isRetired ? Tr::tr("Retired") : live.stateText()) + u'.',
                       live.remark);
    }
    own->calibration.setChannel({.key = point->point.key});
    // The others were only needed to recognise the line.
    for (OpenDevice* open : workspace.devices()) {
        if (open != own)
            workspace.close(open);
    }
    workspace.site().confirmLine(point->point.line);
    co_return own;
}

Task<> fileUnderSite(Workspace& workspace, OpenDevice* open, QString prefix)
{
    Device& device = open->device;
    if (!device.identity().serialNumber.isEmpty() || !device.profile().serialKey.isEmpty()
        || !open->points.isEmpty() || !QFileInfo::exists(sites::path()))
        co_return;
    co_await workspace.sites().load();
    workspace.sites().keepApart(device);
    const SiteState* site =
        lastConnected(workspace.sites().all(), device.clock().wallTime().date());
    for (const PointState* point :
         site != nullptr ? site->activePoints() : QList<const PointState*>()) {
        if (point->point.address() != device.address() || !isDeviceOf(*point, device)
            || hasTwin(*site, *point) || workspace.sites().hasLookalike(*site, *point)
            || site->site.lineOf(point->point).endpoint.place != open->connection.link().name())
            continue;
        device.setRecordKey(point->point.recordKey);
        tell(prefix
             + printable(
                 Tr::tr("It is taken for “%1” of the site “%2”, which was connected here today.")
                     .arg(point->name(), site->site.name)));
        break;
    }
}

} // namespace lackmus::cli
