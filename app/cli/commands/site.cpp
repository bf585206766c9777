#include "app/cli/search.h"
#include "app/cli/session.h"
#include "app/cli/site_access.h"
#include "app/cli/site_listing.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/buffer_store.h"
#include "core/sites/round.h"
#include "core/sites/site_exchange.h"
#include "core/workspace/new_points.h"
#include "core/workspace/site_book.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

/// The words after the verb.
using Words = QStringList;

Exit printSiteAfter(const Invocation& call, const Result<>& done)
{
    if (!done)
        return report(done.error());
    printSite(call);
    return Exit::Done;
}

SiteDetails detailsFrom(const Invocation& call, const Site& site)
{
    const auto given = [&call](const char* option, const QString& present) {
        return call.has(option) ? call.options.value(option) : present;
    };
    return {.name = given("name", site.name),
            .customer = given("customer", site.customer),
            .address = given("postal-address", site.address)};
}

Task<Exit> addSite(Invocation call, Words words)
{
    Workspace& workspace = call.session.workspace();
    Result<> ready = co_await workspace.sites().load();
    const bool isKnown = workspace.sites().idOf(words[0]).has_value();
    if (isKnown)
        ready = co_await openSite(call, words[0]);
    const SiteDetails details =
        detailsFrom(call, isKnown ? workspace.site().state().site : Site{.name = words[0]});
    ready = ready.and_then([&details] {
        return checkDetails({.name = details.name.simplified(),
                             .customer = details.customer,
                             .address = details.address},
                            {});
    });
    if (!ready)
        co_return report(ready.error());
    const Progress progress = call.session.untilInterrupted();
    const Result<QList<Hit>> hits = co_await findDevices(call, progress);
    if (!hits)
        co_return report(hits.error());
    tell(Tr::tr("Reading the devices…"));
    // Its own devices show whether this is a line that the site has already.
    if (isKnown && call.has("port"))
        co_await connectSite(call);
    auto adding = saveHits(workspace, call.session.line(), *hits,
                           isKnown ? std::nullopt : std::optional(details),
                           {.key = call.options.value("key")}, progress);
    const Result<sites::Additions> added = co_await adding;
    if (!added)
        co_return report(added.error());
    std::ranges::for_each(added->notices, tell);
    tell(describe(*added));
    co_await readSiteStates(call);
    auto changing = workspace.sites().change(
        [id = workspace.site().state().site.id, details](const Author& author) {
            return sites::changeDetails(id, details, author);
        });
    const Result<> done = co_await changing;
    co_return printSiteAfter(call, done);
}

Task<Exit> setSite(Invocation call, Words /*words*/)
{
    const Site& site = call.session.workspace().site().state().site;
    auto changing = call.session.workspace().sites().change(
        [id = site.id, details = detailsFrom(call, site)](const Author& author) {
            return sites::changeDetails(id, details, author);
        });
    const Result<> done = co_await changing;
    co_return printSiteAfter(call, done);
}

Result<PointEdit> pointEditFrom(const Invocation& call, const SitePoint& point)
{
    Mistakes mistakes;
    const auto parseSwitch = [](const QString& word) -> Result<bool> {
        return word == u"yes" || word == u"no" ? Result<bool>(word == u"yes")
                                               : notOneOf(word, {"yes", "no"});
    };
    PointEdit edit{
        .name =
            mistakes(call.read("name", [](const QString& name) { return Result<QString>(name); })),
        .rules = mistakes(
            call.read("rules",
                      [&call](const QString& id) {
                          return call.session.workspace().details().ruleSets().forPoint(id).map(
                              [&id](const RuleSet&) { return id; });
                      })),
        .buffers = mistakes(call.read("buffer-set",
                                      [](const QString& id) {
                                          return id.isEmpty()
                                                     ? id
                                                     : BufferStore().find(id).map(
                                                           [&id](const BufferSet&) { return id; });
                                      })),
        .needsChecks = mistakes(call.read("needs-checks", parseSwitch))};
    if (call.has("retire") || call.has("reinstate"))
        edit.isRetired = call.has("retire");
    DeviceRequest request = point.request;
    request.address = mistakes(call.integer("address", 0, 255)).value_or(point.address());
    if (const auto baud = mistakes(call.read("baud", parseBaudRate)))
        request.baud = baud;
    if (const auto format = mistakes(call.read("format", parseCharFormat)))
        request.format = format;
    if (call.has("address") || call.has("baud") || call.has("format"))
        edit.request = request;
    if (const auto& mistake = mistakes.first())
        return fail(*mistake);
    return edit;
}

/// For `--replaced-by`.
Task<Result<>> acceptDeviceAt(Invocation call, QString pointId)
{
    co_await connectSite(call);
    OpenSite& site = call.session.workspace().site();
    const PointState point = *site.state().find(pointId);
    const LiveState live = site.liveStateOf(point);
    const OpenDevice* open = site.connector().deviceAt(point.point);
    const QString serial = call.options.value("replaced-by");
    if (open == nullptr || open->device.identity().serialNumber != serial)
        co_return fail(Cause::DeviceChanged,
                       Tr::tr("No device with the serial number “%1” answers at this point.")
                           .arg(printable(serial)),
                       live.remark);
    co_return co_await site.acceptDevice(pointId, serial);
}

Task<Exit> setSitePoint(Invocation call, Words words)
{
    const Result<PointState> point = findPoint(call, words[1]);
    const Result<PointEdit> edit = point.and_then(
        [&call](const PointState& found) { return pointEditFrom(call, found.point); });
    if (!edit)
        co_return report(edit.error());
    Result<> done = co_await call.session.workspace().site().changePoint(point->point.id, *edit);
    if (done && call.has("replaced-by"))
        done = co_await acceptDeviceAt(call, point->point.id);
    co_return printSiteAfter(call, done);
}

Result<Round> roundFromWords(const Invocation& call, const Words& names)
{
    Mistakes mistakes;
    const int daysAhead = mistakes(call.integer("days", 0, RuleSet::longestInterval)).value_or(0);
    Round round{.adjusts = call.has("adjust")};
    for (const QString& name : names)
        round.points << mistakes(findPoint(call, name)).point.id;
    for (const PointState& point : call.session.workspace().site().state().points) {
        if (names.isEmpty() && point.due(call.clock.wallTime().date(), daysAhead).now)
            round.points << point.point.id;
    }
    round.points.removeDuplicates();
    if (const auto& mistake = mistakes.first())
        return fail(*mistake);
    return round;
}

Task<Exit> changeRound(Invocation call, Words words)
{
    const QString id = call.session.workspace().site().state().site.id;
    const QString reason = call.options.value("reason");
    const Result<Round> round = roundFromWords(call, words.mid(2));
    const QStringList steps{"start", "skip", "done", "end"};
    const qsizetype step = steps.indexOf(words[1]);
    if (step < 0 || !round)
        co_return report(step < 0 ? notOneOf(words[1], steps).value() : round.error());
    if ((step == 1 || step == 2) && words.size() != 3)
        co_return report({Cause::BadInput, Tr::tr("Name one measuring point.")});
    auto changing = call.session.workspace().sites().change([=](const Author& author) {
        if (step == 0)
            return sites::startRound(id, *round, author);
        if (step == 1)
            return sites::skipPoint(id, round->points.first(), reason, author);
        return step == 2 ? sites::leavePoints(id, round->points, author)
                         : sites::endRound(id, author);
    });
    const Result<> done = co_await changing;
    co_return printSiteAfter(call, done);
}

Task<Exit> exportSiteFile(Invocation call, Words words)
{
    Workspace& workspace = call.session.workspace();
    auto saving = workspace.archive().run([id = workspace.site().state().site.id, path = words[1]] {
        return sites::exportSite(id, path);
    });
    const Result<> saved = co_await saving;
    co_return tellSaved(words[1], saved);
}

Task<Exit> mergeSiteFile(Invocation call, Words words)
{
    auto merging = call.session.workspace().sites().change(
        [path = words[0]](const Author& author) { return sites::mergeSite(path, author); });
    const Result<sites::Merged> merged = co_await merging;
    if (!merged)
        co_return report(merged.error());
    std::ranges::for_each(merged->warnings, tell);
    if (call.json())
        print(QJsonObject{{"sites", QJsonArray::fromStringList(merged->names)},
                          {"changes", merged->changes},
                          {"added", merged->records.fresh},
                          {"known", merged->records.known}});
    else
        print(describe(*merged));
    co_return Exit::Done;
}

Task<Exit> removeSite(Invocation call, Words /*words*/)
{
    auto removing = call.session.workspace().sites().change(
        [id = call.session.workspace().site().state().site.id](const Author& author) {
            return sites::remove(id, author);
        });
    const Result<> removed = co_await removing;
    if (removed)
        tell(Tr::tr("The site is removed. Its records stay in the history."));
    co_return removed ? Exit::Done : report(removed.error());
}

struct SiteVerb {
    QString name;
    QString arguments;
    bool opensSite = true; ///< The one that its first argument names.
    Task<Exit> (*run)(Invocation, Words) = nullptr;
};

template <Task<Exit> (*Run)(Invocation)>
Task<Exit> withoutWords(Invocation call, Words /*words*/)
{
    co_return co_await Run(call);
}

QList<SiteVerb> siteVerbs()
{
    return {{"list", {}, false, withoutWords<listSites>},
            {"add", "NAME", false, addSite},
            {"show", "NAME", true, withoutWords<showSite>},
            {"set", "NAME", true, setSite},
            {"point", "NAME POINT", true, setSitePoint},
            {"round", "NAME start|skip|done|end [POINT…]", true, changeRound},
            {"export", "NAME FILE", true, exportSiteFile},
            {"merge", "FILE", false, mergeSiteFile},
            {"remove", "NAME", true, removeSite}};
}

Task<Exit> runSite(Invocation call)
{
    const Words given = call.options.positionalArguments();
    const QList<SiteVerb> verbs = siteVerbs();
    const auto verb = std::ranges::find(verbs, given.value(0, "list"), &SiteVerb::name);
    if (verb == verbs.end()) {
        QStringList names;
        for (const SiteVerb& one : verbs)
            names << one.name;
        co_return report(notOneOf(given.first(), names).value());
    }
    const Words words = given.mid(1);
    const bool takesMore = verb->arguments.contains(u'[');
    const qsizetype least = verb->arguments.split(u' ', Qt::SkipEmptyParts).size() - int(takesMore);
    if (words.size() < least || (words.size() > least && !takesMore))
        co_return report(
            {Cause::BadInput, Tr::tr("Write it as: %1")
                                  .arg(joinFilled({"site", verb->name, verb->arguments}, " "))});
    if (verb->opensSite) {
        const Result<> opened = co_await openSite(call, words.first());
        if (!opened)
            co_return report(opened.error());
    }
    co_return co_await verb->run(call, words);
}

} // namespace

Command siteCommand()
{
    QStringList forms;
    for (const SiteVerb& verb : siteVerbs())
        forms << joinFilled({verb.name, verb.arguments}, " ");
    return {
        .name = "site",
        .arguments = forms.join(" | "),
        .summary = Tr::tr("Keep a plant's measuring points, and see what is due. Nothing is "
                          "written to a device."),
        .options =
            QList<QCommandLineOption>{
                {"live", Tr::tr("Connect, and show each point's value and status.")},
                {"logbooks",
                 Tr::tr("With --live, read the sensors' logbooks into the history first.")},
                {"days", Tr::tr("Count as due what is due within so many days. Default: 0."), "N"},
                {"due", Tr::tr("Show only the points that are due.")},
                {"retired", Tr::tr("Show the retired points too.")},
                {"csv", Tr::tr("Save the site's table."), "FILE"},
                {"records", Tr::tr("Save the site's records as CSV."), "FILE"},
                dialectOption(),
                {"name", Tr::tr("Another name for the site or the point."), "TEXT"},
                {"customer", Tr::tr("Its customer."), "TEXT"},
                {"postal-address", Tr::tr("The site's street and town."), "TEXT"},
                {"key", Tr::tr("Which of the device's values. Default: its main one."), "KEY"},
                {"rules", Tr::tr("Its rule set. “rules” lists them."), "ID"},
                {"buffer-set", Tr::tr("The point's buffers. “buffers” lists them."), "ID"},
                {"needs-checks", Tr::tr("With “no”, the point is only watched, and never due."),
                 "yes|no"},
                {"retire", Tr::tr("Take the point out of use. Its records stay.")},
                {"reinstate", Tr::tr("Take a retired point back into use.")},
                {"replaced-by",
                 Tr::tr("The device with this serial number is the point's from now on."),
                 "SERIAL"},
                {"adjust", Tr::tr("The round adjusts each point, in place of checking it first.")},
                {"reason", Tr::tr("Why the point is skipped."), "TEXT"}}
            + searchOptions(),
        .connects = true,
        .example = "site add Waterworks --port /dev/ttyUSB0 --customer \"Town of Aue\"",
        .run = runSite};
}

} // namespace lackmus::cli
